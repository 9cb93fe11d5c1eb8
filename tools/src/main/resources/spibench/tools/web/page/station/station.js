/** The Station view. The line runs in the server; this only watches it and starts and stops it. */
import { download, inTurn, poll, post } from "../core/api.js";
import { byId, html, save } from "../core/dom.js";
import { percent } from "../core/format.js";
import { label, say } from "../core/labels.js";
import { refresh } from "../frame/live.js";
import { attempt, causeLabel, onClick } from "../frame/notice.js";
import { shiftEntry } from "./shift.js";
import { showTiles } from "./tiles.js";

export function stationView() {
  const command = (name, body) => inTurn(() => post(`station/${name}`, body)).then(refresh);
  const shift = shiftEntry((entered) => attempt(() => command("shift", entered)));

  onClick("station-start", () => {
    shift.awaitScan();
    return command("start", shift.entered());
  });
  onClick("station-stop", () => {
    shift.awaitScan();
    return command("stop");
  });
  onClick("station-csv", async () => save(await download("station/units.csv"), "units.csv"));

  return {
    enter: refresh,
    async tick() {
      const station = await poll("station");
      showControls(station);
      shift.show(station.shift);
      showTiles(station);
      showTotals(station);
      showRecent(station.recent);
    },
  };
}

function showControls({ recipe, stage, sockets, problem }) {
  byId("recipe-name").textContent = recipe?.name ?? "—";
  byId("recipe-part").textContent = recipe?.part ?? "";
  say(byId("station-stage"), `stage.${stage}`).dataset.stage = stage;
  byId("station-start").hidden = stage !== "stopped";
  byId("station-start").disabled = byId("station-csv").disabled = !recipe;
  byId("station-stop").hidden = stage === "stopped";
  byId("station-stop").disabled = stage === "stopping";
  say(byId("station-idle"), recipe ? "station.idle" : "station.no-recipe").hidden = sockets.length > 0;
  byId("station-halt").hidden = !problem;
  say(byId("halt-cause"), ...causeLabel(problem?.code));
  say(byId("halt-detail"), problem?.message);
}

function showTotals({ totals, yield_share, seconds }) {
  byId("total-passed").textContent = totals.passed;
  byId("total-failed").textContent = totals.failed;
  byId("total-yield").textContent =
    yield_share === null ? "—" : percent(Math.floor(yield_share * 1000 + 1e-9) / 1000, 1);
  byId("total-rate").textContent = seconds >= 1 ? Math.round((totals.passed * 3600) / seconds) : "—";
  say(byId("total-others"), "station.others", totals.interrupted, totals.rechecked);
}

function showRecent(units) {
  const newest = `${units[0]?.id} ${units.length}`;
  if (byId("recent").dataset.newest === newest) return;
  byId("recent").dataset.newest = newest;
  byId("recent").replaceChildren(...units.map(unitRow));
}

function unitRow({ time, socket, serial, result, cause, detail }) {
  const outcome = html("td", { "data-verdict": result, title: detail }, label(`state.${result}`));
  if (result === "fail") outcome.append(html("small", {}, label(...causeLabel(cause))));
  return html(
    "tr",
    {},
    html("td", { class: "muted" }, new Date(time).toLocaleTimeString("en-GB")),
    html("td", {}, socket),
    html("td", { class: "mono" }, serial ?? "—"),
    outcome,
  );
}
