/** The Station view. The line runs in the server; this only watches it and starts and stops it. */
import { get, inTurn, poll, post } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { moment } from "../core/format.js";
import { say } from "../core/labels.js";
import { row } from "../core/table.js";
import { refresh } from "../frame/live.js";
import { attempt, causeLabel, onClick } from "../frame/notice.js";
import { attemptsOf, attemptsTable, resultCell } from "../records/unit.js";
import { showRecipe } from "./recipe.js";
import { scanEntry } from "./scan.js";
import { shiftEntry } from "./shift.js";
import { showTiles, waitingSocket } from "./tiles.js";
import { totalsPanel } from "./totals.js";

/** Before Start, bridges that are plugged in appear after this long. */
const LOOK_FOR_SOCKETS_MS = 3000;

export function stationView() {
  const command = (name, body) => inTurn(() => post(`station/${name}`, body)).then(refresh);
  const scan = scanEntry({ scanned, elsewhere: () => shift.awaitingScan() });
  const shift = shiftEntry({ change: (next) => command("shift", next), showUnit, next: scan.focus });
  const showTotals = totalsPanel();
  let setup = null;
  let setupAt = 0;
  let stopped = true;
  let mode = "make";

  async function loadSetup() {
    setupAt = Number.POSITIVE_INFINITY;
    try {
      setup = await get("station/setup");
      shift.require(setup.recipe?.required ?? []);
      showRecipe(setup);
    } finally {
      setupAt = Date.now();
    }
  }

  const takesSerials = () => !stopped && setup?.recipe?.scans_serials;

  async function scanned(text) {
    const units = await attemptsOf(text).catch((failure) => (takesSerials() ? [] : Promise.reject(failure)));
    // A unit that has not passed yet may come back for another try under its label.
    const gives = takesSerials() && (!units.some(({ result }) => result === "pass") || mode !== "make");
    if (units.length > 0 || !gives) showUnit(text, units);
    else byId("lookup").hidden = true;
    if (gives) await command("serial", { serial: text });
  }

  onClick("station-start", async () => {
    scan.focus();
    const first = await shift.forStart();
    if (!first) return;
    const [choice, good] = ["run-mode", "run-good"].map(byId);
    if (!good.reportValidity()) return;
    await command("start", { ...first, mode: choice.value, good: good.valueAsNumber || null });
    // Rework is allowed for one run at a time.
    if (choice.value === "rework") choice.value = "make";
  });
  byId("station-stop").addEventListener("click", (event) => {
    scan.focus();
    // Stop takes the place of Start, so a double click on Start would end here.
    if (event.detail < 2) attempt(() => command("stop"));
  });
  onClick("lookup-close", () => {
    byId("lookup").hidden = true;
    scan.focus();
  });

  return {
    async enter() {
      await loadSetup();
      refresh();
    },
    async tick() {
      const station = await poll("station");
      stopped = station.stage === "stopped";
      mode = station.run.mode;
      if (stopped && Date.now() > setupAt + LOOK_FOR_SOCKETS_MS) attempt(loadSetup, { keepNotice: true });
      const lastSeen = (name) => station.sockets.find(({ socket }) => socket === name) ?? waitingSocket(name);
      const sockets = stopped || !station.sockets.length ? (setup?.sockets ?? []).map(lastSeen) : station.sockets;
      showControls(station, sockets, setup?.recipe?.checksum);
      say(byId("scan-label"), takesSerials() ? "station.scan-next" : "station.look-up");
      say(byId("scan-given"), !stopped && station.given_serial && "station.given", station.given_serial);
      shift.show(station.shift, stopped);
      showTiles({ ...station, sockets });
      showTotals(station);
      showRecent(station.recent);
      showNotices(station.notices);
    },
  };
}

function showControls({ recipe, stage, problem, run }, sockets, checksum) {
  byId("recipe-name").textContent = recipe?.name ?? "—";
  byId("recipe-part").textContent = [recipe?.part, checksum?.toUpperCase()].filter(Boolean).join(" · ");
  say(byId("run-shown-mode"), `mode.${run.mode}`).hidden = stage === "stopped" || run.mode === "make";
  say(byId("run-shown-good"), "station.until-good", run.good).hidden = stage === "stopped" || !run.good;
  say(byId("station-stage"), `stage.${stage}`).dataset.stage = stage;
  byId("station-start").hidden = stage !== "stopped";
  byId("station-start").disabled = byId("scan").disabled = !recipe;
  byId("station-stop").hidden = stage === "stopped";
  byId("station-stop").disabled = stage === "stopping";
  byId("recipe").hidden = !recipe || stage !== "stopped";
  say(byId("station-idle"), recipe ? "station.no-sockets" : "station.no-recipe").hidden = sockets.length > 0;
  byId("station-halt").hidden = !problem;
  say(byId("halt-cause"), ...causeLabel(problem?.code));
  say(byId("halt-detail"), problem?.message);
}

function showUnit(serial, units) {
  byId("lookup").hidden = false;
  byId("lookup-serial").textContent = serial;
  byId("lookup-found").replaceChildren(units.length ? attemptsTable(units) : say(html("p"), "records.unknown-serial"));
  byId("lookup").scrollIntoView({ block: "nearest" });
}

function showNotices(notices) {
  const list = byId("station-notices");
  if (list.dataset.shown === JSON.stringify(notices)) return;
  list.dataset.shown = JSON.stringify(notices);
  list.hidden = notices.length === 0;
  list.replaceChildren(...notices.map(({ topic, message }) => say(html("p", { "data-topic": topic }), message)));
}

/** Rows that are there already stay, since one may be under a finger. */
function showRecent(units) {
  const body = byId("recent");
  const ids = units.map((unit) => String(unit.id));
  for (const old of [...body.children].filter(({ dataset }) => !ids.includes(dataset.id))) old.remove();
  for (const [index, unit] of units.entries()) {
    if (body.children[index]?.dataset.id === ids[index]) continue;
    const next = row(
      moment(unit.time),
      unit.socket,
      html("td", { class: "mono" }, unit.serial ?? "—"),
      resultCell(unit),
    );
    next.dataset.id = unit.id;
    body.insertBefore(next, body.children[index] ?? null);
  }
}
