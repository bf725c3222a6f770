import { address } from "../lib/address.js";
import { ask } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { aside, heading, tag } from "../parts/messages.js";
import { clauseRedline, redlineKey } from "../parts/redline.js";
import { notHeld } from "../parts/versions.js";

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  const history = await ask("history", { clause: query.get("clause") ?? "" }, { signal });
  const entries = history.amendments.map(({ ruleset, commences, change }) =>
    h(
      "article",
      { class: "card" },
      h("h2", {}, ruleset.title, ruleset.status === "proposed" && tag("Proposed", "caution")),
      aside(`${ruleset.id} · commences ${commences.date ?? commences.written ?? "on a date not yet set"}`),
      change.action === "unchanged"
        ? h("p", {}, `It shows clause ${change.number} unchanged.`)
        : clauseRedline(change, address("rules", { on: ruleset.id, clause: change.number })),
    ),
  );
  return [heading(`History of clause ${history.number}`, redlineKey()), entries, notHeld(history.notHeld)];
}
