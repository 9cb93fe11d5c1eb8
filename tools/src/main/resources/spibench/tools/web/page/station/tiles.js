/** A tile for each socket. Each state has its own word and shape, so colour is never the only sign. */
import { byId, html, svg } from "../core/dom.js";
import { percent } from "../core/format.js";
import { say } from "../core/labels.js";
import { paragraph, tell } from "../frame/dialog.js";
import { causeLabel } from "../frame/notice.js";

import { showQuestion, verdictButton } from "../test/question.js";

const RING = "M24 3a21 21 0 1 0 .01 0Z";

const SHAPES = {
  opening: "M10 24h1M23.500 24h1M37 24h1",
  offline: "M24 5 45 42H3ZM24 19v11M24 36v.1",
  empty: "M24 5v22M15 19l9 9 9-9M6 30v12h36V30",
  seating: "M6 30v12h36V30M15 22h18v11H15Z",
  busy: "M11 4h26M11 44h26M14 4c0 16 20 24 20 40M34 4c0 16-20 24-20 40",
  pass: `${RING}M13 25l8 8 14-16`,
  rechecked: "M40 24a16 16 0 1 1-5-12M36 3v10H26",
  scan: "M5 10v28M12 10v28M21 10v28M27 10v28M36 10v28M43 10v28",
  disabled: `${RING}M9 9l30 30`,
  fail: "M15 3h18l12 12v18L33 45H15L3 33V15ZM16 16l16 16M32 16 16 32",
  interrupted: "M5 5h38v38H5ZM19 16v16M29 16v16",
  stopped: "M24 4v20M13 11a18 18 0 1 0 22 0",
};
const shown = new WeakMap();

/** A socket of a line that has not run yet. */
export const waitingSocket = (socket) => ({ socket, state: "stopped", progress: 0, totals: { passed: 0, failed: 0 } });

export function showTiles({ sockets, stage, questions }) {
  const tiles = byId("tiles");
  tiles.hidden = sockets.length === 0;
  if (tiles.children.length !== sockets.length) {
    tiles.replaceChildren(...sockets.map(blankTile));
    tiles.style.setProperty("--columns", columnsFor(sockets.length));
    tiles.style.setProperty("--rows", Math.ceil(sockets.length / columnsFor(sockets.length)));
  }
  for (const [index, socket] of sockets.entries()) {
    fill(tiles.children[index], socket, stage === "stopped");
    ask(tiles.children[index], questions[socket.socket]);
  }
}

const columnsFor = (count) => (count === 8 ? 4 : Math.ceil(Math.sqrt(count)));

function blankTile() {
  const verdict = (name, look, key) => verdictButton(say(html("button", { type: "button", class: look }), key), name);
  const part = (tag, name, ...children) => html(tag, { class: `tile-${name}` }, ...children);
  const open = ({ target, currentTarget }) => target.closest(".tile-question") || showDetail(shown.get(currentTarget));
  return html(
    "article",
    { class: "tile", click: open },
    part("div", "head", part("h3", "socket"), part("span", "count")),
    part(
      "div",
      "state",
      svg("svg", { viewBox: "0 0 48 48", "aria-hidden": true }, svg("path")),
      part("strong", "word"),
    ),
    part(
      "div",
      "foot",
      part("progress", "progress"),
      part("p", "last"),
      part("p", "note"),
      part("p", "serial"),
      say(html("button", { type: "button", class: "tile-details" }), "unit.details"),
    ),
    part(
      "div",
      "question",
      html("p", { class: "tile-expectation", tabindex: 0 }),
      html("img", { class: "expected-picture", alt: "" }),
      part("div", "verdicts", verdict("pass", "good", "test.pass"), verdict("fail", "danger", "test.fail")),
    ),
  );
}

function fill(tile, socket, stopped) {
  // A stopped line no longer sees units change, so its tiles must not go on saying PASS.
  const state = stopped ? "stopped" : socket.state;
  const last = ["stopped", "empty"].includes(state) ? lastOutcome(socket) : null;
  const part = (name) => tile.querySelector(`.tile-${name}`);
  const working = state === "busy" && (socket.phase || socket.progress > 0);
  tile.dataset.state = state;
  tile.dataset.last = last ?? "";
  say(part("last"), last && `tile.last-${last}`);
  shown.set(tile, socket);
  part("details").hidden = !socket.cause;
  tile.querySelector("path").setAttribute("d", SHAPES[state]);
  part("socket").textContent = socket.socket;
  part("count").textContent = `✓ ${socket.totals.passed}  ✕ ${socket.totals.failed}`;
  say(part("word"), `state.${state}`);
  say(part("note"), ...note(socket, state));
  part("progress").hidden = !working;
  part("progress").value = socket.progress;
  part("serial").textContent = socket.serial ?? "";
}

/** A display's pattern takes the place of the state while it waits for a verdict. */
function ask(tile, question) {
  const panel = tile.querySelector(".tile-question");
  panel.hidden = !question;
  if (!question) return;
  panel.dataset.question = question.id;
  panel.dataset.step = question.step;
  showQuestion(tile.querySelector(".tile-expectation"), tile.querySelector(".expected-picture"), question);
}

/** A unit that lost its contact looks like an empty socket, so its failure has to stay in sight. */
function lastOutcome({ state, cause }) {
  if (state === "pass") return "passed";
  if (state === "rechecked") return "rechecked";
  if (state === "interrupted" || cause === "cancelled") return "interrupted";
  return state === "fail" || (state === "empty" && cause) ? "failed" : null;
}

function showDetail({ socket, serial, cause, message }) {
  if (!cause) return;
  const lines = [[...causeLabel(cause)], [message], ...(serial ? [["tile.serial", serial]] : [])];
  tell({ name: "unit", title: ["tile.socket", socket], body: lines.map((line) => paragraph(...line)) });
}

function note({ cause, phase, progress }, state) {
  if (state === "busy") return phase ? [`tile.${phase}`, percent(progress)] : [null];
  if (state === "rechecked") return ["tile.rechecked"];
  if (state === "scan") return ["tile.scan"];
  if (cause) return causeLabel(cause);
  return [state === "empty" ? "tile.empty" : null];
}
