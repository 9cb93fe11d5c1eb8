/** Errors and warnings: a headline for the cause, over the server's message. */
import { Problem } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { hasLabel, say } from "../core/labels.js";

const BRIDGE_FAULTS = ["bridge-absent", "bridge-denied", "bridge-driver", "bridge-lost", "bridge-wrong-mode"];

export function startNotices() {
  byId("notice-close").addEventListener("click", clearNotice);
  addEventListener("keydown", (event) => event.key === "Escape" && clearNotice());
}

/** The label that names a failure's cause, and its values. */
export function causeLabel(code) {
  if (hasLabel(`cause.${code}`)) return [`cause.${code}`];
  const [, series, number] = /^step-(.+?)(-[\d-]+)?$/.exec(code) ?? [];
  if (!series) return ["cause.other"];
  return [
    "cause.step",
    hasLabel(`step.${series}`) ? { key: `step.${series}` } : series,
    number?.replace("-", " ") ?? "",
  ];
}

/** Shows a job's `problem`, or anything that was thrown. */
export function showProblem(failure) {
  const { code, detail, message } = failure instanceof Error ? failure : new Problem(failure);
  show("error", causeLabel(code), [detail ?? ["frame.message", message]]);
  byId("notice-doctor").hidden = !BRIDGE_FAULTS.includes(code);
}

/** Shows the warnings of an answer or a job. */
export function showWarnings(answer) {
  const lines = answer?.warning_messages?.map((message) => [message]);
  if (lines?.length) show("warning", ["notice.warning"], lines);
}

export const showSuccess = (...title) => show("success", title, []);

export function clearNotice() {
  byId("notice").hidden = true;
}

/** Does what the user asked for, and shows why if it fails. */
export async function attempt(work, { keepNotice } = {}) {
  if (!keepNotice) clearNotice();
  try {
    await work();
  } catch (failure) {
    showProblem(failure);
  }
}

export const onClick = (id, work) => byId(id).addEventListener("click", () => attempt(work));

function show(level, title, lines) {
  byId("notice").dataset.level = level;
  byId("notice").hidden = false;
  byId("notice-doctor").hidden = true;
  say(byId("notice-title"), ...title);
  byId("notice-detail").replaceChildren(...lines.map((line) => say(html("p"), ...line)));
}
