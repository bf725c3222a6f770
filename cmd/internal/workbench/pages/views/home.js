import { address } from "../lib/address.js";
import { isDraft, register, serverStatus } from "../lib/book.js";
import { h } from "../lib/dom.js";
import { aside, card, heading } from "../parts/messages.js";
import { table } from "../parts/table.js";
import { versionLine } from "../parts/versions.js";

const TASKS = [
  ["rules", "Read the rules", "As they stood on any date, with each formula beside its clause."],
  ["compare", "Compare two versions", "A redline of the words and the formulas."],
  ["calculate", "Calculate", "From your own files or the sample, with every figure traced to its data."],
  ["impact", "See what a draft does", "Who gains, who loses, when, and through which clause."],
  ["try", "Try a change", "Edit a parameter or a formula, see the effect, and save it as a draft."],
  ["calendar", "See what falls due", "Each deadline, who must meet it, and its clause."],
  ["validate", "Validate a submission", "Find each breach of the rules before you send it."],
  ["runs", "See what was settled", "Each run's statements, and what a later run adjusted."],
];

/** @type {import("../main.js").View} */
export async function show() {
  const [book, { ledger }] = await Promise.all([register(), serverStatus()]);
  const tasks = TASKS.filter(([view]) => ledger || view !== "runs");
  const drafts = book.rulesets
    .filter(isDraft)
    .map(({ id, title, amends }) => [
      [h("strong", {}, title), aside(id)],
      amends,
      h(
        "span",
        { class: "actions" },
        h("a", { href: address("compare", { to: id }), "aria-label": `Redline of ${id}` }, "Redline"),
        h("a", { href: address("impact", { with: id, on: amends }), "aria-label": `Impact of ${id}` }, "Impact"),
      ),
    ]);
  return [
    heading(book.title, "Read the rules in force on any date, calculate under them, and see what an amendment would change."),
    h(
      "ul",
      { class: "tasks" },
      tasks.map(([view, title, about]) => h("li", {}, h("a", { href: `/${view}` }, h("strong", {}, title), about))),
    ),
    card(
      "Versions",
      versionLine(book, "", (on) => address("rules", { on })),
    ),
    drafts.length > 0 && card("Drafts", table(["Draft", "Amends", "See"], drafts)),
  ];
}
