/** The 5x7 glyph editor, and the slots that keep the glyphs. */
import { byId, html, range, svg } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";
import { say } from "../core/labels.js";
import { onClick } from "../frame/notice.js";

const COLUMNS = 5;
const ROWS = 7;
const SLOTS = 7;

const isLit = (pattern, index) => pattern?.replaceAll("/", "")[index] === "#";

/** `store` gets a slot and a pattern such as `.#.#./#####/…`, or null to free the slot. */
export function glyphEditor({ store, insert }) {
  let glyphs = {};
  let slot = 0;

  const dots = range(COLUMNS * ROWS).map((index) =>
    html("button", {
      type: "button",
      "aria-label": `${(index % COLUMNS) + 1}, ${Math.floor(index / COLUMNS) + 1}`,
      click: ({ target }) => target.setAttribute("aria-pressed", target.ariaPressed !== "true"),
    }),
  );
  const slots = range(SLOTS).map((number) => html("button", { type: "button", click: () => choose(number) }));

  function draw(pattern) {
    for (const [index, dot] of dots.entries()) dot.ariaPressed = isLit(pattern, index);
  }

  function drawn() {
    const marks = dots.map((dot) => (dot.ariaPressed === "true" ? "#" : "."));
    return range(ROWS)
      .map((row) => marks.slice(row * COLUMNS, (row + 1) * COLUMNS).join(""))
      .join("/");
  }

  function choose(number) {
    slot = number;
    for (const [index, button] of slots.entries()) button.ariaPressed = index === slot;
    say(byId("editor-use"), "editor.use", `{${slot}}`);
    byId("editor-insert").disabled = byId("editor-forget").disabled = !glyphs[slot];
    draw(glyphs[slot]);
  }

  arrowKeys(byId("editor-dots"), "button", () => COLUMNS);
  byId("editor-dots").append(...dots);
  byId("editor-slots").append(...slots);
  onClick("editor-store", () => store(slot, drawn()));
  onClick("editor-forget", () => store(slot, null));
  onClick("editor-insert", () => insert(slot));
  onClick("editor-blank", () => draw(null));

  return {
    show(stored) {
      glyphs = stored;
      for (const [number, button] of slots.entries()) button.replaceChildren(thumbnail(glyphs[number]), `${number}`);
      choose(slot);
    },
  };
}

function thumbnail(pattern) {
  const dot = (index) =>
    svg("rect", {
      x: index % COLUMNS,
      y: Math.floor(index / COLUMNS),
      width: 0.85,
      height: 0.85,
      class: isLit(pattern, index) ? "lit" : "",
    });
  return svg("svg", { viewBox: `0 0 ${COLUMNS} ${ROWS}`, "aria-hidden": true }, ...range(COLUMNS * ROWS).map(dot));
}
