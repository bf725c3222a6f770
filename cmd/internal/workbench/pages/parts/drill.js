import { here } from "../lib/address.js";
import { h, joined } from "../lib/dom.js";
import { pairs, sameRun } from "../lib/run.js";
import { cellName } from "../lib/words.js";

/** Leads from a total to the figures in it, and from a single figure to its explanation. */
export class Drill {
  /**
   * @param {URLSearchParams} query
   * @param {Api.FigureTable} cells
   * @param {Api.FigureTable} periods
   */
  constructor(query, cells, periods) {
    this.query = query;
    this.cells = cells;
    this.where = pairs(query, "where");
    /** The members that all of the figures share. */
    this.fixed = { ...this.where, ...(periods.rowCount === 1 && named(periods.indices, periods.rows[0])) };
  }

  /** @param {string[]} members */
  explanation(members) {
    return sameRun("explain", this.query, { cell: cellName(this.cells.term, members) });
  }

  /** @type {(indices: Api.Column[], members: string[]) => string} */
  into(indices, members) {
    const chosen = named(indices, members);
    const cell = this.cells.indices.map(({ name }) => chosen[name] ?? this.fixed[name]);
    if (cell.every((member) => member !== undefined)) return this.explanation(cell);
    const isNarrower = Object.keys(chosen).some((name) => !(name in this.where));
    return isNarrower ? narrowed(Object.entries({ ...this.where, ...chosen })) : "#figures";
  }

  /** The way back out of a narrowed page. */
  trail() {
    const steps = Object.entries(this.where);
    const links = steps.map(([name, member], i) =>
      h("a", { href: narrowed(steps.slice(0, i + 1)), "aria-current": i === steps.length - 1 && "true" }, `${name} ${member}`),
    );
    return (
      steps.length > 0 &&
      h(
        "nav",
        { class: "trail", "aria-label": "Figures shown" },
        joined([h("a", { href: narrowed([]) }, "All figures"), ...links], " › "),
      )
    );
  }
}

/** @type {(indices: Api.Column[], members: string[]) => Record<string, string>} */
const named = (indices, members) => Object.fromEntries(indices.map(({ name }, i) => [name, members[i]]));

/** @type {(where: [string, string][]) => string} */
const narrowed = (where) => here({ where: where.map((pair) => pair.join("=")), page: "" });
