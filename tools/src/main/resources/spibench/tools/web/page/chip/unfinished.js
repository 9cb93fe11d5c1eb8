/** The writes that did not finish. They are announced until their bytes are restored or discarded. */
import { get, inTurn, post } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { moment, span } from "../core/format.js";
import { say } from "../core/labels.js";
import { ask, caution } from "../frame/dialog.js";
import { currentJob, onJob } from "../frame/live.js";
import { attempt } from "../frame/notice.js";

/** `restore` gets a write's ID. Gives the function that looks again. */
export function unfinishedWrites(restore) {
  let shown = "";

  async function look() {
    // A write that still runs has such a file too.
    if (!currentJob()?.running) show((await get("chip/unfinished")).unfinished);
  }

  function show(writes) {
    if (shown === JSON.stringify(writes)) return;
    shown = JSON.stringify(writes);
    byId("unfinished").hidden = writes.length === 0;
    byId("unfinished").replaceChildren(...writes.map(banner));
    document.querySelector('nav [href="#chip"]').dataset.attention = writes.length > 0;
  }

  function banner({ id, chip, time, ranges }) {
    const button = (name, look, work) =>
      say(
        html("button", { type: "button", class: look, value: name, click: () => attempt(work) }),
        `unfinished.${name}`,
      );
    const places = ranges.slice(0, 3).map(span).join(", ") + (ranges.length > 3 ? ", …" : "");
    return html(
      "div",
      { class: "row banner" },
      say(
        html("p", { class: "grow" }),
        ranges.length ? "unfinished.text" : "unfinished.damaged",
        chip ?? id,
        moment(time),
        places,
      ),
      button("restore", "primary", () => restore(id)),
      button("discard", "", () => discard(id)),
    );
  }

  async function discard(id) {
    const choice = await ask({
      name: "discard",
      title: ["unfinished.discard-title"],
      body: [caution("unfinished.discard-text")],
      choices: [{ value: "discard", key: "unfinished.discard", look: "danger" }],
    });
    if (choice) show((await inTurn(() => post("chip/unfinished/discard", { id }))).unfinished);
  }

  onJob(() => attempt(look, { keepNotice: true }));
  return look;
}
