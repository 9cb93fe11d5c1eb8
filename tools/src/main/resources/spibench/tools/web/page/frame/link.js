/** Shows whether the server is there. Without it, nothing on the page may look current or take a click. */
import { byId } from "../core/dom.js";
import { say } from "../core/labels.js";

export function showLink(state) {
  if (document.body.dataset.link === state) return;
  const live = state === "live";
  document.body.dataset.link = state;
  say(byId("link"), `link.${state}`);
  byId("lost").hidden = live;
  say(byId("lost-title"), live ? null : `link.${state}.title`);
  say(byId("lost-cure"), live ? null : `link.${state}.cure`);
  document.querySelector("main").inert = !live;
  byId("job").inert = !live;
}
