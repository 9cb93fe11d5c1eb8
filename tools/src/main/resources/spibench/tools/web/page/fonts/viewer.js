/** Shows the fonts of the source: a text in their glyphs, and a table page by page. */
import { byId, html, onSubmit } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";
import { say } from "../core/labels.js";
import { recall, remember } from "../core/store.js";
import { attempt, onClick } from "../frame/notice.js";
import { exportFont, exportPreview, offerFonts } from "./export.js";
import { glyphPicture, inspect } from "./glyph.js";
import { readFonts, sourceKind } from "./source.js";

const COLUMNS = 16;
const PAGE = 8 * COLUMNS;
const TYPING_PAUSE_MS = 150;
const KEPT = "font-viewer";

/** The name of the font that the user chose, and the text that the user typed. */
const wish = { font: null, text: null, ...recall(KEPT) };

/** Counts the requests for each part, so that a late answer never replaces a newer one. */
const latest = { list: 0, text: 0, slots: 0 };
let fonts = [];
let font = null;
let first = 0;
let typing;

export const isShowingFonts = () => font !== null;

export function startViewer() {
  const typed = (event) => {
    keep({ text: byId("font-text").value || null });
    clearTimeout(typing);
    if (!event.isComposing) typing = setTimeout(() => attempt(showText), TYPING_PAUSE_MS);
  };
  const turn = (id, slots) => onClick(id, () => byId(id).ariaDisabled === "true" || showPage(first + slots));
  byId("font-text").value = wish.text ?? "";
  byId("font-text").addEventListener("input", typed);
  byId("font-text").addEventListener("compositionend", typed);
  turn("slots-back", -PAGE);
  turn("slots-on", PAGE);
  onSubmit(byId("slot-form"), () => attempt(() => showPage(byId("slot-first").valueAsNumber)));
  arrowKeys(byId("font-list"), "button");
  arrowKeys(byId("font-line"), "button");
  arrowKeys(byId("font-table"), "button", () => COLUMNS);
  clearFonts();
}

export function clearFonts() {
  for (const part of Object.keys(latest)) latest[part]++;
  font = null;
  for (const id of ["font-list", "font-line", "font-table"]) byId(id).replaceChildren();
  for (const id of ["slot-count", "font-missing"]) say(byId(id));
  byId("slots-back").ariaDisabled = byId("slots-on").ariaDisabled = true;
  say(byId("fonts-empty"), `fonts.empty.${sourceKind()}`).hidden = false;
  say(byId("table-title"), "fonts.table", "");
  inspect(null);
  offerFonts([]);
  exportFont(null);
}

export async function loadFonts() {
  const answer = await read("list");
  if (!answer) return;
  fonts = answer.fonts;
  byId("fonts-empty").hidden = true;
  byId("font-list").replaceChildren(...fonts.map(fontButton));
  offerFonts(fonts);
  await choose(named(wish.font) ?? named(answer.usual));
}

const named = (name) => fonts.find((each) => each.name === name);

function keep(changes) {
  remember(KEPT, Object.assign(wish, changes), { thisTab: true });
}

/** Gives null if a newer request for the same part has been made since. */
async function read(part, body) {
  const mine = ++latest[part];
  const answer = await readFonts(`fonts/${part}`, body);
  return mine === latest[part] ? answer : null;
}

async function choose(chosen) {
  font = chosen;
  // The sample follows the font until the user has typed a text of their own.
  if (wish.text === null) byId("font-text").value = sample();
  for (const button of byId("font-list").children) button.ariaPressed = button.value === font.name;
  say(byId("table-title"), "fonts.table", font.name);
  exportFont(font);
  await showPage(0);
  await showText();
}

/** A build's tables are shown together, as firmware would use them. */
const sample = () =>
  sourceKind() === "build" && !named(wish.font) ? fonts.map((each) => each.sample).join("") : font.sample;

async function showText() {
  if (!font) return;
  const shown = font;
  const text = shown.pictures ? "" : byId("font-text").value;
  // Without a name the server takes the usual font, and adds the lists of the same height.
  const name = named(wish.font)?.name;
  const answer = await read("text", { font: name, text, partial: true });
  if (!answer) return;
  const glyphs = new Map(answer.lines.flatMap((line) => line.glyphs).map((glyph) => [glyph.char, glyph]));
  const place = (character) => {
    const glyph = glyphs.get(character === "\t" ? " " : character);
    return glyph ? glyphButton(glyph, named(glyph.font).spacing) : html("span", { class: "missing" }, character);
  };
  byId("font-line").style.setProperty("--dot", `${Math.max(2, Math.floor(64 / shown.height))}px`);
  byId("font-line").style.setProperty("--line-height", shown.height);
  byId("font-line").replaceChildren(...[...text].map(place));
  say(byId("font-missing"), answer.missing.length > 0 && "fonts.missing", answer.missing.join(" "));
  exportPreview(name, [shown.name, ...[...glyphs.values()].map((glyph) => glyph.font)]);
  if (glyphs.size > 0) inspect(answer.lines.at(-1).glyphs.at(-1));
}

async function showPage(slot) {
  if (!font) return;
  const shown = font;
  const end = Math.max(...shown.slots.map((run) => run.start + run.length));
  first = Math.max(0, Math.min(slot, end - 1));
  byId("slot-first").value = first;
  say(byId("slot-count"), "fonts.of", end);
  byId("slots-back").ariaDisabled = first === 0;
  byId("slots-on").ariaDisabled = first + PAGE >= end;
  const answer = await read("slots", { font: shown.name, first, count: PAGE });
  if (!answer) return;
  byId("font-table").style.setProperty("--cell", Math.max(shown.width, shown.height));
  byId("font-table").replaceChildren(...answer.glyphs.map((glyph) => glyphButton(glyph, 0)));
}

function fontButton(each) {
  const click = () => {
    keep({ font: each.name });
    attempt(() => choose(each));
  };
  return html(
    "button",
    { type: "button", value: each.name, click },
    html("span", { class: "name" }, each.name),
    html("span", { class: "muted" }, `${each.width}×${each.height}`),
  );
}

function glyphButton(glyph, spacing) {
  const show = () => inspect(glyph);
  const name = glyph.char?.trim() || `#${glyph.slot}`;
  const button = html(
    "button",
    { type: "button", title: name, "aria-label": name, click: show, focus: show },
    glyphPicture(glyph),
  );
  button.style.setProperty("--spacing", spacing);
  return button;
}
