/** The RAM as a grid with a column for each SEG line and a row for each COM line. */
import { byId, html, range } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";
import { say } from "../core/labels.js";

const SEGS = 32;
const COMS = 8;

export const dotKey = ({ seg, com }) => `${seg},${com}`;

export function ramGrid(toggle) {
  let names = new Map();
  const buttons = new Map();

  function describe(dot) {
    const element = names
      .get(dotKey(dot))
      ?.map(({ name }) => name)
      .join(", ");
    byId("ram-place").textContent = `SEG${dot.seg} COM${dot.com}${element ? ` · ${element}` : ""}`;
    for (const shape of byId("glass").children) shape.classList.toggle("pointed", shape.dataset.dot === dotKey(dot));
  }

  function button(dot) {
    const point = () => describe(dot);
    const element = html("button", {
      type: "button",
      "data-dot": dotKey(dot),
      "data-com": dot.com,
      "aria-label": `SEG${dot.seg} COM${dot.com}`,
      click: () => toggle(dot),
      mouseenter: point,
      focus: point,
    });
    buttons.set(dot, element);
    return element;
  }

  const heading = (text, com) => html("span", com >= 0 ? { "data-com": com } : {}, `${text}`);
  arrowKeys(byId("ram"), "button", () => SEGS);
  byId("ram").append(
    heading("SEG"),
    ...range(SEGS).map((seg) => heading(seg)),
    ...range(COMS).flatMap((com) => [heading(`COM${com}`, com), ...range(SEGS).map((seg) => button({ seg, com }))]),
  );

  return {
    /** Marks the bits that light something on the glass. */
    name(shapes) {
      names = Map.groupBy(shapes, (shape) => dotKey(shape.dot));
      for (const [dot, element] of buttons) element.classList.toggle("used", names.has(dotKey(dot)));
    },
    show(picture, { segs, coms }) {
      for (const element of byId("ram").querySelectorAll("[data-com]")) element.hidden = element.dataset.com >= coms;
      const set = new Set(picture?.ram.map(dotKey));
      say(byId("ram-source"), `lcd.source.${picture?.source ?? "unknown"}`);
      for (const [dot, element] of buttons) {
        element.ariaPressed = set.has(dotKey(dot));
        element.disabled = dot.seg >= segs;
      }
    },
  };
}
