/**
 * The hex view. Only the rows in sight exist, so its speed does not depend on the chip's size. A slider stands in for
 * the scroll bar, because browsers cannot scroll through a million rows exactly.
 */
import { byId, html, onSubmit, range } from "../core/dom.js";
import { hex, parseNumber } from "../core/format.js";

const ROW_BYTES = 16;

export function hexView() {
  const rows = byId("hex-rows");
  const slider = byId("hex-scroll");
  const field = byId("hex-address");
  let bytes = null;
  let marked = -1;

  const rowHeight = () => Number.parseFloat(getComputedStyle(rows).lineHeight);
  const rowsInSight = () => Math.max(1, Math.floor(rows.clientHeight / rowHeight()));

  function scrollTo(row) {
    if (!bytes) return;
    const total = Math.ceil(bytes.length / ROW_BYTES);
    slider.max = Math.max(0, total - rowsInSight());
    slider.value = row;
    const starts = range(Math.min(total, rowsInSight())).map((index) => (slider.valueAsNumber + index) * ROW_BYTES);
    rows.replaceChildren(...starts.map((start) => line(start, bytes.subarray(start, start + ROW_BYTES), marked)));
  }
  const scrollBy = (count) => scrollTo(slider.valueAsNumber + count);

  function goTo(address) {
    marked = address;
    scrollTo(Math.floor(address / ROW_BYTES));
  }

  slider.addEventListener("input", () => scrollBy(0));
  slider.addEventListener("keydown", (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -rowsInSight(), PageDown: rowsInSight() }[event.key];
    if (step) {
      event.preventDefault();
      scrollBy(step);
    }
  });
  rows.addEventListener("click", () => slider.focus());
  rows.addEventListener("wheel", (event) => {
    event.preventDefault();
    scrollBy(Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / rowHeight()));
  });
  new ResizeObserver(() => scrollBy(0)).observe(rows);
  onSubmit(byId("hex-form"), () => {
    const address = parseNumber(field.value);
    field.ariaInvalid = !(address < bytes?.length);
    if (address < bytes?.length) goTo(address);
  });

  function show(dump) {
    bytes = dump;
    byId("hex").hidden = field.disabled = !dump;
    byId("hex-empty").hidden = Boolean(dump);
    scrollBy(0);
  }

  return { show, goTo };
}

function line(start, bytes, marked) {
  const cells = [...bytes].flatMap((value, index) => [
    index % 8 ? " " : "  ",
    html(start + index === marked ? "mark" : "span", { "data-byte": value }, hex(value, 2)),
  ]);
  const text = String.fromCharCode(...bytes).replace(/[^ -~]/g, "·");
  return html("div", {}, html("b", {}, hex(start, 7)), ...cells, "  ", html("span", { class: "muted" }, text));
}
