/** The Fonts view: a text in the chip's glyphs, and a table page by page. */
import { byId, html, onSubmit } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";
import { say } from "../core/labels.js";
import { mayLookUnasked, onChoice, useBridge } from "../frame/bench.js";
import { attempt, onClick } from "../frame/notice.js";
import { glyphPicture, inspect } from "./glyph.js";

const COLUMNS = 16;
const PAGE = 8 * COLUMNS;
const TYPING_PAUSE_MS = 150;

export function fontsView() {
  const text = byId("font-text");
  let fonts = [];
  let font = null;
  let first = 0;
  let typing;

  function clear() {
    font = null;
    for (const id of ["font-list", "font-line", "font-table", "slot-count"]) byId(id).replaceChildren();
    byId("slots-back").disabled = byId("slots-on").disabled = true;
    byId("fonts-empty").hidden = false;
    say(byId("table-title"), "fonts.table", "");
    inspect(null);
  }

  async function load() {
    clear();
    const answer = await useBridge("fonts/list");
    fonts = answer.fonts;
    byId("fonts-empty").hidden = true;
    byId("font-list").replaceChildren(...fonts.map((each) => fontButton(each, () => attempt(() => choose(each)))));
    await choose(fonts.find((each) => each.name === answer.usual));
  }

  async function choose(chosen) {
    // The sample follows the font until the user has typed a text of their own.
    if (text.value === (font?.sample ?? "")) text.value = chosen.sample;
    font = chosen;
    for (const button of byId("font-list").children) button.ariaPressed = button.value === font.name;
    say(byId("table-title"), "fonts.table", font.name);
    await showPage(0);
    await showText();
  }

  async function showText() {
    const wanted = font && !font.pictures && text.value;
    try {
      const { lines } = wanted ? await useBridge("fonts/text", { font: font.name, text: wanted }) : { lines: [] };
      const glyphs = lines.flatMap((line) => line.glyphs);
      const spacingOf = (glyph) => fonts.find((each) => each.name === glyph.font).spacing;
      byId("font-line").style.setProperty("--dot", `${Math.max(2, Math.floor(64 / (font?.height ?? 16)))}px`);
      byId("font-line").replaceChildren(...glyphs.map((glyph) => glyphButton(glyph, spacingOf(glyph))));
      if (glyphs.length > 0) inspect(glyphs.at(-1));
    } catch (failure) {
      byId("font-line").replaceChildren();
      throw failure;
    }
  }

  async function showPage(slot) {
    if (!font) return;
    const shown = font;
    const end = Math.max(...shown.slots.map((run) => run.start + run.length));
    first = Math.max(0, Math.min(slot, end - 1));
    byId("slot-first").value = first;
    say(byId("slot-count"), "fonts.of", end);
    byId("slots-back").disabled = first === 0;
    byId("slots-on").disabled = first + PAGE >= end;
    const { glyphs } = await useBridge("fonts/slots", { font: shown.name, first, count: PAGE });
    byId("font-table").style.setProperty("--cell", Math.max(shown.width, shown.height));
    byId("font-table").replaceChildren(...glyphs.map((glyph) => glyphButton(glyph, 0)));
  }

  function typed(event) {
    clearTimeout(typing);
    if (!event.isComposing) typing = setTimeout(() => attempt(font ? showText : load), TYPING_PAUSE_MS);
  }

  text.addEventListener("input", typed);
  text.addEventListener("compositionend", typed);
  onClick("fonts-load", load);
  onClick("slots-back", () => showPage(first - PAGE));
  onClick("slots-on", () => showPage(first + PAGE));
  onSubmit(byId("slot-form"), () => attempt(() => showPage(byId("slot-first").valueAsNumber)));
  onChoice(clear);
  arrowKeys(byId("font-list"), "button");
  arrowKeys(byId("font-line"), "button");
  arrowKeys(byId("font-table"), "button", () => COLUMNS);
  clear();

  return { enter: () => !font && mayLookUnasked() && load() };
}

function fontButton({ name, width, height }, click) {
  return html(
    "button",
    { type: "button", value: name, click },
    html("span", {}, name),
    html("span", { class: "muted" }, `${width}×${height}`),
  );
}

function glyphButton(glyph, spacing) {
  const show = () => inspect(glyph);
  const name = glyph.char ?? `#${glyph.slot}`;
  const button = html(
    "button",
    { type: "button", title: name, "aria-label": name, click: show, focus: show },
    glyphPicture(glyph),
  );
  button.style.setProperty("--spacing", spacing);
  return button;
}
