// The three charts of an impact.

import { address } from "../lib/address.js";
import { magnitude, placesFor, units } from "../lib/decimal.js";
import { h, joined } from "../lib/dom.js";
import { grouped } from "../lib/words.js";
import { bars, columns } from "./charts.js";
import { aside, card } from "./messages.js";
import { columnHeading, figure, table } from "./table.js";

/** @typedef {import("../lib/dom.js").Child} Child */
/** @typedef {import("./drill.js").Drill} Drill */

const MOST_SHARES = 6;
const MOST_SUPPORTING = 6;
const BARS = { label: "Falls and rises", kind: "bar" };

/** @type {(totals: Api.FigureTable) => string} */
const measured = ({ summary }) => (summary?.measure === "mean" ? "Mean change" : "Change");

/** @type {(totals: Api.FigureTable) => Child} */
const method = ({ summary }) => summary?.method && aside(summary.method.join(" "));

/**
 * @param {Api.FigureTable} totals its last value is the change
 * @param {(members: string[]) => string} addressOf
 */
function barTable({ indices, values, rows, rowCount, summary }, addressOf) {
  const places = placesFor(
    rows.flatMap((row) => row.slice(indices.length)),
    values[0].unit,
  );
  /** @param {string[]} texts */
  const figures = (texts) => texts.map((text, v) => figure(text, { places, signed: v === values.length - 1 }));
  const drawn = bars(rows.map((row) => row.at(-1) ?? ""));
  const body = rows.map((row, r) => {
    const members = row.slice(0, indices.length);
    return [
      ...members,
      ...figures(row.slice(indices.length)).map((shown) => h("a", { class: "figure", href: addressOf(members) }, shown)),
      drawn[r],
    ];
  });
  const net = summary?.net && [
    ...indices.map((_, i) => i === 0 && (summary.measure === "mean" ? "Mean of all" : "Net of all")),
    ...figures(summary.net),
    "",
  ];
  return [
    table([...indices.map(({ name }) => name), ...values.map(columnHeading), BARS], body, net),
    rowCount > rows.length && aside(`These are the first ${rows.length} of ${rowCount.toLocaleString("en")}.`),
  ];
}

/** @type {(totals: Api.FigureTable, drill: Drill) => HTMLElement} */
export function byMember(totals, drill) {
  const title = `${measured(totals)} by ${totals.indices.map(({ name }) => name).join(" and ")}`;
  return card(
    title,
    barTable(totals, (members) => drill.into(totals.indices, members)),
    method(totals),
  );
}

/** @type {(totals: Api.FigureTable, drill: Drill) => HTMLElement} */
export function overTime(totals, drill) {
  const change = /** @type {Api.Column} */ (totals.values.at(-1));
  const title = `${columnHeading({ ...change, name: measured(totals) }).label} by ${totals.indices.map(({ name }) => name).join(" and ")}`;
  const points = totals.rows.map((row) => {
    const members = row.slice(0, totals.indices.length);
    return { label: members.join(", "), figure: row.at(-1) ?? "", href: drill.into(totals.indices, members) };
  });
  return card(
    title,
    columns(
      title,
      points,
      placesFor(
        points.map((point) => point.figure),
        change.unit,
      ),
    ),
    method(totals),
    h(
      "details",
      { open: totals.rowCount > totals.rows.length },
      h("summary", { class: "quiet" }, "As a table"),
      barTable(totals, (members) => drill.into(totals.indices, members)),
    ),
  );
}

/** @param {string} numbers */
const clauseLinks = (numbers) =>
  joined(numbers.split(", ").map((clause) => h("a", { href: address("history", { clause }) }, clause)));

/** @param {string} numbers */
function supportingClauses(numbers) {
  const count = numbers.split(", ").length;
  return count <= MOST_SUPPORTING
    ? h("span", { class: "quiet" }, " (with ", clauseLinks(numbers), ")")
    : [" ", h("details", { class: "quiet inline" }, h("summary", {}, `(with ${count} others)`), clauseLinks(numbers))];
}

/**
 * Each clause's part, and under it the members that bear most of that, since a clause that only moves money nets to nothing.
 * @param {Api.FigureTable} totals by clause
 * @param {Api.FigureTable} shares by clause and member
 * @param {Drill} drill
 * @param {Api.Clause[]} known the clauses, for their headings
 */
export function byClause(totals, shares, drill, known) {
  const indices = shares.indices.slice(1);
  const sharesOf = grouped(
    indices.length > 0 && shares.rows.length === shares.rowCount ? shares.rows : [],
    ([clauses]) => clauses,
  );
  const lines = totals.rows.flatMap(([clauses, change]) => {
    const [, leading, supporting] = /^(.*?)(?: \(with (.*)\))?$/s.exec(clauses) ?? [];
    const moved = (sharesOf.get(clauses) ?? [])
      .map((row) => ({ members: row.slice(1, -1), change: row.at(-1) || "0" }))
      .filter((share) => share.change !== "0");
    const largest = moved.sort((a, b) => Number(magnitude(units(b.change)) - magnitude(units(a.change)))).slice(0, MOST_SHARES);
    const others = moved.length > largest.length && aside(`The ${largest.length} largest of ${moved.length} shares follow.`);
    const name = h("strong", { class: "step" }, clauseLinks(leading), " ", known.find(({ number }) => number === leading)?.title);
    return [
      { label: [name, supporting && supportingClauses(supporting), others], change, href: drill.into([], []) },
      ...largest.map(({ members, change }) => ({
        label: h("span", { class: "share" }, members.join(", ")),
        change,
        href: drill.into(indices, members),
      })),
    ];
  });
  const [value] = totals.values;
  const options = {
    places: placesFor(
      lines.map(({ change }) => change),
      value.unit,
    ),
    signed: true,
  };
  const drawn = bars(lines.map(({ change }) => change));
  const rows = lines.map(({ label, change, href }, i) => [
    label,
    h("a", { class: "figure", href }, figure(change, options)),
    drawn[i],
  ]);
  const net = totals.summary?.net && ["All clauses", figure(totals.summary.net[0], options), ""];
  return card(`${measured(totals)} by clause`, table(["Clause", columnHeading(value), BARS], rows, net), method(totals));
}
