/** The panel of a display test: the question of the moment, the buttons that answer it, and the steps so far. */

import { byId, html } from "../core/dom.js";
import { label, say } from "../core/labels.js";
import { cancelJob } from "../frame/job-bar.js";
import { onJob } from "../frame/live.js";
import { attempt } from "../frame/notice.js";
import { sayExpectation, verdictButton } from "./question.js";

const ANSWERS = { pass: "pass", fail: "fail", skip: "not-judged" };

/** `display` is `lcd` or `vfd`. `showPicture` gets the pattern of each question. */
export function testPanel(display, start, showPicture) {
  const panel = byId(`${display}-test`);
  panel.append(byId("test-template").content.cloneNode(true));
  for (const element of panel.querySelectorAll("[data-label]")) say(element, element.dataset.label);
  const part = (name) => panel.querySelector(`.test-${name}`);

  function ask({ id, step, expectation, number, total }) {
    const first = part("question").hidden;
    if (part("question").dataset.question !== id) part("remark").value = "";
    part("question").dataset.question = id;
    part("question").hidden = false;
    part("question").dataset.step = step;
    say(part("status"), "test.step", number, total, step);
    sayExpectation(part("expectation"), part("original"), display, { step, expectation });
    if (first) part("pass").focus();
  }

  function show(job) {
    const sheet = job?.result;
    part("start").hidden = Boolean(job?.running);
    part("stop").hidden = !job?.running;
    if (sheet?.question) {
      ask(sheet.question);
      showPicture(sheet.picture);
    } else if (!job?.running || part("question").hidden) {
      part("question").hidden = true;
      say(part("status"), job?.running ? "test.measuring" : `test.${display}`);
    }
    say(part("verdict"), sheet?.verdict && `verdict.${sheet.verdict}`).dataset.verdict = sheet?.verdict ?? "";
    part("steps").replaceChildren(...ordered(sheet?.steps ?? [], job?.running).map(stepRow));
  }

  part("start").addEventListener("click", () => attempt(start));
  part("stop").addEventListener("click", () => attempt(cancelJob));
  for (const [name, verdict] of Object.entries(ANSWERS))
    verdictButton(part(name), verdict, () => part("remark").value.trim());
  let running = false;
  onJob((job) => {
    const own = job?.kind === `${display}-test`;
    if (own || running) show(own ? job : null);
    running = own && job.running;
  });
  show(null);
}

/** While the test runs, the latest step comes first; afterwards, the failures do. */
function ordered(steps, running) {
  return running ? steps.toReversed() : steps.toSorted((a, b) => (b.verdict === "fail") - (a.verdict === "fail"));
}

function stepRow({ name, verdict, detail }) {
  return html(
    "tr",
    {},
    html("td", { class: "mono" }, name),
    html("td", { "data-verdict": verdict }, label(`verdict.${verdict}`)),
    html("td", { class: "muted" }, detail),
  );
}
