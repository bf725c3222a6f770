import { address, go, settle } from "../lib/address.js";
import { ask } from "../lib/api.js";
import { isDraft, register } from "../lib/book.js";
import { h } from "../lib/dom.js";
import { grouped, isDate } from "../lib/words.js";
import { draftsNamed } from "../lib/workspace.js";
import { changedParameters, movedDeadlines } from "../parts/changes.js";
import { controls, versionPicker } from "../parts/controls.js";
import { draftPanel } from "../parts/drafts.js";
import { aside, card, heading, later, notices } from "../parts/messages.js";
import { clauseRedline, redlineKey } from "../parts/redline.js";

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  const book = await register();
  settle(query, { to: book.rulesets.at(-1)?.id });
  const [from, to] = [query.get("from") ?? "", query.get("to") ?? ""];
  const draft = book.rulesets.find((ruleset) => ruleset.id === to && isDraft(ruleset));
  const compare = async () => {
    if (!from && isDate(to))
      return card("Choose the earlier version", aside("A date amends nothing, so it needs another version to be set against."));
    const diff = await ask(
      "diff",
      { from: from ? { on: from } : undefined, to: { on: to }, drafts: draftsNamed(from, to) },
      { signal },
    );
    return redline(diff, from || draft?.amends, to, draft);
  };
  return [
    heading("Compare two versions", redlineKey()),
    controls(versionPicker("From", "from", query, book, "What the later version amends"), versionPicker("To", "to", query, book)),
    draftPanel(({ id }) => go(address("compare", { to: id }))),
    later("Comparing", compare),
  ];
}

/** @type {(diff: Api.Diff, from: string | undefined, to: string, draft?: Api.Ruleset) => import("../lib/dom.js").Child} */
function redline(diff, from, to, draft) {
  const counts = [...grouped(diff.clauses, (change) => change.action)].map(([action, changes]) => `${changes.length} ${action}`);
  const cards = diff.clauses.map((change, i) => {
    const href = change.after
      ? address("rules", { on: to, clause: change.number })
      : address("history", { clause: change.number });
    return h("article", { class: "card", id: `change-${i}`, tabindex: -1 }, clauseRedline(change, href));
  });
  const index = diff.clauses.map(({ number, after, before }, i) =>
    h("li", {}, h("a", { href: `#change-${i}` }, h("b", {}, number), " ", h("span", {}, (after ?? before)?.title))),
  );
  return h(
    "div",
    { class: "with-contents" },
    h(
      "div",
      {},
      card(
        `From ${diff.from} to ${diff.to}`,
        h(
          "p",
          {},
          counts.length > 0 ? `Clauses: ${counts.join(", ")}. ` : "No clause differs. ",
          draft &&
            h("a", { class: "on-screen", href: address("impact", { with: to, on: from }) }, "See what it does to the figures"),
        ),
        notices(diff.notices),
      ),
      changedParameters(diff.parameters),
      movedDeadlines(diff.deadlines),
      cards,
    ),
    index.length > 0 && h("nav", { class: "card contents on-screen", "aria-label": "Changed clauses" }, h("ul", {}, index)),
  );
}
