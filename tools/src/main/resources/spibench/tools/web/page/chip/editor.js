/** The tools around the hex view: go to, find, the differences, editing and undo. */
import { byId, onSubmit } from "../core/dom.js";
import { address, hex, parseAddress } from "../core/format.js";
import { say } from "../core/labels.js";
import { nextDifference, nextMatch } from "./compare.js";
import { hexView } from "./hex.js";

/** `edited` hears each change of the bytes. */
export function hexEditor(edited) {
  const view = hexView({ moved: showCursor, edited });
  let contents = null;
  let other = null;

  function showCursor() {
    const [value, counterpart] = [contents, other].map((each) => each?.at(view.cursor()));
    byId("hex-cursor").textContent = address(view.cursor());
    byId("hex-bytes").value = value === undefined ? "" : hex(value, 2);
    const differs = value !== undefined && counterpart !== undefined && counterpart !== value;
    say(byId("hex-note"), differs && `hex.in-${other.kind}`, differs && hex(counterpart, 2));
  }

  /** Says what is wrong with a field, or that nothing is. */
  function check(field, valid, key) {
    field.ariaInvalid = !valid;
    if (!valid) say(byId("hex-note"), key);
    return valid;
  }

  function find(direction) {
    const field = byId("hex-find");
    const pattern =
      byId("hex-find-as").value === "text" ? [...new TextEncoder().encode(field.value)] : parseBytes(field.value);
    if (!check(field, pattern.length > 0, "hex.not-bytes")) return;
    const found = nextMatch(contents, pattern, view.cursor(), direction);
    if (check(field, found !== undefined, "hex.not-found")) view.goTo(found, pattern.length);
  }

  function toDifference(direction, from = view.cursor()) {
    const found = other ? nextDifference(contents, other, from, direction) : undefined;
    if (found !== undefined) view.goTo(found);
  }

  function afterChange(changed) {
    if (changed === undefined) return;
    view.goTo(changed);
    edited();
  }

  onSubmit(byId("hex-go"), () => {
    const target = parseAddress(byId("hex-address").value);
    if (check(byId("hex-address"), target >= contents.start && target < contents.end, "hex.outside")) view.goTo(target);
  });
  onSubmit(byId("hex-search"), () => find(1));
  onSubmit(byId("hex-edit"), () => {
    const field = byId("hex-bytes");
    const bytes = parseBytes(field.value);
    if (
      check(field, bytes.length > 0, "hex.not-bytes") &&
      check(field, contents.edit(view.cursor(), bytes), "hex.outside")
    ) {
      afterChange(view.cursor() + bytes.length);
      field.select();
    }
  });
  const actions = {
    "hex-find-back": () => find(-1),
    "hex-previous": () => toDifference(-1),
    "hex-next": () => toDifference(1),
    "hex-undo": () => afterChange(contents.undo()),
    "hex-redo": () => afterChange(contents.redo()),
  };
  for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
  byId("hex-rows").addEventListener("keydown", (event) => {
    const id = { z: event.shiftKey ? "hex-redo" : "hex-undo", y: "hex-redo", f: "hex-find", g: "hex-address" }[
      event.key.toLowerCase()
    ];
    if (!id || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (actions[id]) actions[id]();
    else byId(id).focus();
  });

  function show(shown, compared) {
    contents = shown;
    other = compared;
    for (const id of ["hex", "hex-tools", "hex-status"]) byId(id).hidden = !contents;
    byId("hex-empty").hidden = Boolean(contents);
    view.show(contents, other);
    if (!contents) return;
    byId("hex-undo").ariaDisabled = contents.edits.length === 0;
    byId("hex-redo").ariaDisabled = contents.undone.length === 0;
    showCursor();
  }

  return { show, goTo: view.goTo, toFirstDifference: () => toDifference(1, -1) };
}

/** Reads `DE AD`, `dead` or `0xDE, 0xAD`; empty for anything else. */
function parseBytes(text) {
  const words = text
    .normalize("NFKC")
    .replace(/0x/gi, "")
    .split(/[\s,]+/)
    .filter(Boolean);
  if (!words.every((word) => /^([\da-f]{2})+$/i.test(word))) return [];
  return words.flatMap((word) => word.match(/../g)).map((pair) => Number.parseInt(pair, 16));
}
