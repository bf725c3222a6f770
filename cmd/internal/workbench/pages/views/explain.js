import { ask } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { runRequest, sending, settleData, usesFiles } from "../lib/run.js";
import { files } from "../lib/workspace.js";
import { dataPanel } from "../parts/data.js";
import { heading, later } from "../parts/messages.js";
import { derivation } from "../parts/derivation.js";

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  const [cell, run] = [query.get("cell") ?? "", query.get("run")];
  if (run) {
    return [
      heading(
        cell,
        `How this figure came about in run ${run}, from the ledger's copy of the rules and data. A clause's link opens the rulebook as it is now.`,
      ),
      later("Tracing the figure", () =>
        derivation((path, depth) => ask("trace", { run, cell, path, depth }, { signal }), query.get("path") ?? "", false),
      ),
    ];
  }
  settleData(query);
  const added = query.getAll("with").join(" and ");
  const paired = added !== "" && !query.has("single");
  /** @type {(path: string, depth: number) => Promise<Api.Explanation>} */
  const explain = async (path, depth) => {
    const request = { ...runRequest(query), cell, path, depth };
    if (!paired) return ask("explain", request, sending(query, signal));
    const { contrast, ...rest } = await ask("contrast", request, sending(query, signal));
    return { tree: contrast, ...rest };
  };
  const rules = `under ${query.has("on") ? `the rules as on ${query.get("on")}` : "the rules in force"}${added && `, ${paired ? "without and " : ""}with ${added}`}`;
  return [
    heading(cell, `How this figure comes about, ${rules}. Open a step to follow it down to the data.`),
    dataPanel(query, { days: false }),
    later("Tracing the figure", () =>
      derivation(explain, query.get("path") ?? "", paired, usesFiles(query) ? dataRow : undefined),
    ),
  ];
}

const MOST_BYTES_READ = 32 << 20;

/**
 * Shows the line of the visitor's own CSV file that gave a figure, under the file's first line.
 * @param {Api.Figure} figure
 */
function dataRow({ place = {} }) {
  const { line } = place;
  const file = files.data.find(
    ({ name, size }) => name === place.file && /\.(csv|tsv|txt)$/i.test(name) && size <= MOST_BYTES_READ,
  );
  return (
    file &&
    line !== undefined &&
    later("Reading the row", async () => {
      const lines = (await file.text()).split(/\r\n?|\n/, line);
      const isPlain = !lines[0].includes("\0"); // UTF-16 would show as nonsense
      return (
        isPlain && h("pre", { class: "data-row" }, `line 1: ${lines[0]}\n`, h("strong", {}, `line ${line}: ${lines[line - 1]}`))
      );
    })
  );
}
