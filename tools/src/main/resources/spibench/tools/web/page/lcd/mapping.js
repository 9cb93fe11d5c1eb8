/**
 * Maps unknown glass: the server lights one bit, and the user taps the segment that darkened. The unfinished map stays
 * in this browser, so the work outlasts a reload and a restart.
 */
import { byId, onSubmit, save } from "../core/dom.js";
import { say } from "../core/labels.js";
import { keepField } from "../core/store.js";
import { mayLookUnasked, useBridge } from "../frame/bench.js";
import { ask, paragraph } from "../frame/dialog.js";
import { attempt, onClick } from "../frame/notice.js";
import { blankGlass } from "./cells.js";

const DRAFT = "glass-draft";
const ACTIONS = {
  start: "show",
  something: "show",
  nothing: "nothing",
  line: "show-line",
  skip: "skip-line",
  back: "back",
};

/** `query` gives the chosen driver, `shown` hears of each picture, and `finished` gets the text of the map. */
export function mappingPanel({ query, shown, finished }) {
  const glass = blankGlass((element) => attempt(() => answer(element)));
  let cellTypes = [];
  let state = null;
  let waiting = false;
  let wholeLine = false;
  let lit = [];
  /** The elements of an answer that names several; null while one tap is a whole answer. */
  let picked = null;

  /** A click that comes before the next dot is lit cannot be an answer about it, and is dropped. */
  async function step(action, element) {
    if (waiting) return;
    waiting = true;
    try {
      // A draft records its own driver and bias.
      const draft = localStorage.getItem(DRAFT);
      state = await useBridge("lcd/map", { draft, action, element }, draft ? {} : query());
      localStorage.setItem(DRAFT, state.draft);
      const dark = shown(state.picture);
      lit = mayLookUnasked() ? dark : [];
      wholeLine = action === "show-line";
      picked = null;
      show();
    } finally {
      waiting = false;
    }
  }

  function answer(element) {
    if (wholeLine || !state.current) return;
    if (!picked) return step("lit", element);
    picked = picked.includes(element) ? picked.filter((other) => other !== element) : [...picked, element];
    show();
  }

  function show() {
    const current = state?.current;
    say(byId("mapping-start"), localStorage.getItem(DRAFT) ? "mapping.resume" : "mapping.start");
    byId("mapping-start").classList.toggle("primary", !state);
    const progress = [state?.answered, state?.total, state?.driver.toUpperCase()];
    say(byId("mapping-status"), state ? "mapping.progress" : "mapping.about", ...progress);
    byId("mapping-question").hidden = !state;
    if (!state) return;
    byId("mapping-progress").value = state.answered / state.total;
    const prompt = wholeLine ? "mapping.prompt-line" : picked ? "mapping.prompt-several" : "mapping.prompt";
    say(byId("mapping-prompt"), current ? prompt : "mapping.complete", current?.seg, current?.com);
    say(byId("mapping-simulated"), "mapping.simulated", lit.join(", ")).hidden = lit.length === 0;
    byId("mapping-dot").hidden = !current || wholeLine;
    byId("mapping-rest").hidden = !current || !wholeLine;
    byId("mapping-several").ariaPressed = Boolean(picked);
    say(byId("mapping-together"), "mapping.together", picked?.join(", ")).hidden = !picked?.length;
    byId("mapping-back").ariaDisabled = state.answered === 0;
    byId("mapping-save").disabled = !state.finished;
    glass.mark({ named: state.elements, picked: picked ?? [], lit });
  }

  function drawCells() {
    const count = byId("mapping-cells");
    glass.draw(
      count.value && count.checkValidity() ? count.valueAsNumber : 1,
      cellTypes[byId("mapping-type").selectedIndex],
    );
    show();
  }

  function discard() {
    localStorage.removeItem(DRAFT);
    state = null;
    show();
  }

  for (const [button, action] of Object.entries(ACTIONS)) onClick(`mapping-${button}`, () => step(action));
  onClick("mapping-several", () => {
    picked = picked ? null : [];
    show();
  });
  onClick("mapping-together", () => step("lit", picked.join(", ")));
  onSubmit(byId("mapping-icon-form"), () =>
    attempt(async () => {
      await answer(`icon ${byId("mapping-icon").value.trim()}`);
      byId("mapping-icon-form").reset();
    }),
  );
  onClick("mapping-save", () => {
    save(new Blob([state.finished]), "glass.toml");
    return finished(state.finished);
  });
  onClick("mapping-discard", async () => {
    const choices = [{ value: "discard", key: "mapping.discard", look: "danger" }];
    const body = [paragraph("mapping.lost", state.answered)];
    if (await ask({ name: "discard-map", title: ["mapping.really"], body, choices })) discard();
  });
  for (const id of ["mapping-cells", "mapping-type"]) byId(id).addEventListener("change", drawCells);
  show();

  return {
    offer(cells) {
      if (cellTypes.length) return;
      cellTypes = cells;
      byId("mapping-type").replaceChildren(...cells.map(({ segments }) => new Option(segments, segments)));
      for (const id of ["mapping-cells", "mapping-type"]) keepField(byId(id));
      drawCells();
    },
  };
}
