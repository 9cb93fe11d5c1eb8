/** A question of a display test, on the bench or in a station's socket. */
import { download, post } from "../core/api.js";
import { html } from "../core/dom.js";
import { hasLabel, label, nameElement, say, text } from "../core/labels.js";
import { refresh } from "../frame/live.js";
import { attempt } from "../frame/notice.js";

/** Says what a good display shows, and puts the expected picture in `image`. The last question's picture goes at once. */
export function showQuestion(headline, image, { id, expected }) {
  say(headline, expected);
  if (image.dataset.pictureOf === id) return;
  image.dataset.pictureOf = id;
  image.classList.add("waiting");
  nameElement(image, "test.expected");
  download("test/picture", { question: id }).then(
    (picture) => {
      if (image.dataset.pictureOf !== id) return;
      URL.revokeObjectURL(image.src);
      image.src = URL.createObjectURL(picture);
      image.onload = () => image.dataset.pictureOf === id && image.classList.remove("waiting");
    },
    // The question was answered elsewhere, or the server is lost; the next poll tells which.
    () => {},
  );
}

/** The label of a step or a series, and the step's number: `com-3` is one of the series `com`. */
function stepParts(name) {
  const [, series, number = ""] = /^(.*?)(?:-([\d-]+))?$/.exec(name);
  return hasLabel(`step.${series}`) ? [`step.${series}`, number && ` ${number}`] : ["frame.message", name];
}

export function stepName(name) {
  const [key, rest] = stepParts(name);
  return html("span", {}, label(key, ""), rest);
}

export function stepText(name) {
  const [key, rest] = stepParts(name);
  return text(key, "") + rest;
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
