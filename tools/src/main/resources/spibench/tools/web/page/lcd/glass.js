/** Draws the library's polygons of a glass as buttons. */
import { svg } from "../core/dom.js";

/** `attributesOf` gives each shape its name and its click. */
export function drawGlass(picture, { width, height, shapes }, attributesOf) {
  picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
  picture.replaceChildren(
    ...shapes.map((shape) => {
      const d = shape.outlines.map((points) => `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}Z`).join("");
      const attributes = attributesOf(shape);
      return svg("path", { d, role: "button", ...attributes }, svg("title", {}, attributes["aria-label"]));
    }),
  );
  return picture;
}
