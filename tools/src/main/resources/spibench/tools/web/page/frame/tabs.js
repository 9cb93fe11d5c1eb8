/** Shows one view at a time. A view may have `enter`, called as it appears, `tick` while it is shown, and `connected`. */
import { adoptToken } from "../core/api.js";
import { byId } from "../core/dom.js";
import { attempt, clearNotice } from "./notice.js";

export function startTabs(views) {
  let current;

  function open(usual) {
    const wanted = location.hash.slice(1);
    current = Object.hasOwn(views, wanted) ? wanted : (current ?? usual);
    if (!current) return;
    document.body.dataset.view = current;
    for (const name of Object.keys(views)) {
      byId(`${name}-view`).hidden = name !== current;
      document.querySelector(`nav [href="#${name}"]`).ariaCurrent = name === current ? "page" : null;
    }
    for (const control of document.querySelectorAll("[data-views]")) {
      control.hidden = !control.dataset.views.split(" ").includes(current);
    }
    const section = byId(`${current}-view`);
    section.ariaBusy = true;
    attempt(() => views[current].enter?.(), { keepNotice: true }).then(() => section.removeAttribute("aria-busy"));
  }

  addEventListener("hashchange", () => {
    adoptToken();
    clearNotice();
    open();
  });
  function connected(usual) {
    for (const view of Object.values(views)) attempt(() => view.connected?.(), { keepNotice: true });
    open(usual);
  }
  return { connected, tick: () => views[current]?.tick?.() };
}
