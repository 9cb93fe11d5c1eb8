/**
 * The two buffers: the file that was opened, and the dump that was read. Neither replaces the other, both outlive a
 * reload, and nothing unsaved is dropped without a question.
 */
import { Problem, post, postForFile } from "../core/api.js";
import { dropBlob, keepBlob, keptBlob } from "../core/blobs.js";
import { save } from "../core/dom.js";
import { hex, parseAddress } from "../core/format.js";
import { recall, remember } from "../core/store.js";
import { ask, paragraph } from "../frame/dialog.js";
import { showWarnings } from "../frame/notice.js";
import { compare } from "./compare.js";
import { Contents } from "./contents.js";

const ENDINGS = { raw: "bin", hex: "hex", srec: "srec" };

/**
 * A buffer has its `contents`, and what is `known` of it: its `name`, the `key` of its kept blob, its `edits`, and those
 * edits as they were last `saved`. A file also has its `source`, and a `fault` in place of contents if it cannot be placed.
 */
export const buffers = { file: null, dump: null };

const editsOf = (buffer) => buffer.contents?.edits ?? buffer.known.edits;

const isUnsaved = (buffer) => Boolean(buffer) && JSON.stringify(editsOf(buffer)) !== buffer.known.saved;

export function keepBuffers() {
  for (const [kind, buffer] of Object.entries(buffers)) {
    remember(`chip-${kind}`, buffer && { ...buffer.known, edits: editsOf(buffer) }, { thisTab: true });
  }
}

export function warnBeforeLeaving() {
  addEventListener("beforeunload", (event) => Object.values(buffers).some(isUnsaved) && event.preventDefault());
}

/** Brings back what this tab held before a reload. The file must still be placed. */
export async function recallBuffers() {
  for (const kind of Object.keys(buffers)) {
    const known = recall(`chip-${kind}`);
    const blob = known?.key && (await keptBlob(known.key));
    if (!blob) continue;
    buffers[kind] = kind === "file" ? { known, source: blob } : await dumpOf(known, blob);
  }
}

export async function adoptFile(source) {
  if (isUnsaved(buffers.file) && !(await mayDrop(buffers.file))) return false;
  // A new file starts with no offset, since one that is left over would move it.
  await replace(
    "file",
    { source, known: { name: source.name, offset: "", skip: "", format: "", edits: [], saved: "[]" } },
    source,
  );
  return true;
}

/** Has the server read the file and place it on this chip, unless that is done. */
export async function placeFile(chip) {
  const file = buffers.file;
  if (!file) return;
  const { name, offset, skip, format } = file.known;
  const wanted = JSON.stringify([chip, offset, skip, format]);
  if (file.contents && file.placed === wanted) return;
  file.known.edits = editsOf(file);
  file.contents = file.fault = null;
  file.placed = wanted;

  try {
    const query = { ...chip, name, format, offset: number(offset), skip: number(skip) };
    const answer = await post("chip/open", file.source, query);
    if (file.placed !== wanted) return;
    showWarnings(answer);
    file.contents = withEdits(Contents.ofRuns(decoded(answer.runs)), "file", file.known);
  } catch (failure) {
    file.fault = failure.detail;
    throw failure;
  }
}

/** Another `format` or `skip` gives other bytes, so edits cannot stay. */
export async function readFileAs(settings) {
  const file = buffers.file;
  if (isUnsaved(file) && !(await mayDrop(file))) return;
  Object.assign(file, { contents: null, known: { ...file.known, ...settings, edits: [], saved: "[]" } });
}

export async function adoptDump(blob, { probe, range }) {
  const part = range.length < probe.size ? `-${hex(range.start, 6)}` : "";
  const name = `${probe.chip.toLowerCase().replace(/[^\w-]+/g, "_")}${part}.bin`;
  const dump = await dumpOf(
    { name, chip: probe.chip, uid: probe.uid, start: range.start, time: Date.now(), edits: [] },
    blob,
  );
  const old = buffers.dump;
  if (isUnsaved(old) && !addsNothing(old.contents, dump.contents) && !(await mayDrop(old))) return;
  await replace("dump", dump, blob);
}

/** False if the user chose no format. */
export async function saveBuffer(buffer) {
  const { contents, known } = buffer;
  const format = await ask({
    name: "save",
    title: ["save.title", known.name],
    body: [paragraph("save.formats")],
    choices: ["srec", "hex", "raw"].map((value) => ({
      value,
      key: `format.${value}`,
      look: value === "raw" ? "primary" : "",
    })),
  });
  if (!format) return false;
  const blob =
    format === "raw"
      ? new Blob([contents.bytes])
      : await postForFile("chip/save", contents.upload(contents, { asRuns: true }).body, { as: format });
  save(blob, `${known.name.replace(/\.[^.]*$/, "")}.${ENDINGS[format]}`);
  known.saved = JSON.stringify(contents.edits);
  return true;
}

export async function closeBuffer(kind) {
  if (!isUnsaved(buffers[kind]) || (await mayDrop(buffers[kind]))) await replace(kind, null);
}

export const unsavedKinds = () => Object.keys(buffers).filter((kind) => isUnsaved(buffers[kind]));

async function replace(kind, buffer, blob) {
  if (buffers[kind]?.known.key) await dropBlob(buffers[kind].known.key);
  if (buffer) buffer.known.key = await keepBlob(blob);
  buffers[kind] = buffer;
}

async function mayDrop(buffer) {
  const choice = await ask({
    name: "unsaved",
    title: ["unsaved.title", buffer.known.name],
    body: [paragraph(buffer.source ? "unsaved.file" : "unsaved.dump")],
    choices: [
      { value: "discard", key: "unsaved.discard", look: "danger" },
      ...(buffer.contents ? [{ value: "save", key: "chip.save", look: "primary" }] : []),
    ],
  });
  return choice === "discard" || (choice === "save" && saveBuffer(buffer));
}

function number(text) {
  if (!text) return null;
  if (Number.isNaN(parseAddress(text))) throw new Problem({ code: "bad-input", detail: ["chip.not-an-address", text] });
  return parseAddress(text);
}

function addsNothing(old, next) {
  const { common, different } = compare(old, next);
  return (common === old.length && different === 0) || !old.bytes.some((value) => value !== 0xff);
}

async function dumpOf(known, blob) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  return { known, contents: withEdits(new Contents(known.start, bytes), "dump", known) };
}

function withEdits(contents, kind, { edits }) {
  for (const edit of edits) contents.apply(edit);
  return Object.assign(contents, { kind });
}

function decoded(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
