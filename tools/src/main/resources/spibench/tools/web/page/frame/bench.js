/** The choice of bridge and chip, and the requests that depend on it. */
import { get, inTurn, Problem, post, postForFile } from "../core/api.js";
import { byId, html, save } from "../core/dom.js";
import { size } from "../core/format.js";
import { say } from "../core/labels.js";
import { keepField } from "../core/store.js";
import { searchChip } from "./chip-search.js";
import { showDoctor } from "./help.js";
import { currentJob, endOf, refresh } from "./live.js";
import { onClick, showWarnings } from "./notice.js";

const CHOICES = ["bridge", "chip-model"];
const LOOK_FOR_BRIDGE_MS = 2000;
let offer = null;

export const isInCatalog = (chip) => offer.chips.includes(chip);

export const largestUpload = () => offer.largest_upload;

export function checkSize(file) {
  if (file.size <= largestUpload()) return;
  throw new Problem({ code: "too-large", detail: ["frame.too-large", file.name, size(largestUpload())] });
}

export const chosen = () => ({ bridge: byId("bridge").value, chip: byId("chip-model").value });

/** Only the simulator is spoken to unasked: on a real bridge, these pins may lead to another kind of part. */
export const mayLookUnasked = () => offer?.simulated && !currentJob()?.running;

export function onChoice(listener) {
  for (const id of CHOICES) byId(id).addEventListener("change", listener);
}

/** Makes a request that needs the bridge. */
export function useBridge(path, body, query) {
  const choice = chosen();
  return inTurn(async () => {
    const answer = await post(path, body, { ...choice, ...query });
    showWarnings(answer);
    if (answer.job) refresh();
    return answer;
  });
}

/** Starts a long job, and gives its status once it has ended. Throws if it failed. */
export const runJob = async (path, body, query) => outcomeOf((await useBridge(path, body, query)).job);

/** As `runJob`, for a job that has been started. */
export async function outcomeOf(started) {
  const job = await endOf(started);
  if (job.problem) throw new Problem(job.problem);
  return job;
}

/** As `useBridge`, and saves the answer as a file. */
export async function saveFrom(path, body, query) {
  const choice = chosen();
  const file = await inTurn(() => postForFile(path, body, { ...choice, ...query }));
  save(file, file.name);
}

export function startBench() {
  onClick("chip-search", async () => {
    const name = await searchChip();
    if (!name) return;
    byId("chip-model").value = name;
    byId("chip-model").dispatchEvent(new Event("change"));
  });
  for (const id of ["no-bridge-check", "notice-doctor"]) onClick(id, () => showDoctor().then(loadBench));
  // Bridges come and go; a server that is lost is reported by the live loop.
  const look = () => loadBench().catch(() => {});
  byId("bridge").addEventListener("focus", look);
  setInterval(() => offer?.bridges.length === 0 && !document.hidden && look(), LOOK_FOR_BRIDGE_MS);
}

export async function loadBench() {
  const first = !offer;
  offer = await get("bench");
  if (first) showWarnings(offer);
  byId("simulated").hidden = !offer.simulated;
  byId("no-bridge").hidden = offer.bridges.length > 0;
  const unchosen = say(html("option", { value: "" }), offer.bridges.length ? "frame.choose" : "frame.no-bridge");
  offerOptions(byId("bridge"), offer.bridges.length === 1 ? [] : [unchosen], offer.bridges);
  const unnamed = say(
    html("option", { value: "" }),
    offer.named_chip ? "frame.as-started" : "frame.identify",
    offer.named_chip,
  );
  offerOptions(byId("chip-model"), [unnamed], offer.chips);
  if (first) {
    byId("chip-model").value = offer.chips.includes(offer.simulated_chip) ? offer.simulated_chip : "";
    for (const id of CHOICES) keepField(byId(id), { thisTab: true });
  }
  return offer;
}

/** A choice that has vanished stays chosen, so that a job fails and does not move to another socket. */
function offerOptions(select, leading, names) {
  const value = select.value;
  const all = value && !names.includes(value) ? [...names, value] : names;
  const options = [...leading, ...all.map((name) => new Option(name, name, false, name === value))];
  const texts = (list) => [...list].map((option) => option.text).join();
  if (texts(options) !== texts(select.options)) select.replaceChildren(...options);
}
