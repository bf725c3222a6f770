// The tables that sum up what differs between two versions.

import { h } from "../lib/dom.js";
import { unitName } from "../lib/words.js";
import { aside, card } from "./messages.js";
import { table } from "./table.js";

/** @param {Api.ParameterChange[]} [changes] */
export function changedParameters(changes = []) {
  const rows = changes.map(({ name, about, clause, before, after, unit = "", unitBefore = unit }) =>
    [[h("strong", {}, name), aside(about)], clause, `${before} ${unitName(unitBefore)}`, `${after} ${unitName(unit)}`],
  );
  return rows.length > 0 && card("Parameters that change", table(["Parameter", "Clause", "Before", "After"], rows));
}

/** @param {Api.DeadlineChange[]} [changes] */
export function movedDeadlines(changes = []) {
  const rows = changes.map(({ name, what, who, clause, moves, before, after }) =>
    [what ?? name, who, clause, [h("strong", {}, moves), before && aside(`such as ${before} to ${after}`.replaceAll(/(?<=\d)T/g, " "))]],
  );
  return rows.length > 0 && card("Deadlines that move", table(["What", "Who", "Clause", "Moves"], rows));
}
