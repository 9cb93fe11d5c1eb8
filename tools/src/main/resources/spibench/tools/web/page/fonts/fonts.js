/** The Fonts view: reads, scans, builds and exports fonts. */
import { mayLookUnasked, onChoice } from "../frame/bench.js";
import { attempt, onClick } from "../frame/notice.js";
import { rebuild, startBuild } from "./build.js";
import { startExport } from "./export.js";
import { forgetChipScan, placeScan, startScan } from "./scan.js";
import { hasSource, loadShippedMaps, sourceKind, startSource } from "./source.js";
import { clearFonts, isShowingFonts, loadFonts, startViewer } from "./viewer.js";

export function fontsView() {
  startSource(show);
  startViewer();
  startScan();
  startBuild();
  startExport();
  onClick("fonts-load", () => show({ asked: true }));
  onChoice(() => {
    forgetChipScan();
    if (sourceKind() === "chip") clearFonts();
    // The chosen chip decides where a font may lie.
    if (sourceKind() === "build") attempt(rebuild);
  });
  return { connected: loadShippedMaps, enter: () => isShowingFonts() || show({}) };
}

/** Shows the fonts of the source. A real chip is read only when the user has asked for it. */
async function show({ asked }) {
  placeScan();
  // During a build the last preview stays, so that it does not flicker with each key.
  if (!(asked && hasSource() && sourceKind() === "build")) clearFonts();
  if (sourceKind() === "build" && !asked) await rebuild();
  else if (hasSource() && (asked || sourceKind() !== "chip" || mayLookUnasked())) await loadFonts();
}
