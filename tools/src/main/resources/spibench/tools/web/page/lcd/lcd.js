/** The LCD view: the RAM and the glass side by side, with the test and the mapping. */
import { get, post } from "../core/api.js";
import { byId, html, onSubmit } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";
import { say } from "../core/labels.js";
import { mayLookUnasked, onChoice, useBridge } from "../frame/bench.js";
import { attempt, onClick } from "../frame/notice.js";
import { testPanel } from "../test/test.js";
import { drawGlass } from "./glass.js";
import { mappingPanel } from "./mapping.js";
import { dotKey, ramGrid } from "./ram.js";

const NO_GLASS = { width: 1, height: 1, shapes: [] };

export function lcdView() {
  const model = byId("lcd-model");
  const choice = byId("lcd-glass");
  let segsOf = {};
  let ownMap = null;
  let picture = null;
  const ownOption = html("option");

  const request = (name, body) => useBridge(`lcd/${name}`, body, { model: model.value });
  const change = async (name, body) => show((await request(name, body)).picture);
  const toggle = (dot) => attempt(() => change("toggle", dot));

  const chosenGlass = () =>
    choice.selectedOptions[0] === ownOption ? { map: ownMap } : { glass: choice.value || null };
  const ram = ramGrid(toggle);

  function show(next) {
    picture = next;
    const dark = new Set(picture?.dark.map(dotKey));
    ram.show(picture, segsOf[model.value]);
    for (const shape of byId("glass").children) shape.ariaPressed = dark.has(shape.dataset.dot);
  }

  async function loadGlass() {
    const { drawing } = choice.value ? await post("lcd/glass", chosenGlass()) : { drawing: NO_GLASS };
    drawGlass(byId("glass"), drawing, ({ dot, name }) => ({
      "data-dot": dotKey(dot),
      "aria-label": name,
      click: () => toggle(dot),
    }));
    ram.name(drawing.shapes);
    show(picture);
  }

  /** Makes the map that the user has just made the one that text and test go through. */
  function useMap(toml) {
    choice.append(say(ownOption, "lcd.own-map"));
    ownMap = toml;
    ownOption.selected = true;
    return loadGlass();
  }

  const mapping = mappingPanel(request, show, useMap);
  testPanel("lcd", () => request("test", chosenGlass()), show);
  arrowKeys(byId("glass"), "path");
  onSubmit(byId("lcd-form"), () => attempt(() => change("text", { ...chosenGlass(), text: byId("lcd-text").value })));
  onClick("lcd-read", () => change("read"));
  onClick("lcd-fill", () => change("fill", { on: true }));
  onClick("lcd-clear", () => change("fill", { on: false }));
  onClick("lcd-to-test", () => showPanel("test"));
  onClick("lcd-to-mapping", () => showPanel("mapping"));
  choice.addEventListener("change", () => attempt(loadGlass));
  model.addEventListener("change", () => show(null));
  onChoice(() => show(null));

  return {
    async enter() {
      if (model.options.length === 0) {
        const offer = await get("lcd");
        segsOf = Object.fromEntries(offer.models.map(({ name, segs }) => [name, segs]));
        model.replaceChildren(...offer.models.map(({ name }) => new Option(name.toUpperCase(), name)));
        choice.replaceChildren(
          ...offer.glasses.map((name) => new Option(name, name)),
          say(html("option", { value: "" }), "lcd.unknown-glass"),
        );
        mapping.offer(offer.cells);
        await loadGlass();
      }
      if (mayLookUnasked() && !picture) await change("read");
    },
  };
}

function showPanel(name) {
  byId("lcd-view").dataset.panel = name;
  byId("lcd-test").hidden = name !== "test";
  byId("mapping").hidden = name !== "mapping";
  byId("lcd-to-test").ariaPressed = name === "test";
  byId("lcd-to-mapping").ariaPressed = name === "mapping";
}
