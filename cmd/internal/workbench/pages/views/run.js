import { address } from "../lib/address.js";
import { ask, download } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { counted, grouped, unitName } from "../lib/words.js";
import { facts } from "../parts/basis.js";
import { downloads } from "../parts/controls.js";
import { aside, card, heading, notices, tag } from "../parts/messages.js";
import { adjustmentCard, recordedAt, shortId } from "../parts/settlement.js";
import { brief, columnHeading, exactFigure, table } from "../parts/table.js";

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  const { run, flags, data, results, recipients } = await ask("run", { run: query.get("run") ?? "" }, { signal });
  const id = shortId(run.id);
  /** @param {string} recipient */
  const statementLink = (recipient) => h("a", { href: address("statement", { run: id, recipient }) }, recipient);
  const totals = results.lines.filter(({ total }, i) => total || i === results.lines.length - 1);
  const amounts = grouped(results.amounts, ({ recipient }) => recipient);
  const rows = recipients.map((recipient) => [
    statementLink(recipient),
    ...totals.map((line) => exactFigure(amounts.get(recipient)?.find(({ term }) => term === line.term)?.value ?? "")),
  ]);
  return [
    heading(
      `${run.title}, ${run.period}`,
      `Run ${id}, number ${run.sequence} for this period, recorded ${recordedAt(run)}. This page shows every recipient.`,
    ),
    card(
      counted(recipients.length, "statement"),
      table(
        [results.recipient.name, ...totals.map(({ title, unit }) => columnHeading({ name: title, unit, type: "number" }))],
        rows,
      ),
      downloads({ xlsx: "Excel", csv: "CSV" }, (format) => download("run", { run: run.id }, {}, format, `run-${id}`)),
    ),
    results.adjustment && adjustmentCard("Adjustment", results.adjustment, statementLink),
    notices([...new Set([...(results.caveats ?? []), ...(results.notices ?? [])])]),
    results.invariants && card("Invariants", invariantTable(results.invariants)),
    card(
      "Basis",
      facts({
        Run: run.id,
        Rulebook: run.rulebook,
        Days: `${results.from} to ${results.to}`,
        "Rulesets applied": results.rulesets.join(", "),
        Flags: flagList(flags),
        Program: `inforce ${run.program}`,
        Data: h(
          "details",
          {},
          h("summary", {}, counted(data.length, "file")),
          data.map(({ name, sha256 }) => aside(`${name}, SHA-256 ${sha256}`)),
        ),
      }),
    ),
  ];
}

/** @param {Api.Invariant[]} invariants */
function invariantTable(invariants) {
  const rows = invariants.map(({ term, about, clause, waived, residue = "", within = "", unit }) => [
    [about ?? term, waived && tag("Waived", "caution")],
    clause,
    exactFigure(residue),
    exactFigure(within),
    unitName(unit),
  ]);
  return table(
    ["What must hold", brief("Clause"), { label: "Residue", numeric: true }, { label: "Allowed", numeric: true }, "Unit"],
    rows,
  );
}

/** @param {Api.Flags} flags */
function flagList(flags) {
  /** @param {unknown} value */
  const written = (value) =>
    typeof value === "object" && !Array.isArray(value)
      ? Object.entries(value ?? {}).map((pair) => pair.join("="))
      : [value].flat();
  return Object.entries(flags)
    .map(([name, value]) => (value === true ? name : `${name} ${written(value).join(", ")}`))
    .join("; ");
}
