/** The LCD view: the glass and the RAM beside the test, or else the mapping. */
import { post } from "../core/api.js";
import { byId, onSubmit } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";
import { recall, remember } from "../core/store.js";
import { mayLookUnasked, onChoice, useBridge } from "../frame/bench.js";
import { attempt, onClick } from "../frame/notice.js";
import { testPanel } from "../test/test.js";
import { drawGlass } from "./glass.js";
import { mappingPanel } from "./mapping.js";
import { moduleChoice } from "./module.js";
import { dotKey, ramGrid } from "./ram.js";
import { textForm } from "./text.js";

const NO_GLASS = { width: 1, height: 1, shapes: [] };

export function lcdView() {
  let shapes = [];
  let model = null;
  let picture = null;
  let loaded = null;

  const request = (name, body) => useBridge(`lcd/${name}`, { ...module.body(), ...body }, module.query());

  const toggle = (dot) => attempt(() => change("toggle", dot));
  const isDark = () => {
    const dark = new Set(picture?.dark.map(dotKey));
    return (dot) => dark.has(dotKey(dot));
  };

  const module = moduleChoice(showModule);
  const ram = ramGrid(toggle);
  const text = textForm();
  const test = testPanel("lcd", { start: (steps) => request("test", steps), showPicture: show });
  const mapping = mappingPanel({
    query: module.query,
    /** Gives the names of what is dark on the chosen map, which stands for the simulator's glass. */
    shown(next) {
      show(next);
      const dark = isDark();
      return shapes.filter(({ dot }) => dark(dot)).map(({ name }) => name);
    },
    async finished(map) {
      await module.use({ name: "glass.toml", map });
      showPanel("test");
    },
  });

  /** An answer about a driver that is no longer chosen is dropped. */
  async function change(name, body) {
    const asked = model.name;
    const answer = await request(name, body);
    if (asked === model.name) show(answer.picture);
  }

  function show(next) {
    picture = next;
    if (!model) return;
    const dark = isDark();
    ram.show(picture, model);
    for (const [index, path] of [...byId("glass").children].entries()) path.ariaPressed = dark(shapes[index].dot);
  }

  async function showModule(facts, chosen) {
    const drawing = facts?.drawing ?? NO_GLASS;
    if (model && model.name !== chosen.name) picture = null;
    model = chosen;
    shapes = drawing.shapes;
    drawGlass(byId("glass"), drawing, ({ dot, name }) => ({
      "data-dot": dotKey(dot),
      "aria-label": name,
      click: () => toggle(dot),
    }));
    byId("lcd-no-map").hidden = Boolean(facts);
    ram.name(shapes);
    text.offer(facts);
    show(picture);
    test.offer((await post("lcd/steps", module.body(), module.query())).steps);
  }

  /** The icons that are dark stay so, since a click on the glass is how they are chosen. */
  function showText() {
    const dark = isDark();
    const icons = shapes.filter(({ name, dot }) => picture?.source === "sent" && name.startsWith("icon ") && dark(dot));
    return change("text", { ...text.request(), icons: icons.map(({ name }) => name.slice("icon ".length)) });
  }

  function load() {
    loaded = module.load().then((offer) => mapping.offer(offer.cells));
    loaded.catch(() => {
      loaded = null;
    });
    return loaded;
  }

  arrowKeys(byId("glass"), "path");
  onSubmit(byId("lcd-form"), () => attempt(showText));
  onClick("lcd-read", () => change("read"));
  onClick("lcd-fill", () => change("fill", { on: true }));
  onClick("lcd-clear", () => change("fill", { on: false }));
  onClick("lcd-to-test", () => showPanel("test"));
  onClick("lcd-to-mapping", () => showPanel("mapping"));
  onChoice(() => show(null));
  showPanel(recall("lcd-panel") ?? "test");

  return {
    connected: () => loaded && load(),
    async enter() {
      await (loaded ?? load());
      if (mayLookUnasked() && !picture) await change("read");
    },
  };
}

function showPanel(name) {
  remember("lcd-panel", name, { thisTab: true });
  byId("lcd-display").hidden = byId("lcd-testing").hidden = name !== "test";
  byId("lcd-needs").classList.toggle("idle", name !== "test");
  byId("mapping").hidden = name !== "mapping";
  byId("lcd-to-test").ariaPressed = name === "test";
  byId("lcd-to-mapping").ariaPressed = name === "mapping";
}
