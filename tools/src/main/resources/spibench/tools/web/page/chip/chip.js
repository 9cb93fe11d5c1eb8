/** The Chip view: its toolbar, and the jobs that the toolbar starts. */
import { download, Problem } from "../core/api.js";
import { byId } from "../core/dom.js";
import { acceptDrops, onFile } from "../core/files.js";
import { moment, span } from "../core/format.js";
import { say } from "../core/labels.js";
import { recall, remember } from "../core/store.js";
import { checkSize, chosen, isInCatalog, mayLookUnasked, onChoice, outcomeOf, useBridge } from "../frame/bench.js";
import { showWiring } from "../frame/help.js";
import { onJob } from "../frame/live.js";
import { attempt, causeLabel, onClick } from "../frame/notice.js";
import { bufferPanel } from "./buffer-panel.js";
import { adoptDump, adoptFile, buffers, placeFile, recallBuffers, saveBuffer, warnBeforeLeaving } from "./buffers.js";
import { isProtected, showIdentity } from "./identity.js";
import { memoryMap } from "./map.js";
import { onPlan, outcomeLabel, startChange } from "./plan.js";
import { rangeChoice } from "./range.js";
import { unfinishedWrites } from "./unfinished.js";

const IN_THIS_TAB = { thisTab: true };
const USE_CHIP = ["detect", "read", "erase", "blank-check", "write", "verify", "show-differences", "protect"];

export function chipView() {
  const panel = bufferPanel({ changed: () => showResult(null), place });
  const map = memoryMap(panel.goTo);
  const rangeOn = rangeChoice();
  const lookForUnfinished = unfinishedWrites((id) =>
    alone(() => change("restore", { id }, {}, { notes: [["restore.same-chip"]] })),
  );
  let chip = recall("chip-found");
  let working = false;
  const recalled = recallBuffers();

  function show(kind) {
    remember("chip-found", chip, IN_THIS_TAB);
    showIdentity(chip);
    panel.show(kind);
    const dump = buffers.dump;
    map.show(chip, dump && !dump.known.outdated && dump.known.chip === chip?.probe.chip ? dump.contents : null);
  }

  function found(answer) {
    chip = answer && { probe: answer.probe, protection: answer.protection, tables: answer.tables, time: Date.now() };
    const read = buffers.dump?.known;
    if (read && chip && (chip.probe.chip !== read.chip || chip.probe.uid !== read.uid)) outdate();
    show();
  }

  /** Where a file goes depends on the chip, so it is placed again whenever that may have changed. */
  async function place(kind) {
    const name = chip && isInCatalog(chip.probe.chip) ? chip.probe.chip : chosen().chip;
    try {
      await placeFile({ chip: name, size: chip?.probe.size });
    } finally {
      show(kind);
    }
  }

  /** Each action begins here, since the socket may hold another chip by now. */
  async function detect() {
    showResult(null);
    try {
      found(await useBridge("chip/probe"));
    } catch (failure) {
      if (failure.code !== "bridge-busy") found(null);
      throw failure;
    }
  }

  async function chosenRange() {
    await detect();
    return rangeOn(chip.probe);
  }

  /** The part of the shown buffer that lies in the chosen range. */
  async function upload() {
    if (!panel.shown()) throw new Problem({ code: "bad-input", detail: ["chip.nothing-open"] });
    const range = await chosenRange();
    if (panel.shown().source) await place();
    const { contents, known } = panel.shown();
    const part = contents.upload(range);
    if (!part) throw new Problem({ code: "bad-input", detail: ["range.holds-nothing", known.name, span(range)] });
    checkSize({ name: known.name, size: part.body.size });
    return { ...part, query: { ...part.query, name: known.name }, edits: contents.edits.length };
  }

  const endings = {
    async read(job, { shown }) {
      await adoptDump(await download(`chip/dump/${job.id}`), job.result);
      show(shown);
      if (shown === "file") panel.toFirstDifference();
      return ["read.done", "", job.result.probe.chip, span(job.result.range)];
    },
    blank: ({ result }) => ["blank.done", "", result.probe.chip, span(result.range)],
    verify: ({ result }, { name }) => ["verify.done", name, result.probe.chip, span(result.range)],
  };

  /** Waits for a job of this tab, also after a reload, and shows how it ended. */
  async function follow(task) {
    remember("chip-task", task, IN_THIS_TAB);
    try {
      const job = await outcomeOf({ id: task.id, running: true });
      const words = endings[task.action]
        ? await endings[task.action](job, task)
        : outcomeLabel(task.action, job.result);
      showResult({ words, verdict: "pass", job: task.id });
    } catch (failure) {
      // A reload cuts the requests too, and the job goes on.
      if (failure.code === "server-lost") throw failure;
      const differs = failure.code === "mismatch" && task.ofFile;
      showResult({ words: [`${task.action}.failed`], cause: failure.code, verdict: "fail", differs, job: task.id });
      throw failure;
    }
  }

  const start = async (task, path, body, query) => follow({ ...task, id: (await useBridge(path, body, query)).job.id });

  const read = async (shown) => start({ action: "read", shown }, "chip/read", {}, await chosenRange());

  async function change(action, body, query, settings) {
    const job = await startChange(action, body, query, settings);
    if (job) await follow({ action, id: job.id });
  }

  /** One action at a time, so that a double click starts one. The buttons stay enabled, and so keep the focus. */
  async function alone(action) {
    if (working) return;
    const mark = (busy) => {
      working = busy;
      for (const id of USE_CHIP) byId(id).ariaDisabled = busy;
    };
    mark(true);
    try {
      await action();
    } finally {
      mark(false);
    }
  }

  const actions = {
    detect: () => detect().then(() => place()),
    open: () => byId("open-file").click(),
    async save() {
      if (!panel.shown()?.contents) throw new Problem({ code: "bad-input", detail: ["chip.nothing-open"] });
      await saveBuffer(panel.shown());
      show();
    },
    read: () => read("dump"),
    async erase() {
      const range = await chosenRange();
      const notes = chip.probe.font_area && !range ? [["erase.keeps-fonts"]] : [];
      await change("erase", {}, range, { isProtected: isProtected(chip), notes });
    },
    "blank-check": async () => start({ action: "blank" }, "chip/blank-check", {}, await chosenRange()),
    async write() {
      const { body, query, edits } = await upload();
      await change("write", body, query, {
        isProtected: isProtected(chip),
        notes: edits ? [["write.edited", edits]] : [],
      });
    },
    async verify() {
      const { body, query } = await upload();
      await start(
        { action: "verify", name: query.name, ofFile: Boolean(panel.shown().source) },
        "chip/verify",
        body,
        query,
      );
    },
    "show-differences": () => read("file"),
    protect: async () => found(await useBridge("chip/protect", { on: !isProtected(chip) })),
    wiring: () => showWiring(chip && isInCatalog(chip.probe.chip) ? chip.probe.chip : chosen().chip),
  };
  for (const [id, action] of Object.entries(actions)) onClick(id, USE_CHIP.includes(id) ? () => alone(action) : action);
  onFile("open-file", async (file) => {
    if (!(await adoptFile(file))) return;
    // A field that has the focus would keep the last file's text.
    byId("open").focus();
    showResult(null);
    await place("file");
  });
  acceptDrops(byId("chip-view"), "open-file");
  onPlan(map.markPlanned);
  onChoice(() => {
    outdate();
    showResult(null);
    found(null);
    attempt(place);
  });
  onJob((job) => {
    if (!changesChip(job) || job.id === recall("chip-last-change")) return;
    remember("chip-last-change", job.id, IN_THIS_TAB);
    if (job.id !== recall("chip-result")?.job) showResult(null);
    recalled.then(outdate).then(() => show());
  });

  /** The dump stays, but no longer stands for what the chip holds. */
  function outdate() {
    if (buffers.dump) buffers.dump.known.outdated = true;
  }

  warnBeforeLeaving();
  showResult(recall("chip-result"));

  return {
    connected: lookForUnfinished,
    async enter() {
      await recalled;
      const task = recall("chip-task");
      if (task) attempt(() => alone(() => follow(task)), { keepNotice: true });
      await lookForUnfinished();
      await place();
      if (!chip && mayLookUnasked()) await actions.detect();
    },
  };
}

const changesChip = (job) => ["write", "station"].includes(job?.kind);

function showResult(result) {
  const dated = result && { time: Date.now(), ...result };
  remember("chip-result", dated, IN_THIS_TAB);
  if (result?.job === recall("chip-task")?.id) remember("chip-task", null, IN_THIS_TAB);
  byId("result").dataset.verdict = dated?.verdict ?? "";
  say(byId("result-text"), ...(dated?.words ?? []));
  say(byId("result-cause"), ...(dated?.cause ? causeLabel(dated.cause) : []));
  byId("result-time").textContent = dated ? moment(dated.time) : "";
  byId("show-differences").hidden = !dated?.differs;
}
