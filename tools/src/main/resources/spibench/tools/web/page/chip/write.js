/** Uploading a file, seeing its plan, and writing exactly that plan. */
import { Problem } from "../core/api.js";
import { byId, onSubmit } from "../core/dom.js";
import { showFacts } from "../core/facts.js";
import { size, span } from "../core/format.js";
import { label, say } from "../core/labels.js";
import { largestUpload, onChoice, useBridge } from "../frame/bench.js";
import { onJob } from "../frame/live.js";
import { attempt, onClick } from "../frame/notice.js";

export function writePanel(markPlanned) {
  const form = byId("write-form");
  const chooser = byId("write-file");
  let file = null;
  let shownPlan = null;

  /** Any change to what a plan was made from withdraws it. */
  function withdraw() {
    shownPlan = null;
    byId("plan").hidden = true;
    markPlanned([]);
  }

  async function plan() {
    withdraw();
    if (file.size > largestUpload()) {
      throw new Problem({ code: "too-large", error: `${file.name}: ${size(file.size)} > ${size(largestUpload())}` });
    }
    // A file that has changed on the disk since it was chosen fails here, with the browser's own explanation.
    const contents = new Blob([await file.arrayBuffer()]);
    const query = {
      name: file.name,
      offset: byId("write-offset").value.trim(),
      option: new FormData(form).getAll("option"),
    };
    await useBridge("chip/plan", contents, query);
  }

  byId("write-choose").addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    file = chooser.files[0] ?? file;
    // Emptied, so that choosing the same file again reads it again.
    chooser.value = "";
    say(byId("write-name"), "write.file", file.name, size(file.size));
    byId("write-plan").disabled = false;
    attempt(plan);
  });
  say(byId("write-name"), "write.formats");
  form.addEventListener("input", withdraw);
  onChoice(withdraw);
  onSubmit(form, () => attempt(plan));
  onClick("write", () => {
    const id = shownPlan;
    withdraw();
    // Permission to destroy fonts is given for one write.
    form.querySelector('[value="allow-font-area"]').checked = false;
    return useBridge("chip/write", { plan: id });
  });

  onJob((job) => {
    if (job?.kind === "read") return;
    withdraw();
    if (!["plan", "write"].includes(job?.kind) || job.running || job.problem) return;
    showChange(job.result);
    if (job.kind === "plan") {
      shownPlan = job.id;
      markPlanned(job.result.changed);
    }
  });
}

function showChange({ file, change, changed, touches_fonts, needs_unprotect }) {
  const idle = changed.length === 0;
  const outcome = change.dry_run ? "write.planned" : "write.done";
  byId("plan").hidden = false;
  say(byId("plan-title"), idle ? "write.nothing" : outcome, file, change.chip).dataset.verdict =
    idle || !change.dry_run ? "pass" : "";
  showFacts(byId("plan-facts"), [
    ["write.place", `${span({ start: change.address, length: change.length })}, ${size(change.bytes)}`],
    ["phase.erase", !idle && (eraseCounts(change.erases) || label("write.none"))],
    ["phase.program", !idle && label("write.pages", change.page_programs)],
    ["write.restore", change.bytes_restored && size(change.bytes_restored)],
    ["write.time", !idle && label(change.dry_run ? "write.about" : "write.seconds", change.seconds.toFixed(1))],
  ]);
  const caution = needs_unprotect ? "hint.protected" : touches_fonts && change.dry_run && "write.fonts-at-risk";
  say(byId("plan-caution"), caution || null).hidden = !caution;
  byId("write").hidden = !change.dry_run || idle;
  byId("write").disabled = needs_unprotect;
  byId("plan").scrollIntoView({ block: "nearest" });
}

function eraseCounts(erases) {
  const counts = new Map();
  for (const { length } of erases) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].map(([length, count]) => `${count} × ${size(length)}`).join(", ");
}
