/** The counts of the lot, from the database. Without a lot they are those of this run. */
import { get } from "../core/api.js";
import { byId } from "../core/dom.js";
import { say } from "../core/labels.js";
import { yieldOf } from "../records/unit.js";

export function totalsPanel() {
  let counted = {};
  let counting = false;

  /** The line itself reports a database that is away. */
  async function count() {
    counting = true;
    counted = await get("station/lot").catch(() => ({}));
    counting = false;
  }

  return function show({ shift: { lot }, totals: run, seconds }) {
    if (lot && !counting) count();
    const totals = lot ? counted.lot === lot && counted.totals : run;
    say(byId("totals-title"), lot ? "station.of-lot" : "station.of-run", lot);
    byId("total-passed").textContent = totals ? totals.passed : "—";
    byId("total-failed").textContent = totals ? totals.failed : "—";
    byId("total-yield").textContent = totals ? yieldOf(totals) : "—";
    byId("total-rate").textContent = seconds >= 1 ? Math.round((run.passed * 3600) / seconds) : "—";
    say(byId("total-others"), totals && "station.others", totals?.interrupted, totals?.rechecked);
  };
}
