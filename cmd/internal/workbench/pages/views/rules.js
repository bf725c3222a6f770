import { address, go, here, settle } from "../lib/address.js";
import { ask } from "../lib/api.js";
import { register, version } from "../lib/book.js";
import { h } from "../lib/dom.js";
import { counted, grouped, isDate, shortDate, today } from "../lib/words.js";
import { draftsNamed } from "../lib/workspace.js";
import { clauseCard } from "../parts/clause.js";
import { controls, field, versionPicker } from "../parts/controls.js";
import { aside, card, heading, notices } from "../parts/messages.js";
import { searchResults } from "../parts/search.js";
import { versionLine } from "../parts/versions.js";

/** @typedef {import("../lib/book.js").Version} Version */

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  settle(query, { on: today() });
  const on = query.get("on") ?? "";
  const [book, rules] = await Promise.all([register(), version(on)]);
  const [words, term] = [query.get("q") ?? "", query.get("term") ?? ""];
  const number = query.get("clause") ?? rules.terms.get(term)?.clause.number ?? "";
  const search = h("input", {
    id: "q",
    type: "search",
    value: words,
    placeholder: "Words, a term or a clause number",
    onchange: () => go(address("rules", { on, q: search.value.trim() })),
  });
  const reading = words ? searchResults(rules, words) : (number || term) && (await clauses(rules, number, term, signal));
  return [
    heading(
      isDate(on) ? `The rules as at ${shortDate(on)}` : `The rules under ${on}`,
      `${counted(rules.clauses.length, "clause")} held. Version: ${rules.name}.`,
    ),
    controls(versionPicker("Version", "on", query, book), field("Search", search, "wide")),
    h(
      "div",
      { class: "card on-screen" },
      versionLine(book, on, (id) => here({ on: id })),
    ),
    reading ? h("div", { class: "with-contents" }, h("div", {}, reading), contents(rules, number)) : contents(rules),
  ];
}

/** @type {(rules: Version, number: string, term: string, signal: AbortSignal) => Promise<import("../lib/dom.js").Child>} */
async function clauses(rules, number, term, signal) {
  if (!number || rules.within(number).length === 0) {
    return card(
      `This version has no ${number ? `clause ${number}` : `term ${term}`}`,
      aside(
        "Choose another version above. ",
        number && h("a", { href: address("history", { clause: number }) }, "See the clause's history"),
      ),
    );
  }
  const extract = await ask("show", { on: rules.on, drafts: draftsNamed(rules.on), names: [number] }, { signal });
  const cards = [];
  for (const clause of extract.clauses) cards.push(await clauseCard(clause, rules, signal, term)); // in turn, so that a chapter is not a flood
  return [cards, notices(extract.notices)];
}

/**
 * Lists the clauses by chapter: in full, or as a sidebar that is open at the clause being read.
 * @type {(rules: Version, reading?: string) => HTMLElement}
 */
function contents(rules, reading) {
  const chapters = [...grouped(rules.clauses, ({ number }) => number.split(/[.,(]| Step/)[0])].map(([chapter, held]) =>
    h(
      "details",
      { open: reading === undefined || chapter === reading || held.some(({ number }) => number === reading) },
      h("summary", {}, /^\d/.test(chapter) ? `Chapter ${chapter}` : chapter),
      h(
        "ul",
        {},
        held.map(({ number, title }) =>
          h(
            "li",
            {},
            h(
              "a",
              { href: rules.clauseAddress(number), "aria-current": number === reading && "true" },
              h("b", {}, number),
              " ",
              h("span", {}, title),
            ),
          ),
        ),
      ),
    ),
  );
  return h(
    "nav",
    { class: `card contents ${reading === undefined ? "whole" : "on-screen"}`, "aria-label": "Contents" },
    chapters.length > 0 ? chapters : aside("No clause was in force then."),
  );
}
