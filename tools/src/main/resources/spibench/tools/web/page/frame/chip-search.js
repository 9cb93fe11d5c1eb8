/** The search for a chip's model. */
import { get } from "../core/api.js";
import { html } from "../core/dom.js";
import { size, volts } from "../core/format.js";
import { label, say } from "../core/labels.js";
import { row, table } from "../core/table.js";
import { ask } from "./dialog.js";

/** Gives the name that was chosen, or null. */
export function searchChip() {
  return ask({ name: "search", title: ["search.title"], body });
}

function body(choose) {
  const field = html("input", { type: "search", autocomplete: "off", input: search });
  const count = html("p", { class: "muted", role: "status" });
  const results = html("div");
  const entry = (chip) =>
    row(
      html("button", { type: "button", value: chip.name, click: () => choose(chip.name) }, chip.name),
      html("td", { class: "muted" }, chip.other_names.join(", ")),
      chip.maker,
      size(chip.size),
      html(
        "td",
        {},
        chip.low_voltage ? html("strong", { class: "badge" }, "⚠ ", volts(chip.supply)) : (volts(chip.supply) ?? "—"),
      ),
      label(chip.font_rom ? "search.font-rom" : "search.flash"),
    );

  async function search() {
    const text = field.value;
    try {
      const found = await get("chips", { search: text });
      if (text !== field.value) return;
      const key = found.count > found.chips.length ? "search.some" : "search.all";
      say(count, found.count ? key : "search.none", found.count, found.chips.length);
      const heads = ["frame.chip", "search.other-names", "search.maker", "chip.size", "chip.supply", "search.kind"];
      results.replaceChildren(...(found.count ? [table(heads, found.chips.map(entry))] : []));
    } catch (failure) {
      say(count, ...(failure.detail ?? ["cause.server-lost"]));
    }
  }

  search();
  return [html("label", { class: "column" }, label("search.hint"), field), count, results];
}
