/** Where the glyphs come from: the chip, a dump or the last build, and with which map. */
import { get, post } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { onFile } from "../core/files.js";
import { say } from "../core/labels.js";
import { keepField, recall, remember } from "../core/store.js";
import { useBridge } from "../frame/bench.js";
import { attempt, onClick, showWarnings } from "../frame/notice.js";

const LOADED = "loaded";
const KEPT = "font-source";

/** `dump` and `map` have a `name` and the server's `id`. A map that the page made has its `text` too. */
const state = { kind: "chip", dump: null, map: null, mapChoice: "", ...recall(KEPT) };
let shipped = [];
let build = null;
let changed;

export const sourceKind = () => state.kind;

export const hasSource = () => ({ chip: true, dump: state.dump, build })[state.kind];

/** The part of a request's query that names the source. */
export function sourceQuery() {
  if (state.kind === "build") return { build };
  return {
    dump: state.kind === "dump" && state.dump?.id,
    map: state.mapChoice === LOADED ? state.map.id : state.mapChoice,
  };
}

/** Sends a text file in the encoding that the user has chosen. */
export const postText = (path, file) => post(path, file, { name: file.name, encoding: byId("font-encoding").value });

/** Makes a request about the source's fonts. A map that the page made is sent again if the server has lost it. */
export async function readFonts(path, body) {
  try {
    return await request(path, body);
  } catch (failure) {
    if (failure.code !== "stale" || state.kind === "build" || state.mapChoice !== LOADED || !state.map.text)
      throw failure;
    await storeMap(state.map.name, state.map.text);
    return request(path, body);
  }
}

async function request(path, body) {
  if (state.kind === "chip") return useBridge(path, body, sourceQuery());
  const answer = await post(path, body, sourceQuery());
  showWarnings(answer);
  return answer;
}

/** Shows a source through a map that a scan or a build has made. */
export async function useMap(kind, name, text) {
  await storeMap(name, text);
  await change({ kind }, { asked: true });
}

export async function useBuild(id) {
  build = id;
  if (state.kind === "build") await changed({ asked: true });
}

/** `listener` hears each change. `asked` says that the user has asked to see the fonts, so the bridge may be used. */
export function startSource(listener) {
  changed = listener;
  keepField(byId("font-encoding"), { thisTab: true });
  for (const button of byId("font-source").children) {
    button.addEventListener("click", () => attempt(() => change({ kind: button.value })));
  }
  byId("font-map").addEventListener("change", ({ target }) => attempt(() => change({ mapChoice: target.value })));
  onButtonFile("font-dump", "font-dump-file", async (file) => {
    const { id } = await post("fonts/dump", file, { name: file.name });
    // A map that the page made belongs to something else.
    const mapChoice = state.mapChoice === LOADED && state.map.text ? "" : state.mapChoice;
    await change({ dump: { id, name: file.name }, mapChoice });
  });
  onButtonFile("font-map-open", "font-map-file", async (file) => {
    const { id } = await postText("fonts/map", file);
    await change({ map: { id, name: file.name }, mapChoice: LOADED }, { asked: true });
  });
  show();
}

export async function loadShippedMaps() {
  shipped = (await get("fonts/maps")).maps;
  show();
}

/** Makes a button choose a file through a hidden input. */
export function onButtonFile(button, input, work) {
  onClick(button, () => byId(input).click());
  onFile(input, work);
}

async function storeMap(name, text) {
  const { id } = await post("fonts/map", new Blob([text]), { name, encoding: "utf-8" });
  keep({ map: { id, name, text }, mapChoice: LOADED });
}

function keep(changes) {
  remember(KEPT, Object.assign(state, changes), { thisTab: true });
}

function change(changes, how = {}) {
  keep(changes);
  show();
  return changed(how);
}

function show() {
  for (const button of byId("font-source").children) button.ariaPressed = button.value === state.kind;
  for (const part of document.querySelectorAll("[data-sources]")) {
    part.hidden = !part.dataset.sources.split(" ").includes(state.kind);
  }
  byId("font-dump-name").textContent = state.dump?.name ?? "";
  byId("font-scan").ariaDisabled = !hasSource();
  byId("font-map").replaceChildren(
    say(html("option", { value: "" }), "fonts.own-map"),
    ...(state.map ? [new Option(state.map.name, LOADED)] : []),
    ...shipped.map((name) => new Option(name, name)),
  );
  byId("font-map").value = state.mapChoice;
}
