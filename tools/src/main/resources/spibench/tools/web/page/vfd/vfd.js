/** The VFD view. The tube cannot be read, so each change sends the whole of text, icons and dimming. */
import { get } from "../core/api.js";
import { byId, onSubmit } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";
import { say } from "../core/labels.js";
import { recall, remember } from "../core/store.js";
import { onChoice, useBridge } from "../frame/bench.js";
import { showWiring } from "../frame/help.js";
import { currentJob } from "../frame/live.js";
import { attempt, onClick } from "../frame/notice.js";
import { testPanel } from "../test/test.js";
import { glyphEditor } from "./editor.js";
import { drawTube, showGlow } from "./tube.js";

export function vfdView() {
  const text = byId("vfd-text");
  const dim = byId("vfd-dim");
  const model = byId("vfd-model");
  let icons = new Set();
  let drawn = null;

  const request = (name, body) => useBridge(`vfd/${name}`, body, { model: model.value });

  async function send() {
    const { picture } = await request("show", { text: text.value, icons: [...icons], dim: dim.valueAsNumber });
    showGlow(picture);
  }

  async function toggle(icon) {
    const flip = () => icons.delete(icon) || icons.add(icon);
    flip();
    await send().catch((failure) => {
      flip();
      throw failure;
    });
  }

  const showLevel = () => {
    byId("vfd-level").value = dim.value;
  };

  const editor = glyphEditor({
    async store(slot, pattern) {
      const { glyphs } = await request("glyph", { slot, pattern });
      editor.show(glyphs);
      if (text.value.includes(`{${slot}}`)) await send();
    },
    insert(slot) {
      text.value += `{${slot}}`;
      return send();
    },
  });

  const reload = () => drawn && attempt(load, { keepNotice: true });
  const test = testPanel("vfd", { start: (steps) => request("test", steps), showPicture: showGlow, ended: reload });
  arrowKeys(byId("tube"), "[data-icon]");
  onClick("vfd-wiring", () => showWiring(model.value));
  model.addEventListener("change", () => {
    remember("vfd-model", model.value);
    attempt(load);
  });
  onSubmit(byId("vfd-form"), () => attempt(send));
  onClick("vfd-clear", () => {
    text.value = "";
    icons.clear();
    return send();
  });
  dim.addEventListener("input", showLevel);
  dim.addEventListener("change", () => attempt(send));
  onChoice(reload);

  /** Goes on from what was last shown on this model through the chosen bridge. */
  async function load() {
    const offer = await get("vfd", { bridge: byId("bridge").value, model: model.value || recall("vfd-model") });
    const { shown, face } = offer;
    if (model.options.length === 0) model.append(...offer.models.map((name) => new Option(name, name)));
    model.value = offer.model;
    text.value = shown.text;
    icons = new Set(shown.icons);
    dim.max = offer.brightest;
    dim.value = shown.dim;
    showLevel();
    editor.show(offer.glyphs);
    test.offer(offer.steps);
    say(byId("vfd-hint"), face.icons.length ? "vfd.click" : "vfd.other-supplies");
    if (drawn !== offer.model) drawTube(face, (icon) => attempt(() => toggle(icon)));
    drawn = offer.model;
    const job = currentJob();
    showGlow(job?.running && job.kind === "vfd-test" ? job.result?.picture : shown.picture);
  }

  return { connected: reload, enter: () => drawn || load() };
}
