/** What outlives a reload. A tab keeps its own values, and a new tab starts from the latest of any tab. */

export function recall(key) {
  return JSON.parse(sessionStorage.getItem(`kept.${key}`) ?? localStorage.getItem(`kept.${key}`));
}

/** With `thisTab`, other tabs never see the value. */
export function remember(key, value, { thisTab } = {}) {
  for (const storage of thisTab ? [sessionStorage] : [sessionStorage, localStorage]) {
    try {
      storage.setItem(`kept.${key}`, JSON.stringify(value ?? null));
    } catch {
      // The storage is full. An older value must not come back in place of this one.
      storage.removeItem(`kept.${key}`);
    }
  }
}

/** Keeps a field's value under its ID. Call it once a list has its options; a choice that is gone is not restored. */
export function keepField(field, options) {
  const property = field.type === "checkbox" ? "checked" : "value";
  const kept = recall(field.id);
  const offered = !field.options || [...field.options].some((option) => option.value === kept);
  if (kept !== null && offered) field[property] = kept;
  field.addEventListener("change", () => remember(field.id, field[property], options));
}
