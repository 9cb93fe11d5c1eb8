/** Run in the page by PageCheck. Each function gives a list of faults. */

const describe = (element) => element.outerHTML.slice(0, 110);

async function layoutFaults() {
  // On a loaded machine, the page may have given the server up for a moment.
  do {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  } while (document.body.dataset.link !== "live");
  const shown = [...document.body.querySelectorAll("*")].filter((each) => each.checkVisibility());
  const width = document.documentElement.clientWidth;
  // A picture may be wider than a frame that scrolls it, but a view may not.
  const inOwnFrame = (element) => {
    const frame = element.parentElement;
    if (frame.matches("main, body, .panel, .dialog-body")) return false;
    return getComputedStyle(frame).overflowX !== "visible" || inOwnFrame(frame);
  };
  const outside = shown.filter((each) => {
    const { left, right } = each.getBoundingClientRect();
    return (left < -1 || right > width + 1) && !inOwnFrame(each);
  });
  const sideways = shown.filter(
    (each) => each.matches("main, .panel, .dialog-body") && each.scrollWidth > each.clientWidth + 1,
  );
  const clipped = shown.filter((each) => {
    let frame = each.matches("button, input, select") ? each.parentElement : null;
    while (frame && getComputedStyle(frame).overflowY === "visible") frame = frame.parentElement;
    const hides = frame && getComputedStyle(frame).overflowY === "hidden";
    return hides && each.getBoundingClientRect().bottom > frame.getBoundingClientRect().bottom + 1;
  });
  const unworded = shown.filter((each) => each.dataset.label && each.textContent === each.dataset.label && /^[a-z-]+\.[a-z]/.test(each.textContent));
  const options = document.body.innerText.match(/(?<=^|[\s(（“'])(--[a-z][a-z-]+|-[pco]\b)/g) ?? [];
  const reloaded = performance.getEntriesByType("navigation")[0].type === "reload";
  return [
    ...(document.activeElement === document.body && !reloaded ? ["the focus is lost"] : []),
    ...outside.slice(0, 3).map((each) => `off the screen: ${describe(each)}`),
    ...sideways.map((each) => `scrolls sideways: ${describe(each)}`),
    ...clipped.map((each) => `cut off: ${describe(each)}`),
    ...unworded.map((each) => `no label: ${each.dataset.label}`),
    ...options.map((option) => `names the option ${option}`),
  ];
}

async function accessFaults() {
  const { violations } = await axe.run(document, { resultTypes: ["violations"], preload: false });
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 110)} ${nodes[0].any[0]?.message ?? ""}`);
}
