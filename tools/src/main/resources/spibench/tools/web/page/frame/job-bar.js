/** The strip that shows what holds the bridge, and reports how that job ended. */
import { post } from "../core/api.js";
import { byId } from "../core/dom.js";
import { percent } from "../core/format.js";
import { say } from "../core/labels.js";
import { recall, remember } from "../core/store.js";
import { currentJob, onJob, refresh } from "./live.js";
import { onClick, showProblem, showWarnings } from "./notice.js";

export async function cancelJob() {
  await post("job/cancel", { job: currentJob().id });
  refresh();
}

export function startJobBar() {
  let watched = null;
  onClick("job-cancel", cancelJob);
  onJob((job) => {
    byId("job").hidden = !job?.running;
    if (job?.running) showProgress(job);
    else if (job && (job.id === watched || job.id !== recall("reported-job"))) report(job);
    watched = job?.running ? job.id : null;
  });
}

/** A job's end is reported once, so that a reload does not bring an old failure back. */
function report(job) {
  remember("reported-job", job.id);
  if (job.problem && job.kind !== "station") showProblem(job.problem);
  else showWarnings(job);
}

function showProgress({ kind, cancelled, progress }) {
  byId("job").dataset.kind = kind;
  say(byId("job-kind"), `job.${kind}`);
  say(byId("job-phase"), cancelled ? "job.stopping" : progress && `phase.${progress.phase}`);
  const share = progress?.total ? progress.done / progress.total : 0;
  byId("job-progress").hidden = !progress;
  byId("job-progress").value = share;
  byId("job-amount").textContent = progress ? percent(share) : "";
  byId("job-cancel").hidden = kind === "station";
}
