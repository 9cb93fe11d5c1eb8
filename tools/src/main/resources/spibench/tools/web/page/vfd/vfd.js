/** The VFD view. The tube cannot be read, so each change sends the whole of text, icons and dimming. */
import { get } from "../core/api.js";
import { byId, onSubmit } from "../core/dom.js";
import { onChoice, useBridge } from "../frame/bench.js";
import { attempt, onClick } from "../frame/notice.js";
import { testPanel } from "../test/test.js";
import { glyphEditor } from "./editor.js";
import { drawTube, showGlow } from "./tube.js";

export function vfdView() {
  const text = byId("vfd-text");
  const dim = byId("vfd-dim");
  let icons = new Set();
  let drawn = false;

  async function send() {
    const { picture } = await useBridge("vfd/show", { text: text.value, icons: [...icons], dim: dim.valueAsNumber });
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
      const { glyphs } = await useBridge("vfd/glyph", { slot, pattern });
      editor.show(glyphs);
      if (text.value.includes(`{${slot}}`)) await send();
    },
    insert(slot) {
      text.value += `{${slot}}`;
      return send();
    },
  });

  testPanel("vfd", () => useBridge("vfd/test"), showGlow);
  onSubmit(byId("vfd-form"), () => attempt(send));
  onClick("vfd-clear", () => {
    text.value = "";
    icons.clear();
    return send();
  });
  dim.addEventListener("input", showLevel);
  dim.addEventListener("change", () => attempt(send));
  onChoice(() => drawn && attempt(load));

  /** Goes on from what was last shown through the chosen bridge. */
  async function load() {
    const { face, brightest, shown, glyphs } = await get("vfd", { bridge: byId("bridge").value });
    text.value = shown.text;
    icons = new Set(shown.icons);
    dim.max = brightest;
    dim.value = shown.dim;
    showLevel();
    editor.show(glyphs);
    if (drawn) return showGlow(shown.picture);
    drawn = true;
    drawTube(face, (icon) => attempt(() => toggle(icon)), shown.picture);
  }

  return { enter: () => drawn || load() };
}
