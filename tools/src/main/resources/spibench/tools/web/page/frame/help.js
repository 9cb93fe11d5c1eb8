/** Help with getting connected: the wiring, and the check of the bridges. */
import { get } from "../core/api.js";
import { html } from "../core/dom.js";
import { label } from "../core/labels.js";
import { row, table } from "../core/table.js";
import { ask, caution, paragraph, tell } from "./dialog.js";

/** `part` is `flash`, or the name of a chip or a display. */
export const showWiring = async (part) => showSheet(await get("wiring", { part }));

export async function showSheet({ title, bridge_types, wires, notes, warning_messages }) {
  const cell = (text) => (text?.sentences ? label(text) : text || "—");
  await tell({
    name: "wiring",
    title: [title],
    body: [
      ...warning_messages.map((message) => caution(message)),
      table(
        ["wiring.signal", "wiring.pin", ...bridge_types.map((type) => type.toUpperCase())],
        wires.map(({ signal, pin, bridge_pins }) => row(...[signal, pin, ...bridge_pins].map(cell))),
      ),
      html("ul", {}, ...notes.map((note) => html("li", {}, label(note)))),
    ],
  });
}

/** Checks the bridges until the user has seen enough. */
export async function showDoctor() {
  const line = ({ name, problem, warning }) =>
    row(
      name,
      html(
        "td",
        { "data-verdict": problem || warning ? "" : "pass" },
        label(problem?.message ?? warning ?? "doctor.good"),
      ),
    );
  let again;
  do {
    const { drivers, bridges, problem } = await get("doctor");
    again = await ask({
      name: "doctor",
      title: ["doctor.title"],
      body: [
        problem ? caution(problem.message) : paragraph("doctor.all-good"),
        ...(bridges.length ? [table(["frame.bridge", "doctor.finding"], bridges.map(line))] : []),
        ...(drivers.length
          ? [table(["doctor.driver", "doctor.finding"], drivers.map(line)), paragraph("doctor.one-driver")]
          : []),
      ],
      choices: [{ value: "again", key: "doctor.again", look: "primary" }],
      dismiss: "frame.close",
    });
  } while (again);
}
