/** The charts of the Records view. Each figure is also there as text, for a screen reader and for a finger. */
import { html } from "../core/dom.js";
import { day } from "../core/format.js";
import { label, nameElement, say } from "../core/labels.js";
import { causeLabel } from "../frame/notice.js";
import { yieldOf } from "./unit.js";

const PERIOD_MS = { hours: 3_600_000, days: 86_400_000 };

const judged = ({ passed, failed }) => passed + failed;

function sized(element, share) {
  element.style.setProperty("--share", share);
  return element;
}

/** A point for each hour or day that has units, and a gap for each that has none. The scale starts just below the lowest. */
export function yieldChart(periods, unit) {
  const counted = periods.filter(({ totals }) => judged(totals) > 0);
  if (counted.length === 0) return [none()];
  const shares = counted.map(({ totals }) => totals.passed / judged(totals));
  const floor = [0.95, 0.9, 0.8, 0.5].find((level) => level < Math.min(...shares)) ?? 0;
  const nameOf = (start) =>
    day(new Date(start)) + (unit === "hours" ? ` ${new Date(start).toTimeString().slice(0, 5)}` : "");
  const reading = html("p", { class: "muted", role: "status" });
  // Rounded, since a day on which the clocks change is an hour longer or shorter.
  const placeOf = (start) => Math.round((new Date(start) - new Date(counted[0].start)) / PERIOD_MS[unit]);
  const columns = counted.map(({ start, totals }, index) => {
    const words = ["records.period", nameOf(start), yieldOf(totals), totals.passed, totals.failed];
    const read = () => say(reading, ...words);
    const button = html("button", { type: "button", tabindex: index ? -1 : 0, focus: read, mouseenter: read });
    read();
    button.style.setProperty("--place", placeOf(start));
    button.style.setProperty("--places", placeOf(counted.at(-1).start) + 1);
    return sized(nameElement(button, ...words), (shares[index] - floor) / (1 - floor));
  });
  const text = (...items) => items.map((item) => html("span", {}, item));
  const ends = new Set([counted[0], counted.at(-1)].map(({ start }) => nameOf(start)));
  return [
    html(
      "div",
      { class: "columns-chart" },
      html("div", { class: "scale muted" }, ...text("100%", `${50 + 50 * floor}%`, `${100 * floor}%`)),
      html("div", { class: "columns" }, ...columns),
      html("div", { class: "axis muted" }, ...text(...ends)),
    ),
    reading,
  ];
}

export const causesChart = (causes) =>
  bars(causes.map(({ cause, count }) => ({ name: label(...causeLabel(cause)), value: count, figure: String(count) })));

/** The share of failures in each socket, the worst first. */
export function socketsChart(sockets) {
  const oneStation = sockets.every(({ station }) => station === sockets[0].station);
  const items = sockets
    .filter(({ totals }) => judged(totals) > 0)
    .map(({ station, socket, totals, suspect }) => ({
      name: html(
        "span",
        {},
        oneStation ? socket : `${station}, ${socket}`,
        " ",
        suspect ? say(html("strong", { class: "badge" }), "records.suspect") : "",
      ),
      value: totals.failed / judged(totals),
      figure: `${totals.failed} / ${judged(totals)}`,
      calm: !suspect,
    }));
  return bars(items.toSorted((a, b) => b.value - a.value));
}

function bars(items) {
  if (items.length === 0) return [none()];
  const most = Math.max(...items.map(({ value }) => value)) || 1;
  const cells = items.flatMap(({ name, value, figure, calm }) => [
    name,
    sized(html("i", { "data-calm": Boolean(calm) }), value / most),
    html("span", { class: "mono" }, figure),
  ]);
  return [html("div", { class: "bars" }, ...cells)];
}

const none = () => say(html("p", { class: "empty" }), "records.none");
