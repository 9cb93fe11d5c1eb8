/** One unit's attempts, for the Station and Records views. */
import { get } from "../core/api.js";
import { html } from "../core/dom.js";
import { showFacts } from "../core/facts.js";
import { moment, percent } from "../core/format.js";
import { fromEnglish, hasLabel, label } from "../core/labels.js";
import { row, table } from "../core/table.js";
import { tell } from "../frame/dialog.js";
import { causeLabel } from "../frame/notice.js";

/** Newest first. */
export const attemptsOf = async (serial) => (await get("records/units", { serial })).units;

/** Rounded down, so that 100% means that none failed. */
export const yieldOf = ({ passed, failed }) =>
  passed + failed ? percent(Math.floor((1000 * passed) / (passed + failed)) / 1000, 1) : "—";

const stateOf = ({ kind, result }) => (kind === "recheck" && result === "pass" ? "rechecked" : result);

export const attemptsTable = (units) =>
  table(
    ["station.time", "station.lot", "station.result"],
    units.map((unit) => row(moment(unit.time), unit.lot || null, resultCell(unit))),
  );

/** The verdict, which opens the whole record. */
export function resultCell(unit) {
  const state = stateOf(unit);
  const words = [
    label(`state.${state}`),
    ...(state === "fail" ? [html("small", {}, label(...causeLabel(unit.cause)))] : []),
  ];
  const button = html("button", { type: "button", class: "outcome", click: () => showRecord(unit) }, ...words);
  return html("td", { "data-verdict": state }, button);
}

function showRecord(unit) {
  const facts = html("dl");
  const cure = `cure.${unit.cause?.replace(/^step-.*/, "step")}`;
  showFacts(facts, [
    ["station.result", label(`state.${stateOf(unit)}`)],
    ["unit.cause", unit.cause && label(...causeLabel(unit.cause))],
    ["unit.cure", hasLabel(cure) && label(cure)],
    ["unit.kind", label(`kind.${unit.kind}`)],
    ["station.time", moment(unit.time)],
    ["station.socket", `${unit.station}, ${unit.socket}`],
    ["station.operator", unit.operator],
    ["station.lot", unit.lot],
    ["recipe.title", [unit.recipe, unit.part, unit.checksum?.toUpperCase()].filter(Boolean).join(", ")],
    ["chip.uid", unit.chip_uid?.toUpperCase()],
    ["unit.carried", unit.carried_serial],
    [
      "recipe.fields",
      Object.entries(unit.fields ?? {})
        .map((field) => field.join(": "))
        .join("\n"),
    ],
    ["unit.recorded", unit.detail && label(fromEnglish(unit.detail))],
  ]);
  tell({ name: "unit", title: unit.serial ? ["tile.serial", unit.serial] : ["unit.no-serial"], body: [facts] });
}
