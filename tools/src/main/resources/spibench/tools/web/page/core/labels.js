/** The page's words. An element keeps what it says, so changing the language needs no help from the views. */
import { html } from "./dom.js";
import { recognise, word } from "./message.js";

const TAGS = { en: "en", zh: "zh-Hans" };
const SPOKEN = { "data-aria-label": "aria-label", "data-placeholder": "placeholder", "data-title": "title" };
const tables = {};
const wordings = {};
const listeners = [];
let language;

export async function loadLabels() {
  const load = async (folder, name) => (await fetch(`static/${folder}/${name}.json`)).json();
  await Promise.all(
    Object.keys(TAGS).map(async (name) => {
      [tables[name], wordings[name]] = await Promise.all([load("labels", name), load("wording", name)]);
    }),
  );
  const wanted = localStorage.getItem("language") ?? navigator.language;
  use(wanted.startsWith("zh") ? "zh" : "en");
}

export function switchLanguage() {
  use(language === "en" ? "zh" : "en");
  localStorage.setItem("language", language);
}

/** For the rare text that no element holds, such as that on a canvas. */
export const onLanguage = (listener) => listeners.push(listener);

export const hasLabel = (key) => Object.hasOwn(tables[language], key);

/**
 * Makes the element say a label, with `{0}`, `{1}`… filled in, or a message from the server. A value may be such a
 * message too, or another label as `{ key }`. No key leaves the element empty.
 */
export function say(element, key, ...values) {
  const [name, facts] = key?.sentences ? ["frame.message", [key]] : [key || "", values];
  element.dataset.label = name;
  element.dataset.values = JSON.stringify(facts);
  translate(element);
  return element;
}

export const label = (key, ...values) => say(html("span"), key, ...values);

/** Gives an element a name for screen readers. Markup can use `data-aria-label`, `data-placeholder` and `data-title`. */
export function nameElement(element, key, ...values) {
  element.dataset.ariaLabel = key;
  element.dataset.values = JSON.stringify(values);
  translate(element);
  return element;
}

/** A label or a message as plain text, which does not follow a later change of language. */
export const text = (key, ...values) =>
  key?.sentences ? word(key, wordings[language]) : filled(hasLabel(key) ? tables[language][key] : key, values);

/** Stored English text as a message, which follows the language. Every template has Chinese, so that table lists them all. */
export const fromEnglish = (stored) => recognise(stored, Object.keys(wordings.zh));

const filled = (template, values) =>
  template.replace(/\{(\d)\}/g, (_, index) => {
    const value = values[index];
    return value?.sentences || value?.key ? text(value.key ?? value) : value;
  });

function use(name) {
  language = name;
  document.documentElement.lang = TAGS[name];
  document.querySelectorAll(`[data-label], [${Object.keys(SPOKEN).join("], [")}]`).forEach(translate);
  for (const listener of listeners) listener();
}

function translate(element) {
  const values = JSON.parse(element.dataset.values ?? "[]");
  for (const [source, attribute] of Object.entries(SPOKEN)) {
    if (element.hasAttribute(source)) element.setAttribute(attribute, text(element.getAttribute(source), ...values));
  }
  if (!("label" in element.dataset)) return;
  const words = text(element.dataset.label, ...values);
  // Setting the same text again would make a screen reader repeat it.
  if (element.textContent !== words) element.textContent = words;
}
