import { here } from "../lib/address.js";
import { ask, download } from "../lib/api.js";
import { register, terms } from "../lib/book.js";
import { h } from "../lib/dom.js";
import { runRequest, sameRun, sending, settleData } from "../lib/run.js";
import { cellName, unitName } from "../lib/words.js";
import { basis } from "../parts/basis.js";
import { controls, downloads, draftPicker, termPicker, versionPicker } from "../parts/controls.js";
import { dataPanel } from "../parts/data.js";
import { aside, card, heading, later, notices } from "../parts/messages.js";
import { missingData, templates } from "../parts/missing.js";
import { figureTable, pageOf, pager, roundingNote, table } from "../parts/table.js";
import { bottomLinesFirst, termList } from "../parts/terms.js";

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  settleData(query);
  const term = query.get("term") ?? "";
  const [book, all] = await Promise.all([register(), terms(query.get("on") ?? "")]);
  const calculated = all.filter(({ kind }) => kind !== "input");
  return [
    heading(
      term ? `Calculate ${term}` : "Calculate",
      all.find(({ name }) => name === term)?.about ?? "Choose a term, and give it your own files or the sample.",
    ),
    controls(
      termPicker("Term", "term", term, calculated),
      versionPicker("Rules", "on", query, book, "Those in force in each period"),
      draftPicker(query, book),
    ),
    dataPanel(query, { open: !term }),
    term
      ? later("Calculating", () => results(query, term, signal).catch((error) => missingData(error, query, term, signal)))
      : termList("What can be calculated", bottomLinesFirst(calculated), (name) => here({ term: name })),
  ];
}

/** @type {(query: URLSearchParams, term: string, signal: AbortSignal) => Promise<import("../lib/dom.js").Child>} */
async function results(query, term, signal) {
  const request = { ...runRequest(query), terms: [term] };
  const result = await ask("calc", { ...request, views: [pageOf(query)] }, sending(query, signal));
  const [figures] = result.tables;
  return [
    card(
      "Results",
      figures.rowCount === 0
        ? aside("There are none: the data names nothing for which this term has a value.")
        : figureTable(figures, (members) =>
            sameRun("explain", query, { cell: cellName(figures.term, members), single: query.has("with") ? "yes" : "" }),
          ),
      pager(query, figures.rowCount),
      aside("Choose a figure to see how it comes about. ", roundingNote()),
      downloads({ csv: "CSV", xlsx: "Excel", parquet: "Parquet" }, async (format) =>
        download("calc", request, sending(query), format, term),
      ),
    ),
    notices(result.notices),
    basis(result),
    inputPanel(
      { on: request.on ?? result.to, with: request.with, known: request.known, drafts: request.drafts, terms: [term] },
      signal,
    ),
  ];
}

/** @type {(request: Api.InputsRequest, signal: AbortSignal) => HTMLElement} */
function inputPanel(request, signal) {
  const list = async () => {
    const { inputs } = await ask("inputs", request, { signal });
    const rows = inputs.map(({ term, about, indices, unit, type, clause, optional }) => [
      [h("strong", {}, term), aside(about)],
      indices.map(({ name }) => name).join(", "),
      unitName(unit) || type,
      clause,
      optional ? "optional" : "needed",
    ]);
    return [table(["Term", "For each", "In", "Clause", "Need"], rows), templates(inputs)];
  };
  const panel = h(
    "details",
    {
      class: "panel on-screen",
      ontoggle: () => panel.childElementCount === 1 && panel.append(later("Listing the inputs", list)),
    },
    h("summary", {}, h("strong", {}, "Inputs"), " ", "what this term may need, and blank files for it"),
  );
  return panel;
}
