/** Words the server's messages. Each is a list of sentences, and each sentence an English template with its facts. */

const PLACEHOLDER = /\{([a-z][A-Za-z0-9]*)\}/g;

/** In a text, a fact reaches no further than its sentence. */
const FACT = "((?:(?!\\. ).)+?)";

/** `wording` gives another text for a template. One that it lacks keeps its English, and an empty one is dropped. */
export function word(message, wording) {
  return message.sentences.reduce((before, { template, facts }) => {
    const text = (Object.hasOwn(wording, template) ? wording[template] : template).replace(
      PLACEHOLDER,
      (placeholder, name) => {
        const fact = facts.find((each) => each.name === name);
        return fact?.message ? word(fact.message, wording) : (fact?.text ?? placeholder);
      },
    );
    const spaced = /[^\n。？！：；]$/.test(before) && /^[^\n]/.test(text);
    return before + (spaced ? " " : "") + text;
  }, "");
}

/**
 * The message that gave this English text, as far as the templates explain it. A record stores only the text. A sentence
 * that fits no template, such as one from an earlier release, stays as it is.
 */
export function recognise(text, templates) {
  const sentences = [];
  const whole = templates.filter((template) => template.endsWith("."));
  for (let rest = text.trim(); rest; ) {
    const [unknown] = /^.*?(?:\.(?= )|$)/s.exec(rest);
    const found = bestFit(rest, whole, "(?= |$)", templates);
    sentences.push(found?.sentence ?? { template: "{text}", facts: [{ name: "text", text: unknown }] });
    rest = rest.slice(found?.length ?? unknown.length).trim();
  }
  return { sentences };
}

/** Of the candidates that fit from the text's start to `end`, the one with the most words of its own. */
function bestFit(text, candidates, end, templates) {
  const fits = candidates.flatMap((template) => {
    const parts = template.split(PLACEHOLDER);
    const literals = parts.filter((_, index) => index % 2 === 0).map((literal) => literal.replaceAll("\n", " "));
    const own = literals.join("");
    if (!/[a-z]{2}/.test(own) || !literals.every((literal) => text.includes(literal))) return [];
    const pattern = literals.map((literal) => literal.replace(/[^\w\s]/g, "\\$&")).join(FACT);
    const match = new RegExp(`^${pattern}${end}`).exec(text);
    return match ? [{ template, names: parts.filter((_, index) => index % 2), match, weight: own.length }] : [];
  });
  const [best] = fits.toSorted((a, b) => b.weight - a.weight);
  if (!best) return null;
  const facts = best.names.map((name, index) => {
    const value = best.match[index + 1];
    const inner = bestFit(value, templates, "$", templates);
    return inner ? { name, message: { sentences: [inner.sentence] } } : { name, text: value };
  });
  return { sentence: { template: best.template, facts }, length: best.match[0].length };
}
