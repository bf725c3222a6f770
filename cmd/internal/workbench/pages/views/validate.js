import { address, go, here, redraw, settle } from "../lib/address.js";
import { ask } from "../lib/api.js";
import { isDraft, register } from "../lib/book.js";
import { h, saveFile } from "../lib/dom.js";
import { runRequest, sending } from "../lib/run.js";
import { counted, sentence, unitName } from "../lib/words.js";
import { files } from "../lib/workspace.js";
import { controls, dropZone, field, option, rulesetGroup, select, versionPicker } from "../parts/controls.js";
import { dataPanel, fileList, withFiles } from "../parts/data.js";
import { aside, card, heading, later, notices, placeName, tag } from "../parts/messages.js";
import { brief, exactFigure, table } from "../parts/table.js";

/** @typedef {import("../lib/dom.js").Child} Child */

const MOST_BREACHES = 500;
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
    const { files: data } = sending(query);
    const request = { ...runRequest(query), kind };
    return verdict(await ask("validate", request, { signal, files: { ...data, submission: [file] } }), file.name, draft);
  };
  const kindOptions = [option("", "Tell from the file", kind), kinds.map(({ name, title }) => option(name, title || name, kind))];
  const draftOptions = [option("", "None", draft), rulesetGroup("Drafts", book.rulesets.filter(isDraft), draft)];
  return [
    heading("Validate a submission", "Check a document against the rules before you send it. Each breach is given with its clause."),
    controls(field("Kind", select("kind", kind, kindOptions)), versionPicker("Rules", "on", query, book, "Those in force at the time"), field("Also with", select("with", draft, draftOptions))),
    dataPanel(query, { days: false }),
    file && later("Validating", validate),
    card("Submission",
      dropZone("submission-file", "Drop a submission in YAML, JSON, CSV or Excel here,", take, false),
      fileList(files.submission, () => (files.submission = [])),
      file && (await editor(file)),
    ),
    card("Kinds of submission", kinds.length > 0 ? kindTable(kinds, book) : aside("This rulebook defines none.")),
  ];
}

/**
 * Lets a small text file be mended in place.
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
  return !/[\0\uFFFD]/.test(text) && [
    field("Its text", area),
    h("div", { class: "downloads" },
      h("button", { id: "validate-again", class: "primary", onclick: again }, "Validate this text"),
      h("button", { onclick: () => saveFile(file.name, new Blob([area.value])) }, "Save it")),
  ];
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
  return table(["Kind", "Checked under", brief("Sample")], kinds.map((kind) => [
    [h("strong", {}, kind.title || kind.name), aside(kind.about)],
    kind.rulesets.join(", "),
    kind.hasSample && h("button", { id: `sample-${kind.name}`, onclick: () => trySample(kind) }, "Try the sample"),
  ]));
}

/** @type {Record<string, string>} */
const VERDICTS = { valid: "✓ Valid", invalid: "✗ Not valid", undecided: "? Undecided" };
/** @type {Record<string, string>} */
const CHANGES = { added: "Only with the draft", unknown: "Not known without the draft" };

/** @type {(result: Api.Validation, name: string, draft: string) => Child} */
function verdict({ verdict: word, title, kind, checked, before, breaches = [], undecided = [], removed = [], notices: notes }, name, draft) {
  const open = undecided.map(({ clause, check, reason, hint }) => [clause, check, [sentence(reason), hint && aside(sentence(hint))]]);
  return [
    h("section", { class: `card verdict ${word}` },
      h("h2", {}, `${VERDICTS[word]}: ${name}`),
      h("p", {}, `${title || kind}. ${counted(checked, "test")} made, and ${breaches.length} failed.`,
        undecided.length > 0 && ` ${counted(undecided.length, "check")} could not be made.`, before && ` Without ${draft} it is ${before}.`),
      breachTable(breaches),
    ),
    open.length > 0 && card("Checks that could not be made", table([brief("Clause"), "Check", "Why"], open)),
    removed.length > 0 && card(`Breaches that ${draft} would remove`, breachTable(removed)),
    notices(notes),
  ];
}

/** @param {Api.Breach[]} breaches */
function breachTable(breaches) {
  /** @param {Api.Quantity} [amount] */
  const quantity = (amount) => amount && [exactFigure(amount.value), ` ${unitName(amount.unit)}`];
  const rows = breaches.slice(0, MOST_BREACHES).map(({ place, clause, ruleset, members, message, value, limit, change = "" }) => [
    placeName({ line: place?.line }),
    h("a", { href: address("rules", { on: ruleset, clause }) }, clause),
    [sentence(message), CHANGES[change] && tag(CHANGES[change], "caution"), aside(members?.join(", "))],
    quantity(value),
    quantity(limit),
  ]);
  return rows.length > 0 && [
    table([brief("Where"), brief("Clause"), "Breach", { label: "Value", numeric: true }, { label: "Limit", numeric: true }], rows),
    breaches.length > rows.length && aside(`These are the first ${rows.length} of ${breaches.length.toLocaleString("en")}.`),
  ];
}
