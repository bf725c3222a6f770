// The time line of versions. It gives each the same room, since several often commence within days.

import { isDraft } from "../lib/book.js";
import { h } from "../lib/dom.js";
import { isDate, shortDate } from "../lib/words.js";
import { brief, table } from "./table.js";

/**
 * @param {Api.Register} book
 * @param {string} chosen a date or a ruleset's ID
 * @param {(id: string) => string} addressOf
 */
export function versionLine(book, chosen, addressOf) {
  const made = book.rulesets.filter((ruleset) => !isDraft(ruleset));
  const starts = made.map((ruleset) => ruleset.commences.date ?? "");
  const current = isDate(chosen) ? made.findLast((_, i) => starts[i].slice(0, 10) <= chosen)?.id : chosen;
  /** @param {Api.Ruleset} ruleset */
  const link = ({ id, title }) =>
    h("a", { id: `version-${id}`, href: addressOf(id), title, "aria-current": id === current && "true" }, id);
  const stations = made.map((ruleset, i) => {
    const lacking = (book.notHeld ?? []).filter((gap) => overlaps(gap, starts[i], starts[i + 1]));
    const drafts = book.rulesets.filter((draft) => isDraft(draft) && (draft.amends ?? made.at(-1)?.id) === ruleset.id);
    return h(
      "li",
      { class: [lacking.length > 0 && "lacking", ruleset.id === current && "current"].filter(Boolean).join(" ") },
      h("time", { datetime: starts[i] }, shortDate(starts[i])),
      h(
        "span",
        { class: "stretch" },
        lacking.length > 0 && h("span", { title: lacking.map((gap) => gap.title).join("\n") }, "not all held"),
      ),
      link(ruleset),
      drafts.map((draft) => h("span", { class: "draft" }, "draft ", link(draft))),
    );
  });
  return h("nav", { class: "version-line", "aria-label": "Versions" }, h("ol", {}, stations), notHeld(book.notHeld));
}

/** @type {(gap: Api.NotHeld, start: string, end: string | undefined) => boolean} */
function overlaps({ commences, until }, start, end) {
  return commences !== undefined && start !== end && (until ?? commences) >= start && (end === undefined || commences < end);
}

/** @param {Api.NotHeld[]} [gaps] */
export function notHeld(gaps = []) {
  const rows = gaps.map((gap) => [
    gap.title ?? gap.id,
    gap.commences ?? "not known",
    gap.until,
    gap.clauses?.join(", ") ?? "any",
  ]);
  return (
    gaps.length > 0 &&
    h(
      "details",
      { class: "not-held" },
      h("summary", {}, `Amendments that the rulebook is known to lack (${gaps.length})`),
      table(["Amendment", brief("Commences"), brief("Until"), "Clauses"], rows),
    )
  );
}
