/** What the recipe does to each unit, for a last look before Start. */
import { get } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { showFacts } from "../core/facts.js";
import { size, span } from "../core/format.js";
import { label, say } from "../core/labels.js";
import { causeLabel } from "../frame/notice.js";
import { stepName } from "../test/question.js";

const MOST_RANGES = 4;
const nextSerial = html("strong", { id: "recipe-next" });
let asking = false;

/** It comes apart from the rest, since the database may be slow to answer. */
async function showNextSerial() {
  asking = true;
  const words = await get("station/next-serial").then(
    ({ serial }) => ["frame.message", serial ?? "—"],
    ({ code }) => causeLabel(code),
  );
  say(nextSerial, ...words);
  asking = false;
}

export function showRecipe({ recipe, database }) {
  if (!recipe) return;
  const { written, image_crc32, fields, steps } = recipe;
  const lines = (items) => items.length && html("div", {}, ...items.map((item) => html("div", {}, item)));
  const bytes = written.reduce((sum, range) => sum + range.length, 0);
  const also = ["blank_check", "protect"].filter((name) => recipe[name]);
  const counts = fields.length > 0 && !recipe.scans_serials;
  if (counts && !asking) showNextSerial();
  showFacts(byId("recipe-facts"), [
    ["recipe.writes", lines([...written.slice(0, MOST_RANGES).map(span), ...(written[MOST_RANGES] ? ["…"] : [])])],
    ["recipe.image", image_crc32 && `${size(bytes)}, CRC-32 ${image_crc32}`],
    [
      "recipe.fields",
      lines(
        fields.map(({ name, range, values }) =>
          label("recipe.field", name === "serial" ? { key: "station.serial" } : name, span(range), values),
        ),
      ),
    ],
    ["recipe.next-serial", counts && nextSerial],
    ["recipe.also", lines(also.map((name) => label(`recipe.also-${name.replace("_", "-")}`)))],
    [
      "recipe.steps",
      steps.length && html("span", {}, ...steps.flatMap((step, index) => [index ? ", " : "", stepName(step)])),
    ],
    ["recipe.database", database],
  ]);
}
