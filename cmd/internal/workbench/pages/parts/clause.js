import { address } from "../lib/address.js";
import { h, joined } from "../lib/dom.js";
import { unitName } from "../lib/words.js";
import { typeset } from "./math.js";
import { aside, tag } from "./messages.js";
import { linkedFormula, linkedProse } from "./references.js";
import { table } from "./table.js";

/** @typedef {import("../lib/book.js").Version} Version */

/** @type {Record<string, string>} */
const HELD = { part: "Held in part", none: "Cited, not held" };
/** @type {Record<string, string>} */
const KINDS = {
  input: "Input",
  formula: "Formula",
  timeline: "Deadline",
  function: "Function",
  check: "Check",
  invariant: "Invariant",
  statement: "Statement",
};

/**
 * @param {Api.Clause} clause
 * @param {Version} version
 * @param {AbortSignal} signal
 * @param {string} [sought] the term to bring into view
 */
export async function clauseCard(clause, version, signal, sought) {
  const definitions = clause.definitions ?? [];
  const equations = await typeset(
    definitions.map(({ head, formula }) => ({ head, formula })),
    version,
    signal,
  );
  return h(
    "article",
    { class: "card clause" },
    h(
      "h2",
      {},
      h("a", { class: "number", href: version.clauseAddress(clause.number) }, clause.number),
      " ",
      clause.title,
      clause.status === "proposed" && tag("Proposed", "caution"),
      clause.held && tag(HELD[clause.held], "caution"),
    ),
    h("p", { class: "legal" }, linkedProse(clause.text.trim(), version)),
    clause.readings?.map((reading) =>
      h("p", { class: "reading" }, h("strong", {}, "Reading taken: "), linkedProse(reading, version)),
    ),
    clause.note && h("p", { class: "reading" }, h("strong", {}, "Note: "), linkedProse(clause.note, version)),
    definitions.map((definition, i) => definitionBlock(definition, equations[i], version, definition.name === sought)),
    h(
      "footer",
      {},
      provenance(clause),
      " ",
      h("a", { href: address("history", { clause: clause.number }) }, "History of this clause"),
    ),
  );
}

/** @param {Api.Clause} clause */
function provenance({ ruleset, commences, confirmed, confirmedOn, source }) {
  const confirmation = confirmed !== ruleset && `Last confirmed by ${confirmed}${confirmedOn ? ` on ${confirmedOn}` : ""}.`;
  return joined(
    [
      `Last changed by ${ruleset}${commences.date ? `, from ${commences.date}` : ""}.`,
      confirmation,
      source && `Source: ${source}.`,
    ],
    " ",
  );
}

/** @type {(definition: Api.Definition, equation: HTMLElement, version: Version, sought: boolean) => HTMLElement} */
function definitionBlock(definition, equation, version, sought) {
  const { name, kind, unit, type, about, who, what, dimensions, values, formula = "", was, calculatedIn } = definition;
  const facts = [
    dimensions && `for each ${dimensions.join(" and ")}`,
    unitName(unit) && `in ${unit}`,
    type !== "number" && type,
    values?.join(" or "),
    was && `was ${was}`,
  ];
  const conditions = {
    Submission: definition.submission,
    "Applies when": definition.when,
    Limit: definition.limit,
    Length: definition.length,
  };
  const calculable = kind === "formula" || kind === "timeline";
  return h(
    "section",
    { class: `definition ${sought ? "sought" : ""}` },
    h(
      "h3",
      {},
      tag(KINDS[kind]),
      name,
      h("span", { class: "quiet" }, facts.filter(Boolean).join(" · ")),
      calculable &&
        h(
          "span",
          { class: "actions" },
          h("a", { href: address("calculate", { on: version.on, term: name }), "aria-label": `Calculate ${name}` }, "Calculate"),
          h(
            "a",
            { href: address("try", { on: version.on, edit: name }), "aria-label": `Try a change to ${name}` },
            "Try a change",
          ),
        ),
    ),
    about && h("p", {}, linkedProse(about, version)),
    calculatedIn && aside("Calculated in: ", h("a", { href: version.clauseAddress(calculatedIn) }, `clause ${calculatedIn}`)),
    what && aside(who && `${who}: `, what),
    kind === "check" || kind === "statement"
      ? h("pre", {}, linkedFormula(formula, version))
      : kind !== "input" && !definition.table && equation,
    Object.entries(conditions).map(([label, text]) => text && aside(`${label}: `, linkedFormula(text, version))),
    definition.table &&
      table(
        [dimensions?.join(", ") ?? "", name],
        definition.table.map((row) => [row.members.join(", "), linkedFormula(row.formula, version)]),
      ),
  );
}
