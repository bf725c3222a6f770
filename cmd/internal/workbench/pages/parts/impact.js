// What a draft does to one term: in all, by member, over time, by clause and cell by cell.

import { ask, download } from "../lib/api.js";
import { version } from "../lib/book.js";
import { units } from "../lib/decimal.js";
import { h, joined } from "../lib/dom.js";
import { pairs, runRequest, sending } from "../lib/run.js";
import { counted, unitName } from "../lib/words.js";
import { basis } from "./basis.js";
import { byClause, byMember, overTime } from "./breakdowns.js";
import { downloads } from "./controls.js";
import { Drill } from "./drill.js";
import { aside, card, later, notices } from "./messages.js";
import { figure, figureTable, pageOf, pager, roundingNote } from "./table.js";

const MOST_BARS = 20;
const MOST_ROWS = 5000;

/**
 * @param {URLSearchParams} query
 * @param {string} term
 * @param {AbortSignal} signal
 * @returns {Promise<import("../lib/dom.js").Child>}
 */
export async function impactOn(query, term, signal) {
  const where = Object.fromEntries(Object.entries(pairs(query, "where")).map(([name, member]) => [name, [member]]));
  const request = { ...runRequest(query), terms: [term] };
  /** @type {(...by: string[]) => Api.PagedView} */
  const totals = (...by) => ({ by, where, measure: "fitting" });
  /** @param {Api.PagedView[]} views */
  const calculate = (...views) => ask("impact", { ...request, views }, sending(query, signal));

  const result = await calculate(
    { where, ...pageOf(query) },
    { ...totals("member"), limit: MOST_BARS },
    { ...totals("time"), limit: MOST_ROWS },
  );
  const [cells, members, periods] = result.tables;
  const drill = new Drill(query, cells, periods);
  const summary = members.summary ?? cells.summary;
  const charted = cells.values[2].type === "number" && summary?.changed !== 0;
  const clauses = async () => {
    const { tables } = await calculate(totals("clause"), { ...totals("clause", "member"), limit: MOST_ROWS });
    const drafted = await version(request.with[0].split("@")[0]).catch(() => undefined); // only for headings
    return byClause(tables[0], tables[1], drill, drafted?.clauses ?? []);
  };
  return [
    drill.trail(),
    summary && tiles(summary, cells, members, drill),
    charted && [
      members.indices.length > 0 && byMember(members, drill),
      periods.rowCount > 1 && overTime(periods, drill),
      later("Tracing the change to its clauses", clauses),
    ],
    notices(result.notices),
    card(
      h("span", { id: "figures", tabindex: -1 }, "Every figure"),
      figureTable(cells, (names) => drill.explanation(names)),
      pager(query, cells.rowCount),
      aside("Choose a figure to see how it comes about, without and with the draft. ", roundingNote()),
      downloads({ html: "Report", xlsx: "Excel", csv: "CSV" }, async (format) =>
        download(
          "impact",
          { ...request, views: query.has("where") ? [{ where }] : [] },
          sending(query),
          format,
          `${term}-impact`,
        ),
      ),
    ),
    basis(result),
  ];
}

/** @type {(summary: Api.Summary, cells: Api.FigureTable, members: Api.FigureTable, drill: Drill) => HTMLElement} */
function tiles({ net, measure, changed, cells: count, onlyBefore, onlyAfter }, cells, members, drill) {
  const { unit } = cells.values[2];
  /** @type {(title: string, amount: import("../lib/dom.js").Child, detail: import("../lib/dom.js").Child) => HTMLElement} */
  const tile = (title, amount, detail) =>
    h("div", { class: "card" }, h("dt", {}, title), h("dd", { class: "amount" }, amount), h("dd", { class: "quiet" }, detail));
  /** @param {string} text */
  const change = (text) => [figure(text, { unit, signed: true }), " ", h("span", { class: "quiet" }, unitName(unit))];
  /** @type {(title: string, sign: bigint) => HTMLElement | undefined} */
  const largest = (title, sign) => {
    const row =
      net && members.indices.length > 0 ? members.rows.find((fields) => units(fields.at(-1) || "0") * sign > 0n) : undefined;
    const names = row?.slice(0, members.indices.length) ?? [];
    return (
      row &&
      tile(
        title,
        h("a", { class: "figure", href: drill.into(members.indices, names) }, change(row.at(-1) ?? "")),
        names.join(", "),
      )
    );
  };
  const oneSided = [onlyBefore > 0 && `${onlyBefore} only before`, onlyAfter > 0 && `${onlyAfter} only after`].filter(Boolean);
  return h(
    "dl",
    { class: "tiles" },
    net &&
      tile(measure === "mean" ? "Change in the mean" : "Net change", change(net[2]), [
        "from ",
        figure(net[0], { unit }),
        " to ",
        figure(net[1], { unit }),
      ]),
    largest("Largest rise", 1n),
    largest("Largest fall", -1n),
    tile("Figures that change", changed.toLocaleString("en"), joined([`of ${counted(count, "figure")}`, ...oneSided])),
  );
}
