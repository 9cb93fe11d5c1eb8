/** Keeps the keyboard's place when the focused control is hidden, disabled or replaced. */

const usable = (element) => element.isConnected && !element.disabled && element.checkVisibility();

export function keepFocus() {
  let path = [];
  addEventListener("focusin", (event) => {
    path = event.composedPath().filter((node) => node instanceof Element);
  });
  new MutationObserver(() => {
    const [last] = path;
    if (!last || usable(last) || ![last, document.body].includes(document.activeElement)) return;
    // The nearest container takes the focus, and not another button, which a second key press would click.
    const next = [last.id && document.getElementById(last.id), ...path].find((element) => element && usable(element));
    if (next.tabIndex < 0) next.tabIndex = -1;
    next.focus({ preventScroll: true });
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["hidden", "disabled", "open"] });
}
