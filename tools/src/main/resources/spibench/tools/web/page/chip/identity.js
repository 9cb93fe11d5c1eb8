/** What was last found in the socket. */
import { byId } from "../core/dom.js";
import { showFacts } from "../core/facts.js";
import { moment, size, span, volts } from "../core/format.js";
import { label, say } from "../core/labels.js";

export const isProtected = (chip) => ["part", "all"].includes(chip.protection);

export function showIdentity(chip) {
  const probe = chip?.probe;
  byId("chip-unknown").hidden = Boolean(probe);
  byId("chip-name").hidden = byId("chip-facts").hidden = !probe;
  byId("protect").hidden = !probe?.writable;
  if (!probe) return;
  byId("chip-name").textContent = `${probe.maker === "unknown" ? "" : probe.maker} ${probe.chip}`.trim();
  say(byId("protect"), isProtected(chip) ? "chip.unprotect" : "chip.protect");
  showFacts(byId("chip-facts"), [
    ["chip.size", size(probe.size)],
    ["chip.supply", volts(probe.supply)],
    ["chip.identified", moment(chip.time)],
    ["chip.basis", label(`basis.${probe.identified_by}`)],
    ["chip.jedec", probe.jedec?.toUpperCase()],
    ["chip.uid", probe.uid?.toUpperCase()],
    ["map.user", probe.font_area && probe.user_area.length > 0 && span(probe.user_area)],
    ["chip.fingerprint", probe.font_area && label(probe.fingerprint_found ? "chip.found" : "chip.not-found")],
    ["chip.protection", label(probe.writable ? `protection.${chip.protection}` : "protection.read-only")],
    ["frame.bridge", `${probe.bridge}, ${Number((probe.clock_hz / 1e6).toFixed(2))} MHz`],
  ]);
}
