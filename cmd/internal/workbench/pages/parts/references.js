// Turns the clause numbers and term names in a text into links.

import { h } from "../lib/dom.js";

/** @typedef {import("../lib/dom.js").Child} Child */
/** @typedef {import("../lib/book.js").Version} Version */

const NUMBER = String.raw`\d+[A-Z]*(?:\.(?:\d+[A-Z]*|[A-Z]+\b))*`;
const PROVISION = String.raw`${NUMBER}(?:\(\w{1,5}\))*`;
const CITATION =
  String.raw`\b(?:(?:[Ss]ub)?[Cc]lause|[Ss]ection|[Cc]hapter|[Rr]ule|(?<annex>Appendix|Schedule))s?\s+` +
  String.raw`${PROVISION}(?:(?:,\s+|,?\s+(?:and|or|to)\s+)\d+[A-Z]*\.${PROVISION})*(?<foreign>\s+of\s+(?:the\s+|that\s+)?[A-Z])?`;
const NAME = String.raw`\b[A-Za-z_]\w*`;

/** @type {(text: string, pattern: string | RegExp, link: (match: RegExpExecArray) => Child) => Child[]} */
export function replacing(text, pattern, link) {
  /** @type {Child[]} */
  const parts = [];
  let end = 0;
  for (const match of text.matchAll(typeof pattern === "string" ? new RegExp(pattern, "g") : pattern)) {
    parts.push(text.slice(end, match.index), link(match) || match[0]);
    end = match.index + match[0].length;
  }
  return [...parts, text.slice(end)];
}

/** @type {(name: string, version: Version) => Child} */
const termLink = (name, version) => version.terms.has(name) && h("a", { href: version.termAddress(name) }, name);

/**
 * Links prose. A term whose name is also a plain word, such as Rate, is linked only in formulas.
 * @type {(text: string, version: Version) => Child[]}
 */
export function linkedProse(text, version) {
  return replacing(text, `(?<citation>${CITATION})|${NAME}`, ({ 0: found, groups }) => {
    if (!groups?.citation) return /.[A-Z_]/.test(found) && termLink(found, version);
    return (
      !groups.foreign &&
      replacing(found, `(${NUMBER})(?:\\(\\w{1,5}\\))*`, ([provision, number]) => {
        const cited = groups.annex ? `${groups.annex} ${number}` : number;
        return version.within(cited).length > 0
          ? h("a", { href: version.clauseAddress(cited) }, provision)
          : h("span", { class: "unheld", title: "This version does not hold it" }, provision);
      })
    );
  });
}

/** @type {(text: string, version: Version) => Child[]} */
export const linkedFormula = (text, version) => replacing(text, `"[^"]*"|${NAME}`, ([name]) => termLink(name, version));
