/** Shows the file or the dump: its bytes, its facts, and how it differs from the other. */
import { byId } from "../core/dom.js";
import { showFacts } from "../core/facts.js";
import { address, hex, moment, parseAddress, size, span } from "../core/format.js";
import { label, say } from "../core/labels.js";
import { recall, remember } from "../core/store.js";
import { attempt, onClick } from "../frame/notice.js";
import { buffers, closeBuffer, keepBuffers, readFileAs, unsavedKinds } from "./buffers.js";
import { compare } from "./compare.js";
import { hexEditor } from "./editor.js";

/** Summing 16 MiB after every key would slow the typing. */
const SUM_AFTER_MS = 200;

/** `changed` hears that the user has changed a buffer, and `place` places the file again. */
export function bufferPanel({ changed, place }) {
  let kind = recall("chip-shown") ?? "dump";
  let summing;
  const editor = hexEditor(() => {
    show(kind, { later: true });
    changed();
  });

  function show(wanted = kind, { later } = {}) {
    const otherThan = (name) => (name === "file" ? "dump" : "file");
    kind = buffers[wanted] || !buffers[otherThan(wanted)] ? wanted : otherThan(wanted);
    const buffer = buffers[kind];
    // Against an old dump, a file that has just been written would look wrong.
    const other = kind === "file" && buffers.dump?.known.outdated ? null : buffers[otherThan(kind)]?.contents;
    remember("chip-shown", kind, { thisTab: true });
    keepBuffers();
    for (const name of Object.keys(buffers)) {
      const tab = say(
        byId(`show-${name}`),
        unsavedKinds().includes(name) ? `buffer.${name}-unsaved` : `buffer.${name}`,
      );
      Object.assign(tab, { disabled: !buffers[name], ariaPressed: Boolean(buffer) && name === kind });
    }
    editor.show(buffer?.contents, other);
    say(byId("hex-empty"), ...(buffer?.fault ?? [buffer ? null : "hex.empty"]));
    byId("buffer").hidden = !buffer;
    if (buffer) showOrigin(buffer);
    clearTimeout(summing);
    if (later) summing = setTimeout(showSums, SUM_AFTER_MS, buffer, other);
    else showSums(buffer, other);
  }

  async function afterChange(change) {
    await change();
    changed();
    await place();
  }

  const settings = {
    offset: (text) => Object.assign(buffers.file.known, { offset: understood(text) }),
    skip: (text) => readFileAs({ skip: understood(text) }),
    format: (format) => readFileAs({ format }),
  };
  for (const [name, apply] of Object.entries(settings)) {
    const field = byId(`file-${name}`);
    const change = async () => {
      await apply(field.value);
      field.value = buffers.file.known[name];
    };
    field.addEventListener("change", () => attempt(() => afterChange(change)));
  }
  onClick("buffer-close", () => afterChange(() => closeBuffer(kind)));
  for (const name of Object.keys(buffers)) onClick(`show-${name}`, () => show(name));

  return { show, shown: () => buffers[kind], goTo: editor.goTo, toFirstDifference: editor.toFirstDifference };
}

function showOrigin({ known, source }) {
  byId("buffer-name").textContent = known.name;
  byId("file-form").hidden = !source;
  byId("buffer-old").hidden = !known.outdated;
  if (!source) return;
  for (const name of ["offset", "skip", "format"]) {
    if (document.activeElement !== byId(`file-${name}`)) byId(`file-${name}`).value = known[name];
  }
}

/** An address is shown back as it was understood. */
function understood(text) {
  const value = parseAddress(text);
  return Number.isNaN(value) ? text.trim() : `${value < 0 ? "-" : ""}${address(Math.abs(value))}`;
}

function showSums(buffer, other) {
  const contents = buffer?.contents;
  const compared = contents && other && compare(contents, other);
  byId("hex-differences").hidden = !compared;
  if (compared) {
    const { common, different } = compared;
    const outcome = different ? "hex.different" : "hex.same";
    const key = common ? `${outcome}${buffers.dump.known.outdated ? "-old" : ""}` : "hex.apart";
    say(byId("hex-count"), key, different, common).dataset.verdict = different ? "fail" : "";
    byId("hex-previous").hidden = byId("hex-next").hidden = !different;
  }
  const facts = contents && [
    ["buffer.read", buffer.known.time && `${buffer.known.chip}, ${moment(buffer.known.time)}`],
    ["write.place", span(contents)],
    [
      "buffer.size",
      contents.ranges.length > 1
        ? label("buffer.runs", size(contents.size()), contents.ranges.length)
        : size(contents.size()),
    ],
    ["buffer.crc", hex(contents.crc(), 8)],
    ["buffer.edits", contents.edits.length],
  ];
  showFacts(byId("buffer-facts"), facts ?? []);
}
