/**
 * The field for units' labels. A barcode scanner is a keyboard that ends with Enter or Tab, so typing anywhere in the
 * view lands in a field, and never presses a button.
 */
import { byId } from "../core/dom.js";
import { attempt } from "../frame/notice.js";

/** `scanned` hears each label, and `elsewhere` may name another field that waits for a scan. */
export function scanEntry({ scanned, elsewhere }) {
  const field = byId("scan");
  let last = Promise.resolve();

  field.addEventListener("keydown", (event) => {
    const text = field.value.trim();
    if (!["Enter", "Tab"].includes(event.key) || event.isComposing || !text) return;
    event.preventDefault();
    field.value = "";
    // In order, since a later serial replaces one that still waits.
    last = last.then(() => attempt(() => scanned(text)));
  });

  addEventListener("keydown", (event) => {
    const typed = /^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
    if (!typed || byId("station-view").hidden || event.target.matches("input")) return;
    document.querySelector("dialog[data-name=unit]")?.dispatchEvent(new Event("cancel"));
    if (document.querySelector("dialog")) return;
    const target = elsewhere() ?? field;
    target.focus();
    target.select();
  });

  return { focus: () => field.focus({ preventScroll: true }) };
}
