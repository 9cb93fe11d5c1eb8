/** Makes a group of controls one stop of the Tab key, with the arrow keys moving inside it. */

/** `columns` tells how many of the items make a row. */
export function arrowKeys(group, selector, columns = () => 1) {
  const items = () => [...group.querySelectorAll(selector)];
  const makeStop = (stop) => {
    for (const item of items()) item.tabIndex = item === stop ? 0 : -1;
  };
  group.addEventListener("focusin", (event) => makeStop(event.target));
  group.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns(), ArrowDown: columns() }[event.key];
    if (step) {
      event.preventDefault();
      items()[items().indexOf(event.target) + step]?.focus();
    } else if (event.target instanceof SVGElement && [" ", "Enter"].includes(event.key)) {
      // Shapes, unlike buttons, do not turn these keys into clicks.
      event.preventDefault();
      event.target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    }
  });
  new MutationObserver(() => makeStop(items()[0])).observe(group, { childList: true });
}
