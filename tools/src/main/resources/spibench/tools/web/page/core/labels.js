/** The page's words. An element keeps its label's key, so changing the language needs no help from the views. */
import { html } from "./dom.js";

const TAGS = { en: "en", zh: "zh-Hans" };
const tables = {};
let language;

export async function loadLabels() {
  await Promise.all(
    Object.keys(TAGS).map(async (name) => {
      tables[name] = await (await fetch(`static/labels/${name}.json`)).json();
    }),
  );
  const wanted = localStorage.getItem("language") ?? navigator.language;
  use(wanted.startsWith("zh") ? "zh" : "en");
}

export function switchLanguage() {
  use(language === "en" ? "zh" : "en");
  localStorage.setItem("language", language);
}

export const hasLabel = (key) => Object.hasOwn(tables[language], key);

/** Makes the element say this label, with `{0}`, `{1}`… filled in. No key leaves it empty. */
export function say(element, key, ...values) {
  element.dataset.label = key ?? "";
  element.dataset.values = JSON.stringify(values);
  translate(element);
  return element;
}

export const label = (key, ...values) => say(html("span"), key, ...values);

export const inEnglish = (key, ...values) => filled(tables.en[key], values);

const filled = (text, values) => text.replace(/\{(\d)\}/g, (_, index) => values[index]);

function use(name) {
  language = name;
  document.documentElement.lang = TAGS[name];
  document.querySelectorAll("[data-label]").forEach(translate);
}

function translate(element) {
  const key = element.dataset.label;
  const values = JSON.parse(element.dataset.values ?? "[]");
  const text = filled(hasLabel(key) ? tables[language][key] : key, values);
  // Setting the same text again would make a screen reader repeat it.
  if (element.textContent !== text) element.textContent = text;
}
