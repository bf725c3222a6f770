import { here } from "../lib/address.js";
import { h } from "../lib/dom.js";
import { aside, card, notices } from "./messages.js";
import { clauseLink, stepItem } from "./steps.js";
import { brief, roundingNote, table } from "./table.js";

/**
 * A figure's tree of steps, and the clauses that it rests on.
 * @param {(path: string, depth: number) => Promise<Api.Explanation>} explain
 * @param {string} path the step to start from
 * @param {boolean} paired whether each step has a Before and an After
 * @param {import("./steps.js").Tree["rowOf"]} [rowOf]
 */
export async function derivation(explain, path, paired, rowOf) {
  const whole = await explain(path, 0);
  /** @type {import("./steps.js").Tree} */
  const tree = { paired, rowOf, load: async (from, depth) => (await explain(from, depth)).tree };
  const headings = (paired ? ["Before", "After"] : ["Value"]).map((label) =>
    h("span", { class: "value" }, label, " ", h("small")),
  );
  return [
    h(
      "section",
      { class: "card tree" },
      path && h("p", {}, h("a", { href: here({ path: "" }) }, "← Back to the whole figure")),
      h(
        "div",
        { class: "line headings" },
        h("span", { class: "label" }, "Step"),
        headings,
        paired && h("span", { class: "value change" }, "Change"),
      ),
      h("ul", {}, stepItem(whole.tree, tree, 1)),
      aside(roundingNote()),
    ),
    notices(whole.notices),
    whole.clauses.length > 0 &&
      card(
        "Clauses that it rests on",
        table([brief("Clause"), "Heading", brief("Last confirmed")], whole.clauses.map(citationRow)),
      ),
  ];
}

/** @param {Api.Citation} cited */
function citationRow(cited) {
  const { title, held, readings = [], confirmedBy, confirmedOn } = cited;
  return [
    clauseLink(cited),
    [
      title,
      held && aside(held === "part" ? "The rulebook holds only part of it." : "The rulebook lacks its text."),
      readings.map((text) => aside(`Reading taken: ${text}`)),
    ],
    [confirmedBy, aside(confirmedOn)],
  ];
}
