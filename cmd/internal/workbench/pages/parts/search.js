import { h, joined } from "../lib/dom.js";
import { counted } from "../lib/words.js";
import { aside, card } from "./messages.js";
import { replacing } from "./references.js";

const EXCERPT = 260;

/**
 * Lists the clauses that hold every word, in their number, heading, text or terms. Those whose heading does come first.
 * @type {(rules: import("../lib/book.js").Version, text: string) => HTMLElement}
 */
export function searchResults(rules, text) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  /** @type {(...texts: (string | undefined)[]) => boolean} */
  const matches = (...texts) => {
    const whole = texts.join(" ").toLowerCase();
    return words.every((word) => whole.includes(word));
  };
  const found = rules.clauses
    .filter((clause) =>
      matches(
        clause.number,
        clause.title,
        clause.text,
        ...(clause.definitions ?? []).flatMap(({ name, about }) => [name, about]),
      ),
    )
    .sort((a, b) => Number(matches(b.number, b.title)) - Number(matches(a.number, a.title)));
  const pattern = `(?:${words.map((word) => word.replaceAll(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})`;
  /** @param {string} [passage] */
  const lit = (passage = "") => replacing(passage, new RegExp(pattern, "gi"), ([word]) => h("mark", {}, word));
  const items = found.map((clause) => {
    const terms = (clause.definitions ?? []).filter(({ name, about }) => matches(name, about));
    return h(
      "li",
      {},
      h("a", { href: rules.clauseAddress(clause.number) }, h("strong", {}, lit(clause.number), " ", lit(clause.title))),
      h("p", {}, lit(excerpt(clause.text, words[0] ?? ""))),
      terms.length > 0 && aside("Terms: ", joined(terms.map(({ name }) => h("a", { href: rules.termAddress(name) }, lit(name))))),
    );
  });
  return card(`${counted(found.length, "clause")} with “${text}”`, h("ul", { class: "results" }, items));
}

/** @type {(text: string, word: string) => string} */
function excerpt(text, word) {
  const start = text.lastIndexOf(" ", Math.max(0, text.toLowerCase().indexOf(word) - EXCERPT / 3)) + 1;
  const end = text.indexOf(" ", start + EXCERPT);
  return (start > 0 ? "…" : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)}…`);
}
