/** Every change of a chip is planned, shown, and then carried out exactly as shown. */
import { html } from "../core/dom.js";
import { showFacts } from "../core/facts.js";
import { size, span } from "../core/format.js";
import { label } from "../core/labels.js";
import { checkSize, outcomeOf, runJob, useBridge } from "../frame/bench.js";
import { ask, caution, paragraph } from "../frame/dialog.js";
import { clearNotice, showSuccess } from "../frame/notice.js";

const ROUTES = { write: "chip/plan", erase: "chip/plan-erase", restore: "chip/plan-restore" };
const listeners = [];

/** Hears the ranges that the plan on the screen would change. */
export const onPlan = (listener) => listeners.push(listener);

/** Writes a file from any view. `offset` is a number. Gives the write's result, or null if the user declined. */
export async function planWrite(blob, { name, offset, format }) {
  checkSize({ name, size: blob.size });
  const started = await startChange("write", blob, { name, offset, format });
  if (!started) return null;
  const { result } = await outcomeOf(started);
  showSuccess(...outcomeLabel("write", result));
  return result;
}

/**
 * Plans a `write`, an `erase` or a `restore`, and starts it if the user agrees. Gives its job, or null.
 *
 * Each permission is asked for when the chip needs it, and holds for this change only. `notes` are labels to show.
 */
export async function startChange(action, body, query, { isProtected, notes = [] } = {}) {
  const option = [];
  let needed = isProtected ? "unprotect" : null;
  let plan;
  do {
    if (needed && !(await permits(needed))) return null;
    if (needed) option.push(needed);
    try {
      plan = await runJob(ROUTES[action], body, { ...query, option });
      needed = plan.result.needs_unprotect ? "unprotect" : null;
    } catch (failure) {
      if (failure.code !== "font-area" || option.includes("allow-font-area")) throw failure;
      needed = "allow-font-area";
    }
  } while (needed);
  // With nothing to change there is nothing to ask.
  if (plan.result.changed.length > 0 && !(await confirms(action, plan, option, notes))) return null;
  return (await useBridge("chip/write", { plan: plan.id })).job;
}

export function outcomeLabel(action, { file, change, changed }) {
  const place = span({ start: change.address, length: change.length });
  return [`${action}.${changed.length ? "done" : "nothing"}`, file, change.chip, place];
}

async function permits(option) {
  const choice = await ask({
    name: option,
    title: [`permit.${option}.title`],
    body: [caution(`permit.${option}.text`)],
    choices: [{ value: "allow", key: `permit.${option}.allow`, look: "danger" }],
  });
  clearNotice();
  return choice;
}

async function confirms(action, { result, warning_messages }, options, notes) {
  const { file, change, changed, touches_fonts } = result;
  const facts = html("dl");
  showFacts(facts, [
    ["write.place", `${span({ start: change.address, length: change.length })}, ${size(change.bytes)}`],
    ["buffer.crc", action === "write" && change.crc32.toUpperCase()],
    ["phase.erase", eraseCounts(change.erases) || label("write.none")],
    ["phase.program", change.page_programs && label("write.pages", change.page_programs)],
    ["write.restore", change.bytes_restored && size(change.bytes_restored)],
    ["chip.protection", options.includes("unprotect") && label("write.lifted")],
    ["write.time", label("write.about", Math.max(0.1, change.seconds).toFixed(1))],
  ]);
  for (const listener of listeners) listener(changed);
  const choice = await ask({
    name: "plan",
    title: [`${action}.plan`, file, change.chip],
    body: [
      facts,
      ...notes.map((note) => paragraph(...note)),
      ...warning_messages.map((message) => caution(message)),
      ...(touches_fonts ? [caution("write.fonts-at-risk")] : []),
    ],
    choices: [{ value: "start", key: `${action}.start`, look: "danger" }],
  });
  for (const listener of listeners) listener([]);
  return choice;
}

function eraseCounts(erases) {
  const counts = new Map();
  for (const { length } of erases) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].map(([length, count]) => `${count} × ${size(length)}`).join(", ");
}
