/** Fills a description list from pairs of a label's key and a value. Pairs without a value are left out. */
import { html } from "./dom.js";
import { label } from "./labels.js";

export function showFacts(list, facts) {
  const rows = facts
    .filter(([, value]) => value)
    .flatMap(([key, value]) => [html("dt", {}, label(key)), html("dd", {}, value)]);
  list.replaceChildren(...rows);
}
