import { h } from "../lib/dom.js";
import { sentence } from "../lib/words.js";
import { aside, tag } from "./messages.js";

/** @typedef {import("../lib/dom.js").Child} Child */

/** @param {Api.Words[]} [runs] */
export function marked(runs = []) {
  return runs.map(({ mark, text }) => (mark === "kept" ? text : h(mark === "inserted" ? "ins" : "del", {}, text)));
}

export const redlineKey = () =>
  h("span", {}, h("ins", {}, "Inserted words"), " are underlined, and ", h("del", {}, "deleted words"), " are struck out.");

/**
 * One clause with its changes marked.
 * @type {(change: Api.ClauseChange, href: string) => Child}
 */
export function clauseRedline({ action, number, before, after, title, text, definitions = [] }, href) {
  const note = action !== "unchanged" && after?.note;
  return [
    h(
      "h3",
      { class: "clause-heading" },
      h("a", { class: "number", href }, number),
      " ",
      marked(title),
      tag(sentence(action), action),
      action === "renumbered" && h("span", { class: "quiet" }, `was ${before?.number}`),
    ),
    h("p", { class: "legal" }, marked(text)),
    note && h("p", { class: "reading" }, h("strong", {}, "Note: "), note),
    definitions.map(definitionRedline),
  ];
}

/** @param {Api.DefinitionChange} change */
function definitionRedline({ action, before, after, differs = [], formula }) {
  const { head, kind, about, formula: written } = /** @type {Api.Definition} */ (after ?? before);
  if (action !== "replaced") {
    const mark = action === "inserted" ? "ins" : "del";
    return h(
      "div",
      { class: "definition" },
      h("pre", {}, h(mark, {}, head, written ? `\n= ${written}` : ` (${kind})`)),
      about && aside(about),
    );
  }
  const others = differs
    .filter((name) => name !== "formula")
    .map((name) => {
      const key = /** @type {keyof Api.Definition} */ (name === "indices" ? "head" : name);
      return aside(
        `${sentence(name)}: `,
        h("del", {}, String(before?.[key] ?? "")),
        " ",
        h("ins", {}, String(after?.[key] ?? "")),
      );
    });
  return h("div", { class: "definition" }, h("pre", {}, head, formula && ["\n= ", marked(formula)]), others);
}
