/** The panel of a display test: the choice of steps, the question of the moment, the steps so far, and the report. */
import { byId, html } from "../core/dom.js";
import { label, nameElement, say } from "../core/labels.js";
import { recall, remember } from "../core/store.js";
import { cancelJob } from "../frame/job-bar.js";
import { onJob } from "../frame/live.js";
import { attempt } from "../frame/notice.js";
import { showQuestion, stepName, verdictButton } from "./question.js";
import { endTime, saveJunit, saveText } from "./report.js";
import { stepChoice } from "./steps.js";

const ANSWERS = { pass: "pass", fail: "fail", skip: "not-judged" };

/**
 * `display` is `lcd` or `vfd`. `start` gets the chosen steps. `showPicture` gets the display's picture at each question,
 * and `ended` is called when a test that this page watched has ended.
 */
export function testPanel(display, { start, showPicture, ended }) {
  const panel = byId(`${display}-test`);
  panel.append(byId("test-template").content.cloneNode(true));
  for (const element of panel.querySelectorAll("[data-label]")) say(element, element.dataset.label);
  const part = (name) => panel.querySelector(`.test-${name}`);
  nameElement(part("series"), "test.steps");
  const steps = stepChoice(display, part("extent"), part("series"));
  let sheet;
  let running = false;

  function ask(question) {
    const { id, step, number, total, locating } = question;
    const first = part("question").hidden;
    if (part("question").dataset.question !== id) part("remark").value = "";
    part("question").dataset.question = id;
    part("question").hidden = false;
    part("question").dataset.step = step;
    say(part("status"), locating ? "test.locating" : "test.step", number, total);
    showQuestion(part("expectation"), part("picture"), question);
    if (first) part("pass").focus();
  }

  function show(job) {
    sheet = job?.result;
    // The server keeps only its latest job. A report names its part and its time, so it cannot be taken for a newer one.
    remember(`${display}-report`, sheet?.report ? sheet : null, { thisTab: true });
    part("start").hidden = part("choice").hidden = Boolean(job?.running);
    part("stop").hidden = !job?.running;
    if (sheet?.question) {
      ask(sheet.question);
      showPicture(sheet.picture);
    } else if (!job?.running || part("question").hidden) {
      part("question").hidden = true;
      say(part("status"), job?.running ? "test.measuring" : `test.${display}`);
    }
    part("outcome").hidden = !sheet?.report;
    if (sheet?.report) showOutcome();
    part("steps").replaceChildren(...ordered(sheet?.steps ?? []).map(stepRow));
  }

  function showOutcome() {
    say(part("verdict"), `verdict.${sheet.verdict}`).dataset.verdict = sheet.verdict;
    part("subject").textContent = `${sheet.subject} · ${endTime(sheet)}`;
    say(part("diagnosis"), sheet.report.diagnosis).hidden = !sheet.report.diagnosis;
  }

  const onClick = (name, work) => part(name).addEventListener("click", () => attempt(work));
  onClick("start", () => start(steps.request()));
  onClick("stop", cancelJob);
  onClick("save", () => saveText(display, sheet));
  onClick("junit", () => saveJunit(display, sheet));
  for (const [name, verdict] of Object.entries(ANSWERS))
    verdictButton(part(name), verdict, () => part("remark").value.trim());
  onJob((job) => {
    const own = job?.kind === `${display}-test`;
    if (own || running) show(own ? job : null);
    const wasRunning = running;
    running = own && job.running;
    if (wasRunning && !running) ended?.();
  });
  show({ result: recall(`${display}-report`) });
  return { offer: steps.offer };
}

/** Failures come first, so that a measured one is seen at once. */
const ordered = (steps) => steps.toSorted((a, b) => (b.verdict === "fail") - (a.verdict === "fail"));

function stepRow({ name, verdict, message }) {
  return html(
    "tr",
    { "data-name": name },
    html("td", {}, stepName(name)),
    html("td", { "data-verdict": verdict }, label(`verdict.${verdict}`)),
    html("td", { class: "muted" }, label(message)),
  );
}
