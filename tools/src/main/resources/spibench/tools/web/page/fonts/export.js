/** Saves the chosen font as a picture, a BDF font, C arrays or a C driver. */
import { download, Problem } from "../core/api.js";
import { byId, html, save } from "../core/dom.js";
import { keepField } from "../core/store.js";
import { runJob } from "../frame/bench.js";
import { onClick } from "../frame/notice.js";
import { sourceQuery } from "./source.js";

const TEXT_SCALE = 4;
let font = null;
let previewFont;
let ticked = false;

export function startExport() {
  for (const id of ["export-format", "export-scope"]) keepField(byId(id));
  byId("export-format").addEventListener("change", showChoices);
  onClick("export-save", async () => {
    if (!font) return;
    const { result } = await runJob("fonts/export", request(), sourceQuery());
    save(await download(`fonts/file/${result.file}`), result.name);
  });
  byId("export-fonts").addEventListener("change", () => {
    ticked = true;
  });
  showChoices();
}

/** Offers these fonts for the driver. */
export function offerFonts(fonts) {
  ticked = false;
  const tick = ({ name }) => html("label", { class: "tick" }, html("input", { type: "checkbox", value: name }), name);
  byId("export-fonts").replaceChildren(...fonts.map(tick));
}

export function exportFont(chosen) {
  font = chosen;
  byId("export-save").ariaDisabled = !chosen;
}

/** The preview was asked for in the font `name`, and `used` these. The driver has them until the user ticks others. */
export function exportPreview(name, used) {
  previewFont = name;
  if (ticked) return;
  for (const tick of byId("export-fonts").querySelectorAll("input")) tick.checked = used.includes(tick.value);
}

function request() {
  const format = byId("export-format").value;
  if (format === "driver") {
    const fonts = [...byId("export-fonts").querySelectorAll(":checked")].map((tick) => tick.value);
    if (fonts.length === 0) throw new Problem({ code: "bad-input", detail: ["font-export.no-fonts"] });
    return { format, fonts };
  }
  if (byId("export-scope").value === "whole" || font.pictures) return { format, font: font.name };
  return { format, font: previewFont, text: byId("font-text").value, scale: TEXT_SCALE };
}

function showChoices() {
  const driver = byId("export-format").value === "driver";
  byId("export-glyphs").hidden = driver;
  byId("export-fonts").hidden = !driver;
}
