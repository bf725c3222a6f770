// Brings a visitor's own draft rulesets into the tab.

import { redraw } from "../lib/address.js";
import { ask } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { drafts, forgetDraft, keepDraft } from "../lib/workspace.js";
import { dropZone } from "./controls.js";
import { chip } from "./data.js";

/**
 * Keeps a draft if the server can read it, and returns its heading.
 * @type {(file: Api.TextFile, signal?: AbortSignal) => Promise<Api.Ruleset>}
 */
export async function addDraft(file, signal) {
  const id = file.name.replace(/\.[^.]*$/, "");
  const others = drafts
    .read()
    .filter((draft) => draft.heading.id !== id)
    .map((draft) => draft.file);
  const { rulesets } = await ask("versions", { drafts: [...others, file] }, { signal });
  const heading = /** @type {Api.Ruleset} */ (rulesets.find((ruleset) => ruleset.id === id));
  keepDraft({ heading, file });
  return heading;
}

/** @param {(draft: Api.Ruleset) => void} use is called with a draft that has just been added */
export function draftPanel(use) {
  const own = drafts.read().map(({ heading }) => heading.id);
  /** @param {File[]} files */
  const take = async ([file]) => file && use(await addDraft({ name: file.name, text: await file.text() }));
  return h(
    "details",
    { class: "panel on-screen" },
    h("summary", {}, h("strong", {}, "Your own drafts"), " ", own.join(" · ") || "none"),
    dropZone("draft-file", "Drop a draft ruleset in YAML here,", take, false),
    h(
      "ul",
      { class: "chips" },
      own.map((id) =>
        chip(id, () => {
          forgetDraft(id);
          redraw();
        }),
      ),
    ),
  );
}
