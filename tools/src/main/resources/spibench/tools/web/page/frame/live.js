/** Keeps asking the server for its job. The answers are also the sign that the server is there. */
import { get, Problem, poll } from "../core/api.js";

const INTERVAL_MS = 250;
const listeners = [];
let job = null;
let wake = () => {};
let hurried = false;

export const currentJob = () => job;

/** Hears each change of the latest job, whichever page started it. */
export const onJob = (listener) => listeners.push(listener);

/** Waits for a job's end, and gives its status. It asks by ID, since another page may have started the next job. */
export async function endOf(started) {
  let status = started;
  for (let wait = 20; status.running; wait = Math.min(2 * wait, INTERVAL_MS)) {
    await new Promise((resolve) => setTimeout(resolve, wait));
    status = (await get(`job/${started.id}`)).job;
  }
  refresh();
  return status;
}

/** Asks again now. */
export function refresh() {
  hurried = true;
  wake();
}

/** `link` hears `live`, `lost` or `locked`; `connected` runs at the start and after each loss; `tick` in every round. */
export async function startLive({ link, connected, tick }) {
  let wasLive = false;
  // Browsers slow the timers of a hidden page.
  document.addEventListener("visibilitychange", refresh);
  for (;;) {
    hurried = false;
    try {
      announce((await poll("job")).job);
      if (!wasLive) await connected();
      await tick();
      wasLive = true;
      link("live");
    } catch (failure) {
      if (!(failure instanceof Problem)) reportError(failure);
      wasLive = false;
      link(failure.code === "unauthorized" ? "locked" : "lost");
    }
    await new Promise((resolve) => {
      wake = resolve;
      setTimeout(resolve, hurried && wasLive ? 0 : INTERVAL_MS);
    });
  }
}

function announce(latest) {
  if (JSON.stringify(latest) === JSON.stringify(job)) return;
  job = latest;
  for (const listener of listeners) listener(job);
}
