import { h } from "../lib/dom.js";
import { counted } from "../lib/words.js";

/** @type {(entries: Record<string, import("../lib/dom.js").Child>) => HTMLElement} */
export const facts = (entries) =>
  h(
    "dl",
    { class: "facts" },
    Object.entries(entries).map(([name, value]) => value && [h("dt", {}, name), h("dd", {}, value)]),
  );

/**
 * The days, rules and files behind some figures.
 * @param {{ from?: string, to?: string, rulesets: string[], files: string[] }} result
 */
export function basis({ from, to, rulesets, files }) {
  return h(
    "details",
    { class: "panel" },
    h(
      "summary",
      {},
      h("strong", {}, "Basis"),
      " ",
      [from && `${from} to ${to}`, `rules up to ${rulesets.at(-1)}`, counted(files.length, "file")].filter(Boolean).join(" · "),
    ),
    facts({ "Rulesets applied": rulesets.join(", "), "Files read": files.join(", ") }),
  );
}
