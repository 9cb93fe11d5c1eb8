/** Builds a font again after each change of the form, so the preview always shows what would be written. */

import { planWrite } from "../chip/plan.js";
import { download, Problem, post } from "../core/api.js";
import { byId, html, onSubmit, save } from "../core/dom.js";
import { parseAddress, size, span } from "../core/format.js";
import { label, nameElement, say } from "../core/labels.js";
import { keepField, recall, remember } from "../core/store.js";
import { chosen } from "../frame/bench.js";
import { caution, paragraph } from "../frame/dialog.js";
import { attempt, onClick } from "../frame/notice.js";
import { saveMap } from "./scan.js";
import { onButtonFile, postText, useBuild, useMap } from "./source.js";

const KEPT = "font-typefaces";
const ACTIONS = ["build-write", "build-save", "build-save-map"];
const TYPING_PAUSE_MS = 300;
const field = (name) => byId(`build-${name}`);
let typefaces = recall(KEPT) ?? [];
let built = null;
let version = 0;
let running = Promise.resolve();
let typing;

export function startBuild() {
  const form = byId("build-form");
  for (const control of form.querySelectorAll("textarea, select, input:not([type=file])")) {
    keepField(control, { thisTab: true });
  }
  form.addEventListener("input", (event) => event.target.type === "file" || edited());
  onSubmit(form, edited);
  onButtonFile("typeface", "typeface-file", async (file) => {
    const { id, name } = await post("fonts/typeface", file, { name: file.name });
    await useTypefaces([...typefaces, { id, name }]);
  });
  onButtonFile("build-list", "build-list-file", async (file) => {
    const { characters } = await postText("fonts/characters", file);
    field("characters").value = distinct(field("characters").value + characters);
    field("characters").dispatchEvent(new Event("change"));
    await rebuild();
  });
  const whenBuilt = (id, work) => onClick(id, () => built && work(built));
  whenBuilt("build-save", async (font) => save(await imageOf(font), "font.bin"));
  whenBuilt("build-save-map", (font) => saveMap("font.map.toml", font.map));
  whenBuilt("build-write", async (font) => {
    const written = await planWrite(await imageOf(font), { name: "font.bin", offset: font.range.start, format: "raw" });
    if (written) await useMap("chip", "font.map.toml", font.map);
  });
  showTypefaces();
  setBuilt(null);
}

/** Builds once the build before has ended, unless the form has changed again by then. */
export function rebuild() {
  const mine = outdate();
  const result = running.then(() => mine === version && build(mine));
  running = result.catch(() => {});
  return result;
}

function edited() {
  outdate();
  typing = setTimeout(() => attempt(rebuild), TYPING_PAUSE_MS);
}

/** From here on, the last build cannot be saved or written. */
function outdate() {
  clearTimeout(typing);
  setBuilt(null);
  return ++version;
}

async function build(mine) {
  let answer = null;
  let report = [];
  if (typefaces.length > 0) {
    field("result").replaceChildren(paragraph("font-build.working"));
    try {
      answer = await post("fonts/build", request(), { chip: chosen().chip });
      report = [
        paragraph("font-build.result", size(answer.range.length), span(answer.range)),
        ...answer.fonts.map(tableLine),
      ];
    } catch (failure) {
      if (!failure.detail) throw failure;
      report = [caution(...failure.detail)];
    }
  }
  if (mine !== version) return;
  field("result").replaceChildren(...report);
  setBuilt(answer);
  await useBuild(answer?.id);
}

function request() {
  const number = (name) => (field(name).value === "" ? null : field(name).valueAsNumber);
  const offset = field("offset").value.trim() === "" ? null : parseAddress(field("offset").value);
  if (offset !== null && !(offset >= 0)) throw new Problem({ code: "bad-input", detail: ["font-build.bad-offset"] });
  const traditional = field("chinese").value === "traditional";
  return {
    typefaces: typefaces.map(({ id }) => id),
    characters: distinct(field("characters").value),
    sets: [field("latin").value, traditional ? "gb2312" : field("chinese").value].filter(Boolean),
    ranges: field("ranges")
      .value.normalize("NFKC")
      .replace(/\s*-\s*/g, "-")
      .split(/[\s,;]+/)
      .filter(Boolean),
    traditional,
    height: number("height"),
    width: number("width"),
    layout: field("layout").value,
    crop: field("crop").checked,
    offset,
  };
}

const distinct = (text) => [...new Set(text)].join("");

const imageOf = (font) => download(`fonts/image/${font.id}`);

const tableLine = ({ name, width, height, glyphs, remarks }) =>
  html(
    "p",
    { class: "muted" },
    label("font-build.table", name, width, height, glyphs),
    ...remarks.map((remark) => say(html("span", { class: "remark" }), remark)),
  );

function setBuilt(answer) {
  built = answer;
  for (const id of ACTIONS) byId(id).ariaDisabled = !answer;
}

function useTypefaces(list) {
  typefaces = list;
  remember(KEPT, list, { thisTab: true });
  showTypefaces();
  return rebuild();
}

function showTypefaces() {
  const item = (typeface) => {
    const click = () => {
      byId("typeface").focus();
      attempt(() => useTypefaces(typefaces.filter((other) => other !== typeface)));
    };
    const remove = nameElement(html("button", { type: "button", click }, "✕"), "font-build.remove", typeface.name);
    return html("li", {}, html("span", {}, typeface.name), remove);
  };
  byId("typefaces").replaceChildren(...typefaces.map(item));
}
