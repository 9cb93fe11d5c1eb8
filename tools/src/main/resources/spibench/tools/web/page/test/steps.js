/** The choice of a test's steps: the usual ones, all, or some series. It outlives a reload. */

import { Problem } from "../core/api.js";
import { html } from "../core/dom.js";
import { recall, remember } from "../core/store.js";
import { stepName } from "./question.js";

export function stepChoice(display, extent, list) {
  const key = `${display}-steps`;
  const ticked = () => [...list.querySelectorAll(":checked")].map((box) => box.value);

  function keep() {
    list.hidden = extent.value !== "chosen";
    remember(key, { extent: extent.value, names: ticked() });
  }

  extent.value = recall(key)?.extent ?? "usual";
  list.hidden = extent.value !== "chosen";
  for (const control of [extent, list]) control.addEventListener("change", keep);

  return {
    offer(series) {
      const names = recall(key)?.names;
      list.replaceChildren(
        ...series.map(({ name, usual }) => {
          const box = html("input", { type: "checkbox", value: name });
          box.checked = names ? names.includes(name) : usual;
          return html("label", {}, box, stepName(name));
        }),
      );
    },
    /** The keys of the request that starts the test. */
    request() {
      if (extent.value !== "chosen") return { full: extent.value === "full" };
      if (ticked().length === 0) throw new Problem({ code: "bad-input", detail: ["test.choose-one"] });
      return { steps: ticked() };
    },
  };
}
