import { ask } from "../lib/api.js";
import { counted } from "../lib/words.js";
import { aside, card, heading } from "../parts/messages.js";
import { recordedAt, runLink } from "../parts/settlement.js";
import { pageOf, pager, table } from "../parts/table.js";

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  const { runs } = await ask("runs", {}, { signal });
  const { offset, limit } = pageOf(query);
  const rows = runs
    .toReversed()
    .slice(offset, offset + limit)
    .map((run) => [
      runLink(run.id),
      run.period,
      run.title,
      run.previous ? [`Adjustment ${run.sequence - 1}, to `, runLink(run.previous)] : "First run",
      recordedAt(run),
    ]);
  return [
    heading(
      "Settlement runs",
      "What the ledger holds, latest first. A period that is settled again gets an adjustment, and nothing is overwritten.",
    ),
    card(
      counted(runs.length, "run"),
      runs.length > 0
        ? table(["Run", "Period", "Statement", "Kind", "Recorded"], rows)
        : aside("The command inforce settle records one."),
      pager(query, runs.length),
    ),
  ];
}
