/** Tables whose columns are named by labels. */
import { html } from "./dom.js";
import { say } from "./labels.js";

export const row = (...cells) =>
  html("tr", {}, ...cells.map((cell) => (cell instanceof HTMLTableCellElement ? cell : html("td", {}, cell ?? "—"))));

/** A head that is no label's key is shown as it is. */
export const table = (heads, rows) =>
  html(
    "table",
    { class: "list" },
    html("thead", {}, row(...heads.map((key) => say(html("th", { scope: "col" }), key)))),
    html("tbody", {}, ...rows),
  );
