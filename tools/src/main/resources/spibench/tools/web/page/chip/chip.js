/** The Chip view: what is in the socket and what it holds. */
import { download } from "../core/api.js";
import { byId, save } from "../core/dom.js";
import { showFacts } from "../core/facts.js";
import { size, span } from "../core/format.js";
import { label, say } from "../core/labels.js";
import { mayLookUnasked, onChoice, useBridge } from "../frame/bench.js";
import { onJob } from "../frame/live.js";
import { attempt, onClick } from "../frame/notice.js";
import { hexView } from "./hex.js";
import { memoryMap } from "./map.js";
import { writePanel } from "./write.js";

export function chipView() {
  const hex = hexView();
  const map = memoryMap(hex.goTo);
  let chip = null;
  let dump = null;

  /** A dump is shown only with the answer that came with it, since the socket may hold another chip by now. */
  function show(probed, bytes = null) {
    chip = probed;
    dump = bytes;
    showIdentity(chip);
    map.show(chip, dump);
    hex.show(dump);
    byId("download").disabled = !dump;
  }

  async function probe() {
    show(null);
    show(await useBridge("chip/probe"));
    showRecoveryFiles(chip.recovery_files);
  }

  async function fetchDump(job) {
    const blob = await download(`chip/dump/${job.id}`);
    show(job.result, new Uint8Array(await blob.arrayBuffer()));
  }

  writePanel(map.markPlanned);
  onClick("probe", probe);
  onClick("read", () => useBridge("chip/read"));
  onClick("download", () => save(new Blob([dump]), `${chip.probe.chip.toLowerCase()}.bin`));
  onChoice(() => show(null));
  onJob((job) => {
    if (job?.result?.recovery_files) showRecoveryFiles(job.result.recovery_files);
    if (job?.kind === "read" && !job.running && !job.problem) attempt(() => fetchDump(job), { keepNotice: true });
    else if (dump && ["read", "write"].includes(job?.kind)) show(chip);
  });
  show(null);

  return { enter: () => !chip && mayLookUnasked() && probe() };
}

function showRecoveryFiles(files) {
  say(byId("chip-recovery"), "chip.recovery", files.join("\n")).hidden = files.length === 0;
}

function showIdentity(chip) {
  const probe = chip?.probe;
  byId("chip-unknown").hidden = Boolean(probe);
  byId("chip-name").hidden = byId("chip-facts").hidden = !probe;
  if (!probe) return;
  byId("chip-name").textContent = `${probe.maker === "unknown" ? "" : probe.maker} ${probe.chip}`.trim();
  showFacts(byId("chip-facts"), [
    ["chip.size", size(probe.size)],
    ["chip.identified", label(`basis.${probe.identified_by}`)],
    ["chip.jedec", probe.jedec?.toUpperCase()],
    ["map.user", probe.font_area && probe.user_area.length > 0 && span(probe.user_area)],
    ["chip.fingerprint", probe.font_area && label(probe.fingerprint_found ? "chip.found" : "chip.not-found")],
    ["chip.protection", label(probe.writable ? `protection.${chip.protection}` : "protection.read-only")],
    ["frame.bridge", `${probe.bridge}, ${Number((probe.clock_hz / 1e6).toFixed(2))} MHz`],
  ]);
}
