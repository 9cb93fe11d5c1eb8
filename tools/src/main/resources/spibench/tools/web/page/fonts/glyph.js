/** Draws a glyph, and shows where and how the chip stores it. */
import { byId, html } from "../core/dom.js";
import { showFacts } from "../core/facts.js";
import { address, hex } from "../core/format.js";

const INK = [255, 196, 94];

/** One pixel a dot. The style sheet enlarges it by `--dot`. */
export function glyphPicture({ width, height, rows }) {
  const canvas = html("canvas", { class: "glyph", width: Math.max(1, width), height });
  canvas.style.setProperty("--width", width);
  canvas.style.setProperty("--height", height);
  if (width > 0) {
    const pixels = [...rows.join("")].flatMap((level) => [...INK, 17 * Number.parseInt(level, 16)]);
    canvas.getContext("2d").putImageData(new ImageData(new Uint8ClampedArray(pixels), width), 0, 0);
  }
  return canvas;
}

export function inspect(glyph) {
  byId("glyph-empty").hidden = Boolean(glyph);
  for (const id of ["glyph-picture", "glyph-facts", "glyph-bytes"]) byId(id).hidden = !glyph;
  if (!glyph) return;
  byId("glyph-picture").style.setProperty(
    "--dot",
    `${Math.max(1, Math.floor(160 / Math.max(glyph.width, glyph.height)))}px`,
  );
  byId("glyph-picture").replaceChildren(glyphPicture(glyph));
  showFacts(byId("glyph-facts"), [
    ["glyph.character", glyph.char && `${glyph.char}  U+${hex(glyph.char.codePointAt(0), 4)}`],
    ["glyph.font", glyph.font],
    ["glyph.slot", `${glyph.slot}`],
    ["glyph.address", address(glyph.address)],
    ["glyph.dots", `${glyph.width} × ${glyph.height}`],
    ["glyph.bytes", `${glyph.bytes.length / 2}`],
  ]);
  byId("glyph-bytes").textContent = glyph.bytes.toUpperCase().match(/../g).join(" ");
}
