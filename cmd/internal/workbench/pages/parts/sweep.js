// Tries values of a parameter that comes from the data, and so cannot be changed by a draft.

import { go, here } from "../lib/address.js";
import { ask } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { runRequest, sameRun, sending } from "../lib/run.js";
import { controls, field, termPicker } from "./controls.js";
import { aside, card, later, notices } from "./messages.js";
import { missingData } from "./missing.js";
import { figureTable, pageOf, pager, roundingNote } from "./table.js";

/** @type {(query: URLSearchParams, input: Api.Definition, all: Api.Term[], signal: AbortSignal) => import("../lib/dom.js").Child} */
export function sweep(query, { name, about }, all, signal) {
  const [term, from, to, step] = ["term", "low", "high", "step"].map((key) => query.get(key) ?? "");
  /** @type {(label: string, key: string) => HTMLElement} */
  const number = (label, key) => {
    const box = h("input", {
      id: key,
      size: 8,
      inputmode: "decimal",
      value: query.get(key) ?? "",
      onchange: () => go(here({ [key]: box.value.trim(), page: "" })),
    });
    return field(label, box);
  };
  const results = async () => {
    const range = { term: name, from, to: to || from, step: step || (to ? "" : "1") };
    const views = [{ by: ["member"], measure: "fitting", ...pageOf(query) }];
    const result = await ask("impact", { ...runRequest(query), terms: [term], sweep: range, views }, sending(query, signal));
    const [totals] = result.tables;
    const others = query.getAll("set").filter((pair) => !pair.startsWith(`${name}=`));
    return [
      card(
        `${term} at each value of ${name}`,
        figureTable(totals, ([value]) => sameRun("calculate", query, { term, set: [...others, `${name}=${value}`] })),
        pager(query, totals.rowCount),
        aside(totals.summary?.method?.join(" "), " ", roundingNote()),
      ),
      notices(result.notices),
    ];
  };
  return [
    card(
      `${name} comes from the data`,
      aside(about, " The rules do not fix it, so there is no draft to write. Try one value, or a range, in place of the data's."),
      controls(
        number("Value", "low"),
        number("Up to", "high"),
        number("In steps of", "step"),
        termPicker(
          "Show",
          "term",
          term,
          all.filter(({ kind }) => kind === "formula"),
        ),
      ),
    ),
    term && from && later("Calculating", () => results().catch((error) => missingData(error, query, term, signal))),
  ];
}
