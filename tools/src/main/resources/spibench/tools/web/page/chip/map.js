/** The memory as equal blocks, and the list of its regions. */
import { byId, html, range } from "../core/dom.js";
import { address, span } from "../core/format.js";
import { arrowKeys } from "../core/grid.js";
import { label } from "../core/labels.js";
import { overlap } from "./contents.js";

const COLUMNS = 128;
const ROWS = 4;
const BLOCKS = COLUMNS * ROWS;

export function memoryMap(goTo) {
  let blockSize = 0;
  let regions = [];
  let planned = [];
  const extentOf = (index) => ({ start: index * blockSize, length: blockSize });
  const regionOf = (index) => regions.findLast((region) => overlap(region.range, extentOf(index)));

  const blocks = range(BLOCKS).map((index) =>
    html("i", { click: () => goTo(index * blockSize), mouseenter: () => describe(index) }),
  );
  byId("map").append(...blocks);

  arrowKeys(byId("regions"), "button");

  function describe(index) {
    const region = regionOf(index);
    blocks[index].title = region ? `${nameOf(region).textContent} ${span(extentOf(index))}` : "";
  }

  function markPlanned(ranges) {
    planned = ranges;
    for (const [index, block] of blocks.entries()) {
      block.dataset.planned = planned.some((change) => overlap(change, extentOf(index)));
    }
  }

  /** The list is made again only if it has changed, since it may hold the focus. */
  function show(chip, dump) {
    const before = JSON.stringify(regions);
    blockSize = Math.ceil((chip?.probe.size ?? 0) / BLOCKS);
    regions = chip ? regionsOf(chip) : [];
    for (const [index, block] of blocks.entries()) {
      const region = regionOf(index);
      block.dataset.kind = region?.kind ?? "";
      block.dataset.odd = regions.indexOf(region) % 2 === 1;
      block.dataset.content = contentOf(dump, extentOf(index));
    }
    markPlanned(planned);
    byId("map-scale").textContent = chip
      ? range(ROWS)
          .map((row) => address(row * COLUMNS * blockSize))
          .join("\n")
      : "";
    byId("regions-panel").hidden = regions.length < 2;
    if (JSON.stringify(regions) === before) return;
    byId("regions").replaceChildren(
      ...regions.map((region) =>
        html(
          "button",
          {
            type: "button",
            "data-kind": region.kind,
            title: span(region.range),
            click: () => goTo(region.range.start),
          },
          nameOf(region),
          html("span", { class: "mono muted" }, address(region.range.start)),
        ),
      ),
    );
  }

  return { show, markPlanned };
}

/** Tables come last, and so win over the areas that they lie in. */
function regionsOf({ probe, tables }) {
  return [
    { kind: "user", range: probe.user_area },
    { kind: "font", range: probe.font_area },
    ...tables.map((extent) => ({ kind: "table", ...extent })),
  ].filter((region) => region.range?.length > 0);
}

const nameOf = (region) => (region.table ? html("span", {}, region.table) : label(`map.${region.kind}`));

function contentOf(dump, extent) {
  const read = dump && overlap(dump, extent);
  if (!read) return "unread";
  const bytes = dump.slice(read);
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== 0xff) return "data";
  }
  return read.length === extent.length ? "blank" : "unread";
}
