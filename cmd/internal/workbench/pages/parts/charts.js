// Charts of changes. Each mark has its figure as text too, so that none depends on sight or on colour.

import { along, extent, isDecimal, rounded, ticks, units, writtenInFull } from "../lib/decimal.js";
import { h, svg } from "../lib/dom.js";

/** @type {(text: string) => bigint} */
const sizeOf = (text) => (isDecimal(text) ? units(text) : 0n);

/**
 * A bar for each figure, on one scale, to stand in a table's rows.
 * @param {string[]} figures
 */
export function bars(figures) {
  const values = figures.map(sizeOf);
  const [low, high] = extent(values);
  /** @type {(kind: string, from: bigint, to: bigint) => HTMLElement} */
  const span = (kind, from, to) => {
    const mark = h("span", { class: kind });
    mark.style.left = `${99 * along(from, low, high)}%`;
    mark.style.width = `${99 * (along(to, low, high) - along(from, low, high))}%`;
    return mark;
  };
  return values.map((value) =>
    h(
      "div",
      { class: "track", "aria-hidden": "true" },
      value < 0n && span("loss", value, 0n),
      value > 0n && span("gain", 0n, value),
      span("zero", 0n, 0n),
    ),
  );
}

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [1160, 210, 84, 10, 24];
const MOST_LABELS = 8;
const WIDEST_COLUMN = 70;

/**
 * A column for each period. The keyboard reaches the same links in the table that goes with it.
 * @param {string} title
 * @param {{ label: string, figure: string, href: string }[]} points
 * @param {number} places
 */
export function columns(title, points, places) {
  const marks = ticks(points.map(({ figure }) => sizeOf(figure)));
  /** @param {bigint} value */
  const y = (value) => TOP + (HEIGHT - TOP - BOTTOM) * (1 - along(value, marks[0], marks[marks.length - 1]));
  const step = (WIDTH - LEFT) / points.length;
  const width = Math.min(step * 0.72, WIDEST_COLUMN);
  const every = Math.ceil(points.length / MOST_LABELS);
  const grid = marks.map((mark) => [
    svg("line", { class: mark === 0n ? "zero" : "grid", x1: LEFT, x2: WIDTH, y1: y(mark), y2: y(mark) }),
    svg("text", { x: LEFT - 8, y: y(mark) + 4, "text-anchor": "end" }, writtenInFull(mark)),
  ]);
  const drawn = points.map(({ label, figure, href }, i) => {
    const [value, middle] = [sizeOf(figure), LEFT + step * (i + 0.5)];
    return [
      svg(
        "a",
        { href, tabindex: -1 },
        svg("title", {}, `${label}: ${isDecimal(figure) ? rounded(figure, places) : "no value"}`),
        svg("rect", { class: "target", x: middle - step / 2, y: TOP, width: step, height: HEIGHT - TOP - BOTTOM }),
        svg("rect", {
          class: value < 0n ? "loss" : "gain",
          x: middle - width / 2,
          y: Math.min(y(value), y(0n)),
          width,
          height: Math.abs(y(value) - y(0n)),
        }),
      ),
      i % every === 0 &&
        middle < WIDTH - 50 &&
        svg("text", { x: middle, y: HEIGHT - 5, "text-anchor": "middle" }, label.replace("T", " ")),
    ];
  });
  const hatch = svg(
    "pattern",
    { id: "hatch", width: 5, height: 5, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
    svg("rect", { width: 5, height: 5 }),
    svg("line", { y2: 5 }),
  );
  return svg("svg", { class: "chart", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title }, hatch, grid, drawn);
}
