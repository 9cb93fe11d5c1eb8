/**
 * The operator and lot fields. A barcode scanner is a keyboard that ends with Enter or Tab, so each field is selected
 * whenever it waits for a scan, and a scan never reaches the Start and Stop buttons.
 */
import { byId } from "../core/dom.js";

export function shiftEntry(submit) {
  const operator = byId("operator");
  const lot = byId("lot");
  const entered = () => ({ operator: operator.value.trim(), lot: lot.value.trim() });
  let unsent = 0;
  let accepted = 0;

  function moveTo(field) {
    field.focus();
    field.select();
  }
  const awaitScan = () => moveTo(operator.value ? lot : operator);

  async function commit(field) {
    if (!field.classList.contains("edited")) return;
    field.classList.remove("edited");
    unsent++;
    await submit(entered());
    unsent--;
    accepted = 2;
  }

  for (const field of [operator, lot]) {
    field.addEventListener("focus", () => field.select());
    field.addEventListener("input", () => field.classList.add("edited"));
    field.addEventListener("blur", () => commit(field));
    field.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing && field.value) {
        commit(field);
        moveTo(lot);
      }
    });
  }

  addEventListener("keydown", (event) => {
    const typed = /^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
    if (typed && !byId("station-view").hidden && !(event.target instanceof HTMLInputElement)) awaitScan();
  });

  /** Shows what the records get, which another page may have changed. */
  function show(shift) {
    // An answer that was already on its way when the entry was accepted still has the old text.
    if (unsent > 0 || accepted-- > 1) return;
    for (const field of [operator, lot]) {
      if (!field.classList.contains("edited") && field.value !== shift[field.id]) {
        field.value = shift[field.id];
        if (field === document.activeElement) field.select();
      }
    }
  }

  return { entered, awaitScan, show };
}
