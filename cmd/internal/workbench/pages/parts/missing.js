// Shows what a calculation needs and the data lacks.

import { ask, Refusal } from "../lib/api.js";
import { h, saveFile } from "../lib/dom.js";
import { runRequest, sending } from "../lib/run.js";
import { counted, grouped, unitName } from "../lib/words.js";
import { assume } from "./data.js";
import { aside, card } from "./messages.js";
import { brief, table } from "./table.js";

const MOST_GAPS = 3;

/**
 * Lists the gaps in the data if they are what stopped a run, and otherwise passes the error on.
 * @param {unknown} error
 * @param {URLSearchParams} query
 * @param {string} term
 * @param {AbortSignal} signal
 */
export async function missingData(error, query, term, signal) {
  if (!Refusal.has(error, "missing-input")) throw error;
  const request = { ...runRequest(query), terms: [term] };
  const { missing } = await ask("missing", request, sending(query, signal)).catch(() => ({ missing: [] }));
  if (missing.length === 0) throw error; // as when only the rules before a draft lack something
  const byTerm = [...grouped(missing, (gap) => gap.input.term).values()];
  return card(
    `The data still lacks ${counted(byTerm.length, "term")}`,
    aside("Add files that hold them, or give one value for all that a term lacks. That may show further gaps."),
    table(
      ["Term", brief("Clause"), brief("What is missing"), { label: "Values", numeric: true }, "Fill with"],
      byTerm.map((gaps) => gapRow(gaps, query)),
    ),
    templates(byTerm.map(([gap]) => gap.input)),
  );
}

/** @type {(gaps: Api.Gap[], query: URLSearchParams) => import("../lib/dom.js").Child[]} */
function gapRow(gaps, query) {
  const { input } = gaps[0];
  const spans = gaps
    .slice(0, MOST_GAPS)
    .map(({ first, last }) => first.map((member, i) => (member === last[i] ? member : `${member} to ${last[i]}`)));
  const choices = input.values ?? (input.type === "boolean" ? ["true", "false"] : []);
  const value = h("input", {
    id: `fill-${input.term}`,
    size: 8,
    "aria-label": `Fill ${input.term} with`,
    placeholder: unitName(input.unit) || input.type,
    list: `choices-${input.term}`,
    onchange: () => assume(query, "fill", input.term, value.value.trim()),
  });
  return [
    [h("strong", {}, input.term), aside(input.about)],
    input.clause,
    [
      spans.map((span) => h("div", {}, span.join(", ") || "its value")),
      gaps.length > MOST_GAPS && aside(`and ${counted(gaps.length - MOST_GAPS, "more gap")}`),
    ],
    gaps.reduce((total, gap) => total + gap.cells, 0).toLocaleString("en"),
    [
      value,
      h(
        "datalist",
        { id: `choices-${input.term}` },
        choices.map((choice) => h("option", { value: choice })),
      ),
    ],
  ];
}

/**
 * Offers a blank CSV file for each set of indices.
 * @param {Api.Input[]} inputs
 */
export function templates(inputs) {
  const buttons = [...grouped(inputs, ({ indices }) => indices.map(({ name }) => name).join("-") || "Constants")].map(
    ([stem, alike]) => {
      const header = [...alike[0].indices.map(({ name }) => name), ...alike.map(({ term }) => term)];
      return h("button", { onclick: () => saveFile(`${stem}.csv`, new Blob([`${header.join(",")}\n`])) }, `${stem}.csv`);
    },
  );
  return h("div", { class: "downloads" }, h("span", {}, "Blank files"), buttons);
}
