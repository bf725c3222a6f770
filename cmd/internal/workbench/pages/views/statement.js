import { address } from "../lib/address.js";
import { ask, download } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { cellName, unitName } from "../lib/words.js";
import { downloads } from "../parts/controls.js";
import { aside, card, heading, notices } from "../parts/messages.js";
import { adjustmentCard, boldIfTotal, recordedAt, runLink, shortId } from "../parts/settlement.js";
import { brief, exactFigure, table } from "../parts/table.js";

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  const statement = await ask("statement", { run: query.get("run") ?? "", recipient: query.get("recipient") ?? "" }, { signal });
  const { run, recipient } = statement;
  const rows = statement.lines.map(({ line, value }) => {
    const href = address("explain", { run: shortId(run.id), cell: cellName(line.term, [recipient, run.period]) });
    const amount = line.total ? exactFigure(value) : h("a", { class: "figure", href }, exactFigure(value)); // a total adds rounded lines, and no formula does
    return [line.title, line.term, line.clause, amount, unitName(line.unit)].map((content) => boldIfTotal(line, content));
  });
  return [
    heading(`${run.title} for ${recipient}`, [
      `${statement.from} to ${statement.to}, under clause ${statement.clause}. Run `,
      runLink(run.id),
      `, recorded ${recordedAt(run)}.`,
    ]),
    card(
      run.period,
      table(["Line", "Term", brief("Clause"), { label: "Amount", numeric: true }, "Unit"], rows),
      h(
        "div",
        { class: "on-screen" },
        aside("Choose an amount to see how it came about. That may show other recipients' data; the downloads do not."),
      ),
      downloads({ html: "Web page", xlsx: "Excel", csv: "CSV" }, (format) =>
        download("statement", { run: run.id, recipient }, {}, format, `statement-${run.period}-${recipient}`),
      ),
    ),
    statement.adjustment && adjustmentCard("Adjustment", statement.adjustment),
    statement.sinceFirst && adjustmentCard("All adjustments since the first run", statement.sinceFirst),
    notices(statement.notes),
  ];
}
