import { go, here, redraw, settle } from "../lib/address.js";
import { ask, download } from "../lib/api.js";
import { isDraft, register } from "../lib/book.js";
import { h, saveFile } from "../lib/dom.js";
import { runRequest, sending } from "../lib/run.js";
import { counted, sentence } from "../lib/words.js";
import { files } from "../lib/workspace.js";
import { breachTable } from "../parts/breaches.js";
import { controls, downloads, draftPicker, dropZone, field, option, select, versionPicker } from "../parts/controls.js";
import { dataPanel, fileList, withFiles } from "../parts/data.js";
import { aside, card, heading, later, notices } from "../parts/messages.js";
import { brief, table } from "../parts/table.js";

/** @typedef {import("../lib/dom.js").Child} Child */

const MOST_BYTES_EDITED = 256 << 10;

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  settle(query, { data: files.data.length > 0 ? "files" : "none" });
  const [book, { kinds }] = await Promise.all([register(), ask("submissions", {}, { signal })]);
  const [kind, draft] = [query.get("kind") ?? "", query.get("with") ?? ""];
  const [file] = files.submission;
  /** @param {File[]} added */
  const take = async (added) => {
    files.submission = await withFiles([], added.slice(0, 1));
    redraw();
  };
  const validate = async () => {
    const [request, parts] = [
      { ...runRequest(query), kind },
      { ...sending(query).files, submission: [file] },
    ];
    const save = downloads({ xlsx: "Excel", csv: "CSV" }, (format) =>
      download("validate", request, { files: parts }, format, "validation"),
    );
    return verdict(await ask("validate", request, { signal, files: parts }), draft, save);
  };
  const kindOptions = [option("", "Tell from the file", kind), kinds.map(({ name, title }) => option(name, title || name, kind))];
  return [
    heading(
      "Validate a submission",
      "Check a document against the rules before you send it. Each breach is given with its clause.",
    ),
    controls(
      field("Kind", select("kind", kind, kindOptions)),
      versionPicker("Rules", "on", query, book, "Those in force at the time"),
      draftPicker(query, book),
    ),
    dataPanel(query, { days: false }),
    file && later("Validating", validate),
    card(
      "Submission",
      dropZone("submission-file", "Drop a submission in YAML, JSON, CSV or Excel here,", take, false),
      fileList(files.submission, () => (files.submission = [])),
      await editor(file ?? new File([], "pasted.yaml")),
    ),
    card("Kinds of submission", kinds.length > 0 ? kindTable(kinds, book) : aside("This rulebook defines none.")),
  ];
}

/**
 * Lets a submission be pasted, or a small one mended in place.
 * @param {File} file
 */
async function editor(file) {
  if (file.size > MOST_BYTES_EDITED) return false;
  const text = await file.text();
  const area = h("textarea", { id: "submission-text", spellcheck: "false", rows: 12 }, text);
  const again = () => {
    files.submission = [new File([area.value], file.name)];
    redraw();
    scrollTo(0, 0);
  };
  return (
    !/[\0\uFFFD]/.test(text) && [
      field(text ? "Its text" : "Or paste its text", area),
      h(
        "div",
        { class: "downloads" },
        h("button", { id: "validate-again", class: "primary", onclick: again }, "Validate this text"),
        h("button", { onclick: () => saveFile(file.name, new Blob([area.value])) }, "Save it"),
      ),
    ]
  );
}

/** @type {(kinds: Api.SubmissionKind[], book: Api.Register) => HTMLElement} */
function kindTable(kinds, book) {
  /** @param {Api.SubmissionKind} kind */
  const trySample = async ({ name, rulesets }) => {
    const sample = await ask("sample", { kind: name });
    files.submission = [new File([sample.text], sample.name)];
    const stating = book.rulesets.filter(({ id }) => rulesets.includes(id));
    go(here({ kind: name, data: "sample", on: "", with: stating.every(isDraft) ? stating[0]?.id : "" }));
    scrollTo(0, 0);
  };
  return table(
    ["Kind", "Checked under", brief("Sample")],
    kinds.map((kind) => [
      [h("strong", {}, kind.title || kind.name), aside(kind.about)],
      kind.rulesets.join(", "),
      kind.hasSample && h("button", { id: `sample-${kind.name}`, onclick: () => trySample(kind) }, "Try the sample"),
    ]),
  );
}

/** @type {Record<string, string>} */
const VERDICTS = { valid: "✓ Valid", invalid: "✗ Not valid", undecided: "? Undecided" };

/** @type {(result: Api.Validation, draft: string, save: Child) => Child} */
function verdict(
  { file, verdict: word, title, kind, checked, before, breaches = [], undecided = [], removed = [], notices: notes },
  draft,
  save,
) {
  const open = undecided.map(({ clause, check, reason, hint }) => [
    clause,
    check,
    [sentence(reason), hint && aside(sentence(hint))],
  ]);
  return [
    h(
      "section",
      { class: `card verdict ${word}` },
      h("h2", {}, `${VERDICTS[word]}: ${file}`),
      h(
        "p",
        {},
        `${title || kind}. ${counted(checked, "test")} made, and ${breaches.length} failed.`,
        undecided.length > 0 && ` ${counted(undecided.length, "check")} could not be made.`,
        before && ` Without ${draft} it is ${before}.`,
      ),
      breachTable(breaches),
      breaches.length + undecided.length > 0 && save,
    ),
    open.length > 0 && card("Checks that could not be made", table([brief("Clause"), "Check", "Why"], open)),
    removed.length > 0 && card(`Breaches that ${draft} would remove`, breachTable(removed)),
    notices(notes),
  ];
}
