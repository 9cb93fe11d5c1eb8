/** The panel of a display test: the question of the moment, the buttons that answer it, and the steps so far. */
import { post } from "../core/api.js";
import { byId, html } from "../core/dom.js";
import { hasLabel, inEnglish, label, say } from "../core/labels.js";
import { cancelJob } from "../frame/job-bar.js";
import { onJob, refresh } from "../frame/live.js";
import { attempt } from "../frame/notice.js";

const ANSWERS = { pass: "pass", fail: "fail", skip: "not-judged" };

/** `display` is `lcd` or `vfd`. `showPicture` gets the pattern of each question. */
export function testPanel(display, start, showPicture) {
  const panel = byId(`${display}-test`);
  panel.append(byId("test-template").content.cloneNode(true));
  for (const element of panel.querySelectorAll("[data-label]")) say(element, element.dataset.label);
  const part = (name) => panel.querySelector(`.test-${name}`);
  let asked = null;

  async function answer(verdict) {
    if (!asked) return;
    const { id, step } = asked;
    asked = null;
    await post(`job/${id}/answer`, { step, verdict, detail: part("remark").value.trim() });
    part("remark").value = "";
    refresh();
  }

  function ask(id, { step, expectation, number, total }) {
    const first = part("question").hidden;
    asked = { id, step: number };
    part("question").hidden = false;
    part("question").dataset.step = step;
    say(part("status"), "test.step", number, total, step);
    const expected = expectationLabel(display, step);
    say(part("expectation"), ...expected);
    part("original").textContent = expectation === inEnglish(...expected) ? "" : expectation;
    if (first) part("pass").focus();
  }

  function show(job) {
    const sheet = job?.result;
    part("start").hidden = Boolean(job?.running);
    part("stop").hidden = !job?.running;
    if (sheet?.question) {
      ask(job.id, sheet.question);
      showPicture(sheet.picture);
    } else if (!job?.running || part("question").hidden) {
      asked = null;
      part("question").hidden = true;
      say(part("status"), job?.running ? "test.measuring" : `test.${display}`);
    }
    say(part("verdict"), sheet?.verdict && `verdict.${sheet.verdict}`).dataset.verdict = sheet?.verdict ?? "";
    part("steps").replaceChildren(...ordered(sheet?.steps ?? [], job?.running).map(stepRow));
  }

  part("start").addEventListener("click", () => attempt(start));
  part("stop").addEventListener("click", () => attempt(cancelJob));
  for (const [name, verdict] of Object.entries(ANSWERS)) {
    // Neither a double click nor a key that is held down may judge a pattern that nobody saw.
    part(name).addEventListener("click", (event) => event.detail < 2 && attempt(() => answer(verdict)));
    part(name).addEventListener("keydown", (event) => event.repeat && event.preventDefault());
  }
  let running = false;
  onJob((job) => {
    const own = job?.kind === `${display}-test`;
    if (own || running) show(own ? job : null);
    running = own && job.running;
  });
  show(null);
}

/** A numbered step such as `com-3` shares one label with its series. */
function expectationLabel(display, step) {
  const [, series, number] = /^(.*?)(?:-(\d+))?$/.exec(step);
  const key = [`${display}.step.${step}`, `${display}.step.${series}`].find(hasLabel);
  return key ? [key, number] : ["test.question"];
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
