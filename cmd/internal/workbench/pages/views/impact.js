import { address, go, here, settle } from "../lib/address.js";
import { ask } from "../lib/api.js";
import { isDraft, register, terms } from "../lib/book.js";
import { h } from "../lib/dom.js";
import { runRequest, settleData } from "../lib/run.js";
import { consequences, termsReached } from "../parts/changes.js";
import { controls, field, rulesetGroup, select, termPicker, versionPicker } from "../parts/controls.js";
import { dataPanel } from "../parts/data.js";
import { draftPanel } from "../parts/drafts.js";
import { impactOn } from "../parts/impact.js";
import { card, heading, later } from "../parts/messages.js";
import { missingData } from "../parts/missing.js";
import { bottomLinesFirst, termList } from "../parts/terms.js";

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  const book = await register();
  const drafts = book.rulesets.filter(isDraft);
  if (!query.has("with")) settle(query, { with: drafts[0]?.id, on: drafts[0]?.amends });
  settleData(query);
  const [id, term] = [query.getAll("with").join(" and "), query.get("term") ?? ""];
  const draft = drafts.find((ruleset) => ruleset.id === id);
  const known = (await terms(draft?.id ?? "")).filter(({ kind }) => kind !== "input");
  /** @param {Api.Ruleset} [chosen] */
  const choose = (chosen) => go(here({ with: chosen?.id, on: chosen?.amends, term: "", where: "", page: "" }));
  const picker = select("draft", id, rulesetGroup("Drafts", drafts, id), (value) =>
    choose(drafts.find((ruleset) => ruleset.id === value)),
  );
  const { on, with: added, known: knownOn, drafts: own } = runRequest(query);
  const reached = async () => {
    const diff = await ask(
      "diff",
      { from: { on, known: knownOn }, to: { on, known: knownOn, with: added }, drafts: own },
      { signal },
    );
    return termList("Choose a figure that the draft reaches", bottomLinesFirst(termsReached(diff, known)), (name) =>
      here({ term: name }),
    );
  };
  const redline = h(
    "a",
    { class: "on-screen", href: address("compare", { from: draft?.amends, to: draft?.id }) },
    "Read the redline",
  );
  return [
    heading(term ? `What ${id} does to ${term}` : "What a draft does", [
      draft && `${draft.title}. `,
      known.find(({ name }) => name === term)?.about,
      " ",
      draft && redline,
    ]),
    controls(
      field("Draft", picker),
      versionPicker("Applied to", "on", query, book, "The rules in force in each period"),
      termPicker("Term", "term", term, known),
    ),
    dataPanel(query),
    !term && draftPanel(choose),
    !id
      ? card("This rulebook has no drafts", h("p", {}, "Add your own above, or ", h("a", { href: "/try" }, "try a change"), "."))
      : [
          term
            ? later("Calculating", () => impactOn(query, term, signal).catch((error) => missingData(error, query, term, signal)))
            : later("Reading the draft", reached),
          later("Looking for moved deadlines", async () =>
            consequences(await ask("consequences", { ...runRequest(query), terms: term ? [term] : [] }, { signal })),
          ),
        ],
  ];
}
