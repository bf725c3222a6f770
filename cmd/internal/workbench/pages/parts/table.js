import { here } from "../lib/address.js";
import { isDecimal, placesFor, rounded, units, writtenInFull } from "../lib/decimal.js";
import { h } from "../lib/dom.js";
import { counted, unitName } from "../lib/words.js";

/** @typedef {import("../lib/dom.js").Child} Child */
/** @typedef {string | { label: string, numeric?: boolean, kind?: string }} Heading */

const PAGE_ROWS = 100;

/** @type {(label: string) => Heading} a column whose fields are never broken */
export const brief = (label) => ({ label, kind: "brief" });

/** @type {(headings: Heading[], rows: Child[][], total?: Child[]) => HTMLElement} */
export function table(headings, rows, total) {
  const columns = headings.map((each) => (typeof each === "string" ? { label: each } : each));
  const classes = columns.map((column) => (column.numeric ? "numeric" : column.kind));
  /** @param {Child[]} fields */
  const row = (fields) =>
    h(
      "tr",
      {},
      fields.map((field, i) => h("td", { class: classes[i] }, field)),
    );
  return h(
    "div",
    { class: "scrolls" },
    h(
      "table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          columns.map(({ label }, i) => h("th", { scope: "col", class: classes[i] }, label)),
        ),
      ),
      h("tbody", {}, rows.map(row)),
      total && h("tfoot", {}, row(total)),
    ),
  );
}

/** @param {Api.Column} column */
export const columnHeading = ({ name, unit, type }) => ({
  label: unitName(unit) ? `${name} (${unit})` : name,
  numeric: type === "number",
});

/**
 * A value as it is read. If it is a number, every digit is in its title and its value attribute.
 * @param {string} text
 * @param {{ unit?: string, places?: number, signed?: boolean }} [options]
 * @returns {Child}
 */
export function figure(text, { unit, places = placesFor([text], unit), signed = false } = {}) {
  if (!isDecimal(text)) return text || h("span", { class: "quiet" }, "no value");
  const everyDigit = new URLSearchParams(location.search).has("digits");
  const shown = everyDigit ? writtenInFull(units(text)) : rounded(text, places);
  return h("data", { value: text, title: text }, signed && units(text) > 0n && /^\d/.test(shown) && "+", shown);
}

/**
 * A figure with all the places that it was given.
 * @type {(text: string, signed?: boolean) => Child}
 */
export const exactFigure = (text, signed = false) => figure(text, { places: text.split(".")[1]?.length ?? 0, signed });

/** Says that figures are rounded, and offers them in full. */
export function roundingNote() {
  const everyDigit = new URLSearchParams(location.search).has("digits");
  return h(
    "span",
    {},
    !everyDigit && "Figures are rounded for reading. ",
    h(
      "a",
      { id: "digits", class: "on-screen", href: here({ digits: everyDigit ? "" : "all" }) },
      everyDigit ? "Round the figures" : "Show every digit",
    ),
  );
}

/** @param {URLSearchParams} query */
export function pageOf(query) {
  const page = Math.max(1, Number.parseInt(query.get("page") ?? "", 10) || 1);
  return { offset: (page - 1) * PAGE_ROWS, limit: PAGE_ROWS };
}

/** @type {(query: URLSearchParams, rowCount: number) => Child} */
export function pager(query, rowCount) {
  const { offset } = pageOf(query);
  if (offset === 0 && rowCount <= PAGE_ROWS) return false;
  const page = offset / PAGE_ROWS + 1;
  return h(
    "nav",
    { class: "pager", "aria-label": "Pages" },
    page > 1 && h("a", { id: "page-before", href: here({ page: String(page - 1) }) }, "← Previous"),
    h("span", {}, `Page ${page} of ${Math.ceil(rowCount / PAGE_ROWS)}, ${counted(rowCount, "row")}`),
    offset + PAGE_ROWS < rowCount && h("a", { id: "page-after", href: here({ page: String(page + 1) }) }, "Next →"),
  );
}

/**
 * A page of a term's figures, each a link to where it comes from.
 * @type {(figures: Api.FigureTable, addressOf: (members: string[]) => string) => HTMLElement}
 */
export function figureTable({ indices, values, rows }, addressOf) {
  const places = values.map(({ unit }, v) =>
    placesFor(
      rows.map((row) => row[indices.length + v]),
      unit,
    ),
  );
  return table(
    [...indices.map(({ name }) => name), ...values.map(columnHeading)],
    rows.map((row) => {
      const members = row.slice(0, indices.length);
      const shown = row
        .slice(indices.length)
        .map((text, v) =>
          values[v].type === "number"
            ? figure(text, { places: places[v], signed: values[v].name === "Change" })
            : text || figure(""),
        );
      return [...members, ...shown.map((content) => h("a", { class: "figure", href: addressOf(members) }, content))];
    }),
  );
}
