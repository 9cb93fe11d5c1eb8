/** The text for the glass: one line at the left or the right, or a text for each field of the map. */
import { byId, html } from "../core/dom.js";

export function textForm() {
  const align = byId("lcd-align");
  const fields = byId("lcd-fields");
  const byField = () => align.value === "fields";

  function arrange() {
    byId("lcd-whole").hidden = byField();
    fields.hidden = !byField();
  }

  align.addEventListener("change", arrange);

  return {
    /** `facts` is null for unknown glass, which can show no text. */
    offer(facts) {
      const names = facts?.fields.map(({ name }) => name) ?? [];
      const input = (name) => html("input", { name, class: "mono", autocomplete: "off", spellcheck: false });
      fields.replaceChildren(
        ...names.map((name) => html("label", { class: "inline grow" }, html("span", {}, name), input(name))),
      );
      byId("lcd-form").hidden = !facts;
      byId("lcd-by-field").hidden = byId("lcd-by-field").disabled = names.length === 0;
      align.value = names.length ? "fields" : "left";
      arrange();
    },
    request() {
      if (!byField()) return { text: byId("lcd-text").value, align: align.value };
      const filled = [...fields.querySelectorAll("input")].filter((input) => input.value);
      return { text: "", fields: filled.map((input) => `${input.name}=${input.value}`) };
    },
  };
}
