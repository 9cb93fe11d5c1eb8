/** The Records view: the station's database, filtered, as figures, charts and a list. */
import { download, get } from "../core/api.js";
import { byId, html, onSubmit, save } from "../core/dom.js";
import { moment } from "../core/format.js";
import { arrowKeys } from "../core/grid.js";
import { say } from "../core/labels.js";
import { keepField } from "../core/store.js";
import { row } from "../core/table.js";
import { attempt, onClick } from "../frame/notice.js";
import { causesChart, socketsChart, yieldChart } from "./charts.js";
import { resultCell, yieldOf } from "./unit.js";

export function recordsView() {
  const [serial, lot, from, to] = ["serial", "lot", "from", "to"].map((name) => byId(`records-${name}`));
  let asked = 0;

  /** Days begin at the midnight of the browser's time zone, and the last day counts in full. */
  function filter() {
    const midnight = ({ value }, later) => {
      const date = new Date(`${value}T00:00`);
      date.setDate(date.getDate() + later);
      return date.toJSON();
    };
    return { serial: serial.value.trim(), lot: lot.value.trim(), since: midnight(from, 0), until: midnight(to, 1) };
  }

  async function load() {
    const turn = ++asked;
    const query = filter();
    byId("records-found").inert = true;
    const [found, { units }] = await Promise.all([
      get("records", { ...query, zone: Intl.DateTimeFormat().resolvedOptions().timeZone }),
      get("records/units", query),
    ]);
    if (turn !== asked) return;
    byId("records-found").inert = false;
    byId("records-found").hidden = !found.summary;
    say(byId("records-missing"), "records.missing", found.database).hidden = Boolean(found.summary);
    if (found.summary) show(found, units);
  }

  for (const field of [serial, lot, from, to]) keepField(field, { thisTab: true });
  for (const field of [lot, from, to]) field.addEventListener("change", () => attempt(load));
  onSubmit(byId("records-filter"), () => {
    // The next scan replaces this one.
    if (document.activeElement === serial) serial.select();
    attempt(load);
  });
  onClick("records-csv", async () => save(await download("station/units.csv", filter()), "units.csv"));
  arrowKeys(byId("records-yield"), "button");

  return {
    async enter() {
      await load();
      byId("records-lots").replaceChildren(...(await get("records/lots")).lots.map((name) => new Option(name)));
    },
  };
}

function show({ summary, periods, period }, units) {
  const figures = {
    passed: summary.totals.passed,
    failed: summary.totals.failed,
    share: yieldOf(summary.totals),
    first: yieldOf(summary.first_attempts),
    rate: summary.units_per_hour === null ? "—" : Math.round(summary.units_per_hour),
  };
  for (const [name, figure] of Object.entries(figures)) byId(`records-${name}`).textContent = figure;
  say(byId("records-yield-title"), `records.yield-by-${period}`);
  byId("records-yield").replaceChildren(...yieldChart(periods, period));
  byId("records-causes").replaceChildren(...causesChart(summary.causes));
  byId("records-sockets").replaceChildren(...socketsChart(summary.sockets));
  say(byId("records-count"), units.length ? "records.latest" : "records.no-match", units.length, moment(Date.now()));
  byId("records-units").replaceChildren(
    ...units.map((unit) =>
      row(
        moment(unit.time),
        html("td", { class: "mono" }, unit.serial ?? "—"),
        unit.lot || null,
        unit.socket,
        resultCell(unit),
      ),
    ),
  );
}
