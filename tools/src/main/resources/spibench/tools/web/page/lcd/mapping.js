/**
 * Maps unknown glass: the server lights one bit, and the user clicks the segment that darkened. The unfinished map stays
 * in this browser, so the work outlasts a reload and a restart.
 */
import { byId, html, onSubmit, range, save, svg } from "../core/dom.js";
import { arrowKeys } from "../core/grid.js";
import { say } from "../core/labels.js";
import { attempt, onClick } from "../frame/notice.js";
import { drawGlass } from "./glass.js";

const DRAFT = "glass-draft";

export function mappingPanel(request, showPicture, useMap) {
  let cellTypes = [];
  let state = null;
  let waiting = false;
  let discardArmed = false;

  /** A click that comes before the next dot is lit cannot be an answer about it, and is dropped. */
  async function step(action, element) {
    if (waiting) return;
    waiting = true;
    try {
      state = await request("map", { draft: localStorage.getItem(DRAFT), action, element });
      localStorage.setItem(DRAFT, state.draft);
      showPicture(state.picture);
      show(action === "show-line");
    } finally {
      waiting = false;
    }
  }

  function show(wholeLine) {
    const current = state?.current;
    armDiscard(false);
    say(byId("mapping-start"), localStorage.getItem(DRAFT) ? "mapping.resume" : "mapping.start");
    say(byId("mapping-status"), state ? "mapping.progress" : "mapping.about", state?.answered, state?.total);
    byId("mapping-question").hidden = !state;
    if (!state) return;
    byId("mapping-progress").value = state.answered / state.total;
    const prompt = wholeLine ? "mapping.prompt-line" : "mapping.prompt";
    say(byId("mapping-prompt"), current ? prompt : "mapping.complete", current?.seg, current?.com);
    byId("mapping-dot").hidden = !current || wholeLine;
    byId("mapping-rest").hidden = !current || !wholeLine;
    byId("mapping-back").disabled = state.answered === 0;
    byId("mapping-save").disabled = !state.finished;
    markNamed();
  }

  function drawCells() {
    const { drawing } = cellTypes[byId("mapping-type").selectedIndex];
    const count = byId("mapping-cells").checkValidity() ? byId("mapping-cells").valueAsNumber : 1;
    const cell = (number) =>
      drawGlass(svg("svg"), drawing, (shape) => {
        const name = shape.name.replace(/^\d+/, number);
        return { "aria-label": name, click: () => attempt(() => step("lit", name)) };
      });
    byId("mapping-glass").replaceChildren(
      ...range(count).map((index) => html("div", {}, cell(index + 1), `${index + 1}`)),
    );
    markNamed();
  }

  function markNamed() {
    for (const shape of byId("mapping-glass").querySelectorAll("path")) {
      shape.ariaPressed = Boolean(state?.elements.includes(shape.ariaLabel));
    }
  }

  function armDiscard(armed) {
    discardArmed = armed;
    say(byId("mapping-discard"), armed ? "mapping.really" : "mapping.discard").classList.toggle("danger", armed);
  }

  const actions = {
    start: "show",
    something: "show",
    nothing: "nothing",
    line: "show-line",
    skip: "skip-line",
    back: "back",
  };
  for (const [button, action] of Object.entries(actions)) onClick(`mapping-${button}`, () => step(action));
  onSubmit(byId("mapping-icon-form"), () =>
    attempt(async () => {
      await step("lit", `icon ${byId("mapping-icon").value.trim()}`);
      byId("mapping-icon").value = "";
    }),
  );
  onClick("mapping-save", () => {
    save(new Blob([state.finished]), "glass.toml");
    return useMap(state.finished);
  });
  onClick("mapping-discard", () => {
    if (!discardArmed) return armDiscard(true);
    localStorage.removeItem(DRAFT);
    state = null;
    show(false);
  });
  for (const id of ["mapping-cells", "mapping-type"]) byId(id).addEventListener("change", drawCells);
  arrowKeys(byId("mapping-glass"), "path");
  show(false);

  return {
    offer(cells) {
      cellTypes = cells;
      byId("mapping-type").replaceChildren(...cells.map(({ segments }) => new Option(segments)));
      drawCells();
    },
  };
}
