/**
 * The operator and the lot. They are typed or scanned before Start. While the line runs, only the Change dialog alters
 * them, so that no stray scan or key can become the lot.
 */
import { Problem } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { label, say } from "../core/labels.js";
import { ask, caution, paragraph } from "../frame/dialog.js";
import { attempt, onClick } from "../frame/notice.js";
import { attemptsOf } from "../records/unit.js";

const NAMES = ["operator", "lot"];

/** `change` sends a new shift, `showUnit` shows a serial's attempts, and `next` moves the focus on after the lot. */
export function shiftEntry({ change, showUnit, next }) {
  const fields = NAMES.map(byId);
  let current = { operator: "", lot: "" };
  let required = [];

  for (const [index, field] of fields.entries()) {
    field.addEventListener("focus", () => field.select());
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      if (fields[index + 1]) fields[index + 1].focus();
      else next();
    });
    field.addEventListener("change", () => attempt(() => divertSerial(field), { keepNotice: true }));
  }

  /** A unit's label that was scanned into a field is looked up instead. A number may be a lot as well, so it stays. */
  async function divertSerial(field) {
    const text = field.value.trim();
    const units = /^\d*$/.test(text) ? [] : await attemptsIfAny(text);
    if (units.length === 0 || field.value.trim() !== text) return;
    field.value = current[field.id];
    showUnit(text, units);
  }

  /** False if the lot is a known serial, and the user did not insist. */
  async function isMeant({ lot }) {
    if (!lot || lot === current.lot || (await attemptsIfAny(lot)).length === 0) return true;
    return ask({
      name: "serial-as-lot",
      title: ["shift.is-serial", lot],
      body: [caution("shift.is-serial-text")],
      choices: [{ value: "use", key: "shift.use-as-lot", look: "danger" }],
    });
  }

  onClick("shift-change", async () => {
    next();
    const inputs = NAMES.map((name) =>
      html("input", {
        name,
        value: current[name],
        maxlength: 200,
        autocomplete: "off",
        focus: ({ target }) => target.select(),
      }),
    );
    const asked = ask({
      name: "shift",
      title: ["shift.title"],
      body: [
        ...inputs.map((input) => html("label", { class: "column" }, label(`station.${input.name}`), input)),
        paragraph("shift.applies"),
      ],
      choices: [{ value: "change", key: "shift.confirm", look: "primary" }],
    });
    inputs.at(-1).focus();
    if (!(await asked)) return;
    const shift = valuesOf(inputs);
    if (await isMeant(shift)) await change(shift);
  });

  /** The shift to start with, or null if the user thought again. */
  async function forStart() {
    const shift = valuesOf(fields);
    const missing = required.find((name) => !shift[name]);
    if (missing) {
      byId(missing).focus();
      throw new Problem({ code: "bad-input", detail: [`shift.needs-${missing}`] });
    }
    return (await isMeant(shift)) ? shift : null;
  }

  /** Shows what the records get, which another page may have changed. */
  function show(shift, stopped) {
    for (const field of fields) {
      if (!stopped || shift[field.id] !== current[field.id]) field.value = shift[field.id];
      field.hidden = !stopped;
      byId(`${field.id}-now`).hidden = stopped;
      byId(`${field.id}-now`).textContent = shift[field.id] || "—";
    }
    byId("shift-change").hidden = stopped;
    current = shift;
  }

  function require(names) {
    required = names;
    for (const name of NAMES) {
      say(byId(`${name}-label`), required.includes(name) ? `shift.required-${name}` : `station.${name}`);
    }
  }

  /** Before Start, a scan goes to the first field that is empty, unless the lot is there. */
  const awaitingScan = () =>
    byId("lot").hidden || byId("lot").value ? undefined : fields.find((field) => !field.value);

  return { forStart, show, require, awaitingScan };
}

const valuesOf = (inputs) => Object.fromEntries(inputs.map((input, index) => [NAMES[index], input.value.trim()]));

/** A database that cannot be read is reported when the line starts. */
const attemptsIfAny = (serial) => attemptsOf(serial).catch(() => []);
