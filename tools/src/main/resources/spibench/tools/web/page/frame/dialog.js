/** Questions and details that are shown over the page. */
import { html } from "../core/dom.js";
import { label, say } from "../core/labels.js";

let count = 0;

/**
 * Shows a dialog, and gives the value of the choice that was made, or null.
 *
 * `title` is a label's key and values. Each choice has a `value`, a `key` and perhaps a `look`. `body` is a list of nodes,
 * or a function that makes them from a function that closes the dialog with a value. The focus starts on a field, or
 * else on the title, so a stray Enter, such as a barcode scanner's, confirms nothing.
 */
export function ask({ name, title, body = [], choices = [], dismiss = "frame.cancel" }) {
  return new Promise((resolve) => {
    const opener = document.activeElement;
    const close = (value) => {
      dialog.close();
      dialog.remove();
      opener.focus();
      resolve(value);
    };
    const button = ({ value, key, look }) =>
      say(html("button", { type: "button", value, class: look ?? "", click: () => close(value || null) }), key);
    const heading = html("h2", { id: `dialog-${++count}`, tabindex: -1 }, label(...title));
    const dialog = html(
      "dialog",
      { "data-name": name, "aria-labelledby": heading.id, cancel: () => close(null) },
      heading,
      html("div", { class: "dialog-body", tabindex: 0 }, ...(typeof body === "function" ? body(close) : body)),
      html("div", { class: "row dialog-choices" }, ...[{ value: "", key: dismiss }, ...choices].map(button)),
    );
    document.body.append(dialog);
    dialog.showModal();
    (dialog.querySelector("input") ?? heading).focus();
  });
}

/** A dialog with nothing to decide. */
export const tell = (dialog) => ask({ ...dialog, dismiss: "frame.close" });

export const paragraph = (key, ...values) => say(html("p"), key, ...values);

export const caution = (key, ...values) => say(html("p", { class: "caution" }), key, ...values);
