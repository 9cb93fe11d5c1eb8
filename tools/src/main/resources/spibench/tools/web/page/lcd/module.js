/** The choice of glass map, driver and bias. It outlives a reload, and so does a map that was loaded or just made. */
import { get, post } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { onFile } from "../core/files.js";
import { label, say } from "../core/labels.js";
import { recall, remember } from "../core/store.js";
import { showSheet, showWiring } from "../frame/help.js";
import { attempt, onClick } from "../frame/notice.js";

/** The server's maps are listed as `=NAME`, so that no name can be mistaken for these. */
const OWN = "own";
const UNKNOWN = "";

/** `changed` gets what the server says of the map, or null for unknown glass, and the driver's model. */
export function moduleChoice(changed) {
  const [glass, driver, bias, coms] = ["glass", "model", "bias", "coms"].map((name) => byId(`lcd-${name}`));
  let offer;
  let own = recall("lcd-own-map");
  let facts = null;
  let latest = 0;

  const modelNamed = (name) => offer.models.find((model) => model.name === name);
  const model = () => modelNamed(driver.value);
  const body = () => (glass.value === OWN ? { map: own.map } : { glass: glass.value.slice(1) || null });
  const query = () => ({ model: driver.value, ...(model().needs_bias && { bias: bias.value, coms: coms.value }) });
  const fits = ({ segs, coms }) =>
    (!facts.driver || modelNamed(facts.driver).coms === coms) &&
    facts.drawing.shapes.every(({ dot }) => dot.seg < segs && dot.com < coms);

  function listGlasses(wanted) {
    glass.replaceChildren(
      ...(own ? [say(html("option", { value: OWN }), "lcd.own-map", own.name)] : []),
      ...offer.glasses.map((name) => new Option(name, `=${name}`)),
      say(html("option", { value: UNKNOWN }), "lcd.unknown-glass"),
    );
    if ([...glass.options].some((option) => option.value === wanted)) glass.value = wanted;
  }

  /** A map brings its driver and its bias with it. An answer that a later choice has overtaken is dropped. */
  async function adoptMap({ keepDriver = false } = {}) {
    const turn = ++latest;
    const answer = glass.value === UNKNOWN ? null : await post("lcd/glass", body());
    if (turn !== latest) return;
    facts = answer;
    if (facts && !fits(model())) driver.value = facts.driver ?? offer.models[0].name;
    else if (facts?.driver && !keepDriver) driver.value = facts.driver;
    if (facts?.bias) [bias.value, coms.value] = [facts.bias, facts.coms];
    await announce();
  }

  function announce() {
    remember("lcd-module", { glass: glass.value, driver: driver.value, bias: bias.value, coms: coms.value });
    for (const field of document.querySelectorAll(".lcd-bias")) field.hidden = !model().needs_bias;

    const lacking = facts?.lacking.map((line) => `${line.toUpperCase()}#`).toReversed() ?? [];
    byId("lcd-needs").replaceChildren(
      ...(facts?.volts ? [label("lcd.volts", facts.volts, facts.name), " "] : []),
      ...(lacking.length ? [label("lcd.lacking", lacking.join(", "))] : []),
    );
    return changed(facts, model());
  }

  function use(map) {
    own = map;
    remember("lcd-own-map", own);
    listGlasses(OWN);
    return adoptMap();
  }

  glass.addEventListener("change", () => attempt(adoptMap));
  driver.addEventListener("change", () => {
    if (facts && !fits(model())) glass.value = UNKNOWN;
    attempt(() => adoptMap({ keepDriver: true }));
  });
  for (const field of [bias, coms]) field.addEventListener("change", () => attempt(announce));
  onClick("lcd-load", () => byId("lcd-file").click());
  onFile("lcd-file", async (file) => {
    const { name, map } = await post("lcd/load", file, { name: file.name });
    await use({ name, map });
  });
  onClick("lcd-wiring", () => (facts ? post("lcd/wiring", body()).then(showSheet) : showWiring(driver.value)));

  return {
    body,
    query,
    use,
    /** Asks the server what it offers, which may have changed since it was last started. */
    async load() {
      offer = await get("lcd");
      const kept = recall("lcd-module");
      driver.replaceChildren(...offer.models.map(({ name }) => new Option(name.toUpperCase(), name)));
      if (kept && modelNamed(kept.driver)) [driver.value, bias.value, coms.value] = [kept.driver, kept.bias, kept.coms];
      listGlasses(kept?.glass);
      await adoptMap({ keepDriver: Boolean(kept) });
      return offer;
    },
  };
}
