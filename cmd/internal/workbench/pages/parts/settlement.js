// What the views of runs and statements share. Settled figures are shown as they were recorded, and never rounded again.

import { address } from "../lib/address.js";
import { units } from "../lib/decimal.js";
import { h } from "../lib/dom.js";
import { sentence, shortDate } from "../lib/words.js";
import { aside, card } from "./messages.js";
import { exactFigure, table } from "./table.js";

/** @typedef {import("../lib/dom.js").Child} Child */

/** @type {(id: string) => string} */
export const shortId = (id) => id.slice(0, 12);

/** @type {(id: string) => HTMLElement} */
export const runLink = (id) => h("a", { href: address("run", { run: shortId(id) }) }, shortId(id));

/** @type {(run: Api.Run) => string} */
export const recordedAt = ({ recorded }) => `${shortDate(recorded)}, ${recorded.slice(11, 16)} UTC`;

/** @type {(line: Api.Line, content: Child) => Child} */
export const boldIfTotal = ({ total }, content) => (total ? h("strong", {}, content) : content);

/**
 * The lines that an adjustment moves, each split by its cause.
 * @param {string} title
 * @param {Api.Adjustment} adjustment
 * @param {(recipient: string) => Child} [recipientOf] gives a first column, if there are several recipients
 */
export function adjustmentCard(title, { from, reasons, changes }, recipientOf) {
  /** @param {string} text */
  const isSome = (text) => text !== "" && units(text) !== 0n;
  const moved = changes.filter(({ difference, data, rules, other }) => [difference, data, rules, other].some(isSome));
  const hasOther = moved.some(({ other }) => isSome(other));
  const figures = ["Before", "Now", "Difference", "Due to data", "Due to rules", ...(hasOther ? ["Other"] : [])];
  const rows = moved.map(({ recipient, line, before, now, difference, data, rules, other }) => [
    ...(recipientOf ? [recipientOf(recipient)] : []),
    ...[
      line.title,
      line.unit,
      ...[before, now, difference, data, rules, other].slice(0, figures.length).map((text, i) => exactFigure(text, i > 1)),
    ].map((content) => boldIfTotal(line, content)),
  ]);
  const headings = [...(recipientOf ? ["Recipient"] : []), "Line", "Unit", ...figures.map((label) => ({ label, numeric: true }))];
  return card(
    title,
    aside("Against run ", runLink(from), ". Lines that do not move are left out."),
    rows.length > 0 ? table(headings, rows) : h("p", {}, "No line moves."),
    aside(reasons.map(sentence).join(" ")),
  );
}
