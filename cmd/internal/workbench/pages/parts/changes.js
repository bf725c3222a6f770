// The tables that sum up what differs between two versions.

import { h } from "../lib/dom.js";
import { unitName } from "../lib/words.js";
import { aside, card } from "./messages.js";
import { table } from "./table.js";

/** @param {Api.ParameterChange[]} [changes] */
export function changedParameters(changes = []) {
  const rows = changes.map(({ name, about, clause, before, after, unit = "", unitBefore = unit }) => [
    [h("strong", {}, name), aside(about)],
    clause,
    `${before} ${unitName(unitBefore)}`,
    `${after} ${unitName(unit)}`,
  ]);
  return rows.length > 0 && card("Parameters that change", table(["Parameter", "Clause", "Before", "After"], rows));
}

/** @param {Api.DeadlineChange[]} [changes] */
export function movedDeadlines(changes = []) {
  const rows = changes.map(({ name, what, who, clause, moves, before, after }) => [
    what ?? name,
    who,
    clause,
    [h("strong", {}, moves), before && aside(`such as ${before} to ${after}`.replaceAll(/(?<=\d)T/g, " "))],
  ]);
  return rows.length > 0 && card("Deadlines that move", table(["What", "Who", "Clause", "Moves"], rows));
}

/**
 * What a draft changes besides the figures.
 * @param {Api.Consequences} found
 */
export function consequences({ deadlines, newDuties = [], endedDuties = [], newInputs = [] }) {
  /** @type {(title: string, duties: Api.Duty[]) => import("../lib/dom.js").Child} */
  const dutyCard = (title, duties) =>
    duties.length > 0 &&
    card(
      title,
      table(
        ["What", "Who", "Clause"],
        duties.map(({ what, term, who, clause }) => [what ?? term, who, clause]),
      ),
    );
  const inputs = newInputs.map(({ term, about, indices, clause }) => [
    [h("strong", {}, term), aside(about)],
    indices.map(({ name }) => name).join(", "),
    clause,
  ]);
  return [
    movedDeadlines(deadlines),
    dutyCard("New deadlines", newDuties),
    dutyCard("Deadlines that end", endedDuties),
    inputs.length > 0 && card("Data that the draft newly needs", table(["Term", "For each", "Clause"], inputs)),
  ];
}

/**
 * Those of some terms that a change alters, or that rest on one that it does.
 * @type {(diff: Api.Diff, terms: Api.Term[]) => Api.Term[]}
 */
export function termsReached(diff, terms) {
  const altered = diff.clauses.flatMap(({ definitions = [] }) => definitions.filter(({ action }) => action === "replaced"));
  const names = new Set([...altered, ...(diff.reached ?? [])].map(({ name }) => name));
  return terms.filter(({ name, kind }) => names.has(name) && kind !== "input");
}
