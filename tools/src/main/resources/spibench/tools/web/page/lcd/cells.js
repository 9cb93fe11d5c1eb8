/** The blank glass of the mapping. Each segment is a button that a finger can hit; mapping.css gives it its place. */
import { byId, html, range } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";

/** `tap` gets a segment's name, such as `3a`. */
export function blankGlass(tap) {
  const glass = byId("mapping-glass");
  arrowKeys(glass, "button");

  function cell(number, { segments, drawing }) {
    const button = ({ name }) => {
      const segment = name.replace(/^\d+/, "");
      const element = `${number}${segment}`;
      return html("button", {
        type: "button",
        "data-segment": segment,
        "aria-label": element,
        click: () => tap(element),
      });
    };
    return html("div", { "data-segments": segments }, html("span", {}, `${number}`), ...drawing.shapes.map(button));
  }

  return {
    draw: (count, type) => glass.replaceChildren(...range(count).map((index) => cell(index + 1, type))),
    /** `named` are already in the map, `picked` are part of the coming answer, and `lit` are dark on the simulator. */
    mark({ named, picked, lit }) {
      for (const button of glass.querySelectorAll("button")) {
        const name = button.ariaLabel;
        button.classList.toggle("named", named.includes(name));
        button.classList.toggle("lit", lit.includes(name));
        button.ariaPressed = picked.includes(name);
      }
    },
  };
}
