import { h, replace } from "../lib/dom.js";
import { counted, unitName } from "../lib/words.js";
import { field } from "./controls.js";
import { aside, card } from "./messages.js";
import { table } from "./table.js";

const MOST_LISTED = 25;

/**
 * Puts first the sums of money, then those that are divided among members, then those that no other such term uses.
 * @param {Api.Term[]} terms
 */
export function bottomLinesFirst(terms) {
  const divided = terms.filter(({ dimensions = [] }) => dimensions.length > 1);
  const used = new Set(
    divided.flatMap(({ formula = "", name }) => (formula.match(/\w+/g) ?? []).filter((word) => word !== name)),
  );
  /** @param {Api.Term} term */
  const rank = ({ unit, dimensions = [], name }) =>
    (unit === "$" ? 0 : 4) + (dimensions.length > 1 ? 0 : 2) + (used.has(name) ? 1 : 0);
  return terms.toSorted((a, b) => rank(a) - rank(b));
}

/**
 * Offers terms to choose from, for a reader who does not know their names.
 * @type {(title: string, terms: Api.Term[], addressOf: (name: string) => string) => HTMLElement}
 */
export function termList(title, terms, addressOf) {
  const list = h("div");
  const draw = () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    const found = terms.filter(({ name, about, clause }) =>
      words.every((word) => `${name} ${about} ${clause}`.toLowerCase().includes(word)),
    );
    const rows = found
      .slice(0, MOST_LISTED)
      .map(({ name, about, dimensions, unit, clause }) => [
        h("a", { href: addressOf(name) }, name),
        about,
        dimensions?.join(", "),
        unitName(unit),
        clause,
      ]);
    replace(
      list,
      table(["Term", "What it is", "For each", "Unit", "Clause"], rows),
      aside(`${rows.length} of ${counted(found.length, "term")}`),
    );
  };
  const filter = h("input", { id: "term-filter", type: "search", placeholder: "Words or a clause number", oninput: draw });
  draw();
  return card(title, h("div", { class: "controls" }, field("Narrow the list", filter, "wide")), list);
}
