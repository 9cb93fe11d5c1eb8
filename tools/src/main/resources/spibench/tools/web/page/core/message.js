/** Words the server's messages. Each is a list of sentences, and each sentence an English template with its facts. */

const PLACEHOLDER = /\{([a-z][A-Za-z0-9]*)\}/g;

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
