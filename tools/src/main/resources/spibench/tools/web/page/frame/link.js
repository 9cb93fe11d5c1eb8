/** Shows whether the server is there. Without it, nothing on the page may look current or take a click. */
import { byId } from "../core/dom.js";
import { say } from "../core/labels.js";

let focused = null;

export function showLink(state) {
  if (document.body.dataset.link === state) return;
  const live = state === "live";
  document.body.dataset.link = state;
  say(byId("link"), `link.${state}`);
  byId("lost").hidden = live;
  say(byId("lost-title"), live ? null : `link.${state}.title`);
  say(byId("lost-cure"), live ? null : `link.${state}.cure`);
  // What becomes inert loses the focus.
  if (!live) focused ??= document.activeElement;
  document.querySelector("main").inert = !live;
  byId("job").inert = !live;
  if (!live) return;
  if (document.activeElement === document.body) focused?.focus();
  focused = null;
}
