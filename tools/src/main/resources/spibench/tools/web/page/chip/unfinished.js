/** The writes that did not finish. They are announced until they are made good or dismissed. */
import { get, inTurn, post } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { moment, span } from "../core/format.js";
import { say } from "../core/labels.js";
import { ask, caution } from "../frame/dialog.js";
import { currentJob, onJob } from "../frame/live.js";
import { attempt } from "../frame/notice.js";

const MOST_RANGES = 3;

/** `restore` gets the ID of a write's saved bytes. Gives the function that looks again. */
export function unfinishedWrites(restore) {
  let shown = "";

  async function look() {
    // A write that still runs looks unfinished too.
    if (currentJob()?.running) return;
    const answer = await get("chip/unfinished");
    if (!currentJob()?.running) show(answer);
  }

  function show({ unfinished, last_write }) {
    if (shown === JSON.stringify([unfinished, last_write])) return;
    shown = JSON.stringify([unfinished, last_write]);
    // The saved bytes come first, since the write is repeated only once they are back.
    const banners = unfinished.length || !last_write ? unfinished.map(savedBytes) : [lastWrite(last_write)];
    byId("unfinished").hidden = banners.length === 0;
    byId("unfinished").replaceChildren(...banners);
    document.querySelector('nav [href="#chip"]').dataset.attention = banners.length > 0;
  }

  function savedBytes({ id, chip, time, ranges }) {
    const places = [...ranges.slice(0, MOST_RANGES).map(span), ...(ranges[MOST_RANGES] ? ["…"] : [])].join(", ");
    return banner(
      [ranges.length ? "unfinished.text" : "unfinished.damaged", chip ?? id, moment(time), places],
      button("restore", "primary", () => restore(id)),
      button("discard", "", async () => (await mayDiscard()) && discard({ id })),
    );
  }

  const lastWrite = ({ file, chip, time }) =>
    banner(
      chip ? [file ? "unfinished.write" : "unfinished.erase", chip, moment(time), file] : ["unfinished.later"],
      button("dismiss", "", () => discard({})),
    );

  const discard = async (body) => show(await inTurn(() => post("chip/unfinished/discard", body)));

  onJob(() => attempt(look, { keepNotice: true }));
  return look;
}

const banner = (words, ...buttons) =>
  html("div", { class: "row banner" }, say(html("p", { class: "grow" }), ...words), ...buttons);

const button = (name, look, work) =>
  say(html("button", { type: "button", class: look, value: name, click: () => attempt(work) }), `unfinished.${name}`);

const mayDiscard = () =>
  ask({
    name: "discard",
    title: ["unfinished.discard-title"],
    body: [caution("unfinished.discard-text")],
    choices: [{ value: "discard", key: "unfinished.discard", look: "danger" }],
  });
