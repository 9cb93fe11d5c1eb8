/** Errors and warnings: a translated headline over the library's own words. */
import { byId } from "../core/dom.js";
import { hasLabel, say } from "../core/labels.js";

export function startNotices() {
  byId("notice-close").addEventListener("click", clearNotice);
  addEventListener("keydown", (event) => event.key === "Escape" && clearNotice());
}

/** The label that names a failure's cause, and its values. */
export function causeLabel(code) {
  if (hasLabel(`cause.${code}`)) return [`cause.${code}`];
  const step = /^step-(.+)/.exec(code)?.[1];
  return step ? ["cause.step", step] : ["cause.other"];
}

export function showProblem({ code, error }) {
  show("error", causeLabel(code), hasLabel(`hint.${code}`) ? `hint.${code}` : null, error);
}

export function showWarnings(warnings) {
  if (warnings?.length) show("warning", ["notice.warning"], null, warnings.join("\n"));
}

export function clearNotice() {
  byId("notice").hidden = true;
}

/** Does what the user asked for, and shows why if it fails. */
export async function attempt(work, { keepNotice } = {}) {
  if (!keepNotice) clearNotice();
  try {
    await work();
  } catch (failure) {
    showProblem({ code: failure.code, error: failure.message });
  }
}

export const onClick = (id, work) => byId(id).addEventListener("click", () => attempt(work));

function show(level, title, hint, detail) {
  byId("notice").dataset.level = level;
  byId("notice").hidden = false;
  say(byId("notice-title"), ...title);
  say(byId("notice-hint"), hint);
  byId("notice-detail").textContent = detail;
}
