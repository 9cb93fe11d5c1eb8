/** Scans the chip or the dump, and offers the map of what was found. */
import { byId, html, save } from "../core/dom.js";
import { span } from "../core/format.js";
import { label, say } from "../core/labels.js";
import { recall, remember } from "../core/store.js";
import { row, table } from "../core/table.js";
import { runJob } from "../frame/bench.js";
import { caution, paragraph } from "../frame/dialog.js";
import { onClick } from "../frame/notice.js";
import { glyphPicture } from "./glyph.js";
import { hasSource, sourceKind, sourceQuery, useMap } from "./source.js";

const KEPT = "font-scan-result";
const HEADS = ["font-scan.name", "font-scan.range", "font-scan.confidence", "font-scan.samples"];
const MOST_SAMPLES = 6;
let result = null;

export const saveMap = (name, text) => save(new Blob([text]), name);

export function startScan() {
  const mapName = () => `${result.name.replace(/\.\w+$/, "")}.map.toml`;
  onClick("font-scan", async () => {
    if (!hasSource()) return;
    const kind = sourceKind();
    const { dump } = sourceQuery();
    const job = await runJob("fonts/scan", {}, { dump });
    show({ ...job.result, kind, dump });
    byId("scan-title").focus();
  });
  onClick("scan-use", () => useMap(result.kind, mapName(), result.map));
  onClick("scan-save", () => saveMap(mapName(), result.map));
  onClick("scan-close", () => {
    show(null);
    byId("font-scan").focus();
  });
  show(recall(KEPT));
}

/** A result is shown only beside the source that it came from. */
export function placeScan() {
  byId("scan-result").hidden = result?.kind !== sourceKind() || result.dump !== sourceQuery().dump;
}

export function forgetChipScan() {
  if (result?.kind === "chip") show(null);
}

function show(found) {
  result = found;
  remember(KEPT, found, { thisTab: true });
  placeScan();
  if (!found) return;
  say(byId("scan-title"), "font-scan.title", found.name);
  byId("scan-use").hidden = byId("scan-save").hidden = !found.map;
  byId("scan-tables").replaceChildren(
    ...found.unrecognised.map((range) => caution("font-scan.unrecognised", span(range))),
    found.map ? table(HEADS, found.tables.map(tableRow)) : paragraph("font-scan.none"),
  );
}

function tableRow({ name, range, confidence, doubts, samples }) {
  const sample = (glyph) => html("span", { class: "sample" }, glyphPicture(glyph), glyph.char ?? "");
  return row(
    name,
    html("span", { class: "mono" }, span(range)),
    html(
      "div",
      {},
      label(`font-scan.${confidence}`),
      ...doubts.map((doubt) => say(html("p", { class: "muted" }), doubt)),
    ),
    html("div", { class: "samples" }, ...samples.slice(0, MOST_SAMPLES).map(sample)),
  );
}
