/** The addresses that the toolbar works on. */
import { Problem } from "../core/api.js";
import { byId } from "../core/dom.js";
import { address, parseAddress } from "../core/format.js";
import { keepField } from "../core/store.js";

export function rangeChoice() {
  const [choice, from, to] = ["range", "range-from", "range-to"].map(byId);
  const showFields = () => {
    byId("range-fields").hidden = choice.value !== "part";
  };
  for (const field of [from, to]) {
    field.addEventListener("change", () => {
      // Shown back as it was understood.
      const value = parseAddress(field.value);
      field.ariaInvalid = !(value >= 0);
      if (value >= 0) field.value = address(value);
    });
  }
  for (const field of [choice, from, to]) keepField(field, { thisTab: true });
  choice.addEventListener("change", showFields);
  showFields();

  /** The chosen range on this chip, or undefined for all of it. */
  return function rangeOn({ user_area, size }) {
    if (choice.value === "all") return undefined;
    if (choice.value === "user") {
      if (user_area.length === 0) throw new Problem({ code: "bad-input", detail: ["range.no-user-area"] });
      return user_area;
    }
    const [first, last] = [from, to].map((field) => parseAddress(field.value));
    if (first >= 0 && first <= last && last < size) return { start: first, length: last + 1 - first };
    throw new Problem({ code: "bad-input", detail: ["range.wrong", address(size - 1)] });
  };
}
