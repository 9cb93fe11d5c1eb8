/**
 * The hex view. Only the rows in sight exist, so its speed does not depend on the chip's size. A slider stands in for
 * the scroll bar, because browsers cannot scroll through a million rows exactly.
 */
import { byId, html, range } from "../core/dom.js";
import { hex } from "../core/format.js";

const ROW_BYTES = 16;
const rowOf = (address) => Math.floor(address / ROW_BYTES);

/** `moved` hears that the cursor has moved, and `edited` that the bytes have changed. */
export function hexView({ moved, edited }) {
  const rows = byId("hex-rows");
  const slider = byId("hex-scroll");
  let contents = null;
  let other = null;
  let cursor = 0;
  let marked = 1;
  let inText = false;
  let firstDigit = null;

  const rowHeight = () => Number.parseFloat(getComputedStyle(rows).lineHeight);
  const rowsInSight = () => Math.max(1, Math.floor(rows.clientHeight / rowHeight()));

  function cell(address, column) {
    const value = contents.at(address);
    const attributes = { "data-address": address, "data-column": column };
    if (value === undefined) return html("span", attributes, column === "text" ? " " : "  ");
    attributes.class = Object.entries({
      dull: value === 0 || value === 0xff,
      differs: (other?.at(address) ?? value) !== value,
      edited: contents.isEdited(address),
      marked: address >= cursor && address < cursor + marked,
      cursor: address === cursor && inText === (column === "text"),
    })
      .flatMap(([name, applies]) => (applies ? [name] : []))
      .join(" ");
    return html("span", attributes, column === "text" ? character(value) : hex(value, 2));
  }

  function scrollTo(row) {
    if (!contents) return;
    const [first, last] = [rowOf(contents.start), rowOf(contents.end - 1)];
    const count = Math.min(last + 1 - first, rowsInSight());
    Object.assign(slider, { min: first, max: last + 1 - count, value: row });
    const starts = range(count).map((index) => (slider.valueAsNumber + index) * ROW_BYTES);
    rows.replaceChildren(...starts.map((start) => line(hex(start, 8), (index, column) => cell(start + index, column))));
  }
  const scrollBy = (count) => scrollTo(slider.valueAsNumber + count);

  /** Moves the cursor, and scrolls no further than it must. */
  function moveTo(address, length = 1) {
    if (!contents) return;
    cursor = Math.max(contents.start, Math.min(contents.end - 1, address));
    marked = length;
    firstDigit = null;
    scrollTo(Math.min(rowOf(cursor), Math.max(slider.valueAsNumber, rowOf(cursor) + 1 - rowsInSight())));
    moved();
  }

  function goTo(address, length) {
    if (!rows.querySelector(`[data-address="${address}"]`)) scrollTo(rowOf(address));
    moveTo(address, length);
  }

  function type(key) {
    if (!(inText ? /^[ -~]$/ : /^[\da-f]$/i).test(key) || contents.at(cursor) === undefined) return false;
    const digit = Number.parseInt(key, 16);
    const begins = !inText && firstDigit === null;
    const value = begins ? (digit << 4) | (contents.at(cursor) & 15) : (firstDigit << 4) | digit;
    contents.edit(cursor, [inText ? key.charCodeAt(0) : value], { amend: !inText && !begins });
    moveTo(begins ? cursor : cursor + 1);
    if (begins) firstDigit = digit;
    edited();
    return true;
  }

  rows.addEventListener("keydown", (event) => {
    const page = rowsInSight() * ROW_BYTES;
    const steps = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -ROW_BYTES,
      ArrowDown: ROW_BYTES,
      PageUp: -page,
      PageDown: page,
    };
    const step = { ...steps, Home: -contents.length, End: contents.length }[event.key];
    if (step) moveTo(cursor + step);
    if (step || (!event.ctrlKey && !event.metaKey && !event.altKey && type(event.key))) event.preventDefault();
  });
  rows.addEventListener("click", ({ target: { dataset } }) => {
    if (!dataset.address) return;
    inText = dataset.column === "text";
    moveTo(Number(dataset.address));
  });
  slider.addEventListener("input", () => scrollBy(0));
  onScrollGesture(rows, (pixels) => scrollBy(Math.sign(pixels) * Math.ceil(Math.abs(pixels) / rowHeight())), rowHeight);
  new ResizeObserver(() => scrollBy(0)).observe(rows);
  byId("hex-head").append(line(" ".repeat(8), (index, column) => hex(index, column === "text" ? 1 : 2)));

  /** Bytes that differ from `compared` are marked. */
  function show(shown, compared) {
    contents = shown;
    other = compared;
    if (contents && contents.at(cursor) === undefined) goTo(contents.start);
    else scrollBy(0);
  }

  return { show, goTo, cursor: () => cursor };
}

const character = (value) => (value >= 0x20 && value < 0x7f ? String.fromCharCode(value) : "·");

function line(head, cell) {
  const bytes = range(ROW_BYTES).flatMap((index) => [index % 8 ? " " : "  ", cell(index, "hex")]);
  return html("div", {}, html("b", {}, head), ...bytes, "  ", ...range(ROW_BYTES).map((index) => cell(index, "text")));
}

/** Hears the wheel, and a finger that drags by at least a step. */
function onScrollGesture(element, scroll, step) {
  let lastY = 0;
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    scroll(event.deltaY);
  });
  element.addEventListener("pointerdown", (event) => {
    lastY = event.clientY;
  });
  element.addEventListener("pointermove", (event) => {
    const pixels = Math.trunc((lastY - event.clientY) / step()) * step();
    if (event.pointerType !== "touch" || !pixels) return;
    // The row under the finger is about to be replaced.
    element.setPointerCapture(event.pointerId);
    lastY -= pixels;
    scroll(pixels);
  });
}
