/** Bytes at their addresses, from a file or a chip, with the user's edits. */
import { crc32 } from "../core/crc.js";

const RUN_HEAD = 8;

export const overlap = (a, b) => {
  const start = Math.max(a.start, b.start);
  const length = Math.min(a.start + a.length, b.start + b.length) - start;
  return length > 0 ? { start, length } : null;
};

export class Contents {
  /** Each edit has its place `at`, counted from `start`, and the bytes `before` and `after` it. */
  edits = [];
  undone = [];

  /** `bytes` run from `start` to the last address, with FF where `ranges` have gaps. */
  constructor(start, bytes, ranges = [{ start, length: bytes.length }]) {
    Object.assign(this, { start, bytes, ranges, length: bytes.length, end: start + bytes.length });
  }

  /** Reads the server's form: for each run its address, its length and its bytes. */
  static ofRuns(data) {
    const view = new DataView(data.buffer);
    const runs = [];
    for (let at = 0; at < data.length; at += RUN_HEAD + runs.at(-1).length) {
      runs.push({ start: view.getUint32(at), length: view.getUint32(at + 4), from: at + RUN_HEAD });
    }
    const first = runs[0].start;
    const bytes = new Uint8Array(runs.at(-1).start + runs.at(-1).length - first).fill(0xff);
    for (const { start, length, from } of runs) bytes.set(data.subarray(from, from + length), start - first);
    return new Contents(first, bytes, runs);
  }

  /** What lies in the window, as a request's body and query; null if nothing does. */
  upload(window = this, { asRuns } = {}) {
    const parts = this.rangesIn(window);
    if (parts.length === 0) return null;
    if (parts.length === 1 && !asRuns) {
      return { body: new Blob([this.slice(parts[0])]), query: { format: "raw", offset: parts[0].start } };
    }
    const head = ({ start, length }) => {
      const view = new DataView(new ArrayBuffer(RUN_HEAD));
      view.setUint32(0, start);
      view.setUint32(4, length);
      return view;
    };
    return { body: new Blob(parts.flatMap((part) => [head(part), this.slice(part)])), query: { format: "runs" } };
  }

  rangesIn = (window) => this.ranges.map((range) => overlap(range, window)).filter(Boolean);

  slice = ({ start, length }) => this.bytes.subarray(start - this.start, start - this.start + length);

  size = () => this.ranges.reduce((sum, range) => sum + range.length, 0);

  crc = () => crc32(this.ranges.map(this.slice));

  /** The byte at this address, or undefined in a gap. */
  at(address) {
    let [low, high] = [0, this.ranges.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.ranges[middle].start <= address) low = middle;
      else high = middle;
    }
    const { start, length } = this.ranges[low];
    return address >= start && address < start + length ? this.bytes[address - this.start] : undefined;
  }

  /** False if a byte would lie in a gap or past the end. With `amend` it joins the last edit, for a byte's second digit. */
  edit(address, after, { amend } = {}) {
    if (after.some((_, index) => this.at(address + index) === undefined)) return false;
    if (amend) this.undo();
    const before = [...this.slice({ start: address, length: after.length })];
    this.undone = [];
    this.apply({ at: address - this.start, before, after });
    return true;
  }

  apply(edit) {
    this.edits.push(edit);
    this.bytes.set(edit.after, edit.at);
    return this.start + edit.at;
  }

  /** Gives the address that changed, if any did. */
  undo() {
    const edit = this.edits.pop();
    if (!edit) return undefined;
    this.undone.push(edit);
    this.bytes.set(edit.before, edit.at);
    return this.start + edit.at;
  }

  redo = () => (this.undone.length ? this.apply(this.undone.pop()) : undefined);

  isEdited = (address) =>
    this.edits.some(({ at, after }) => address - this.start >= at && address - this.start < at + after.length);
}
