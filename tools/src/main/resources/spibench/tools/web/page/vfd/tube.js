/** The drawn tube. */
import { byId, svg } from "../core/dom.js";

import { say } from "../core/labels.js";

/** Millimetres around an icon that still take its click. */
const REACH = 0.15;

export function drawTube({ width, height, dots, icons }, toggle) {
  const tube = byId("tube");
  tube.setAttribute("viewBox", `4 2.5 ${width - 8} ${height - 5}`);
  tube.replaceChildren(
    svg("g", { id: "tube-dots" }, ...dots.map((box) => svg("rect", box))),
    ...icons.map((icon) => iconButton(icon, toggle)),
  );
}

export function showGlow(picture) {
  say(byId("vfd-source"), `vfd.source.${picture?.source ?? "unknown"}`);
  for (const [index, dot] of [...(byId("tube-dots")?.children ?? [])].entries()) light(dot, picture?.dots[index]);
  for (const icon of byId("tube").querySelectorAll("[data-icon]")) {
    icon.ariaPressed = light(icon, picture?.icons[icon.dataset.icon]);
  }
}

function light(element, brightness = 0) {
  element.classList.toggle("lit", brightness > 0);
  // The eye sees a dimmed phosphor as brighter than its share of the time.
  element.style.setProperty("--glow", Math.sqrt(brightness));
  return brightness > 0;
}

function iconButton({ id, path, bounds, colour, hollow }, toggle) {
  const { x, y, width, height } = bounds;
  const reach = { x: x - REACH, y: y - REACH, width: width + 2 * REACH, height: height + 2 * REACH };
  return svg(
    "g",
    { "data-icon": id, "data-colour": colour, role: "button", "aria-label": id, click: () => toggle(id) },
    svg("title", {}, id),
    // The boxes of the disc's parts overlap, so those are clicked by their outlines.
    hollow ? svg("path", { class: "reach", d: path }) : svg("rect", { class: "reach", ...reach }),
    svg("path", { d: path }),
  );
}
