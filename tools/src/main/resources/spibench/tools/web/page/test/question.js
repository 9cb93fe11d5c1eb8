/** A question of a display test, on the bench or in a station's socket. */
import { post } from "../core/api.js";
import { hasLabel, inEnglish, say } from "../core/labels.js";
import { refresh } from "../frame/live.js";
import { attempt } from "../frame/notice.js";

/** Says what a good display shows, and adds the library's English words wherever they say more. */
export function sayExpectation(headline, original, display, { step, expectation }) {
  // A step such as com-3 shares one label with its series.
  const [, series, number] = /^(.*?)(?:-(\d+))?$/.exec(step);
  const key = [`${display}.step.${step}`, `${display}.step.${series}`].find(hasLabel) ?? "test.question";
  say(headline, key, number);
  original.textContent = expectation === inEnglish(key, number) ? "" : expectation;
}

/** Makes a button give this verdict on the question whose ID is in the `data-question` of an element around it. */
export function verdictButton(button, verdict, remark = () => "") {
  // Neither a double click nor a key that is held down may judge a pattern that nobody saw.
  button.addEventListener("keydown", (event) => event.repeat && event.preventDefault());
  button.addEventListener("click", (event) => {
    const { dataset } = button.closest("[data-question]");
    if (event.detail > 1 || dataset.answered === dataset.question) return;
    dataset.answered = dataset.question;
    attempt(async () => {
      await post("job/answer", { question: dataset.question, verdict, detail: remark() }).catch((failure) => {
        dataset.answered = "";
        throw failure;
      });
      refresh();
    });
  });
  return button;
}
