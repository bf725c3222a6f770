import { go, here, redraw, settle } from "../lib/address.js";
import { ask } from "../lib/api.js";
import { isDraft, register, terms, version } from "../lib/book.js";
import { h, replace, saveFile } from "../lib/dom.js";
import { settleData } from "../lib/run.js";
import { keepTrial, samePlace, setEdit, TRIAL_ID, trialOn } from "../lib/trial.js";
import { isDate, today, unitName } from "../lib/words.js";
import { draftsNamed, forgetDraft } from "../lib/workspace.js";
import { movedDeadlines, termsReached } from "../parts/changes.js";
import { controls, field, option, rulesetGroup, select, termPicker } from "../parts/controls.js";
import { chip, dataPanel } from "../parts/data.js";
import { addDraft } from "../parts/drafts.js";
import { impactOn } from "../parts/impact.js";
import { typeset } from "../parts/math.js";
import { aside, card, heading, later } from "../parts/messages.js";
import { missingData } from "../parts/missing.js";
import { sweep } from "../parts/sweep.js";
import { bottomLinesFirst, termList } from "../parts/terms.js";

/** @typedef {import("../lib/dom.js").Child} Child */
/** @typedef {import("../lib/book.js").Version} Version */

const TYPING_PAUSE_MS = 300;
const EDITABLE = ["formula", "timeline", "function"];

/** @type {import("../main.js").View} */
export async function show(query, signal) {
  const bases = (await register()).rulesets.filter(({ id }) => id !== TRIAL_ID);
  const asked = query.get("on") || today();
  const made = bases.filter((ruleset) => !isDraft(ruleset));
  const on = isDate(asked)
    ? (made.findLast(({ commences }) => (commences.date ?? "").slice(0, 10) <= asked) ?? bases[0]).id
    : asked;
  query.delete("on"); // a draft amends a ruleset, and not a date
  settle(query, { on });
  settleData(query);
  const [rules, all] = await Promise.all([version(on), terms(on)]);
  const name = query.get("edit") ?? "";
  const found = rules.terms.get(name);

  const outcome = h("div");
  let [timer, trying] = [0, new AbortController()];
  const tryAfter = (pause = TYPING_PAUSE_MS) => {
    clearTimeout(timer);
    trying.abort();
    outcome.ariaBusy = "true";
    timer = setTimeout(() => {
      if (signal.aborted) return;
      trying = new AbortController();
      replace(
        outcome,
        later("Checking the change", () => tryOut(query, rules, all, AbortSignal.any([signal, trying.signal]))),
      );
      outcome.ariaBusy = "false";
    }, pause);
  };
  const isInput = found?.definition.kind === "input";
  if (!isInput) tryAfter(0);
  /** @param {string} term */
  const editing = (term) => here({ edit: term, term: "", where: "", page: "" });
  const parameters = all.filter(({ formula = "", table }) => table || /^-?[\d.]+$/.test(formula));
  const formulas = bottomLinesFirst(all.filter(({ kind }) => EDITABLE.includes(kind)));
  return [
    heading(
      "Try a change",
      "Edit a parameter or a formula, and see its faults or its impact as you type. The rulebook itself is not touched.",
    ),
    controls(
      field("Version to change", select("on", on, rulesetGroup("Versions", bases, on))),
      termPicker("Term to change", "edit", name, all, (term) => go(editing(term))),
    ),
    dataPanel(query),
    isInput
      ? sweep(query, found.definition, all, signal)
      : [found && editor(on, found.clause, found.definition, () => tryAfter()), outcome],
    name && !found && card(`${on} has no term ${name}`),
    !found && termList("Parameters, and then formulas", [...new Set([...parameters, ...formulas])], editing),
  ];
}

/** @type {(on: string, clause: Api.Clause, definition: Api.Definition, changed: () => void) => HTMLElement} */
function editor(on, clause, { name, head, about, unit, formula = "", table, kind }, changed) {
  /** @type {(id: string, label: string, original: Api.Edit) => HTMLElement} */
  const box = (id, label, original) => {
    const text = trialOn(on).edits.find((edit) => samePlace(edit, original))?.text ?? original.text;
    const oninput = () => {
      setEdit(on, original, area.value);
      changed();
    };
    const area = h("textarea", { id, spellcheck: "false", rows: Math.min(12, text.split("\n").length + 1), oninput }, text);
    return field(label, area);
  };
  const formulas = table?.map(({ members, formula: text }, i) =>
    box(`formula-${i}`, members.join(", "), { clause: clause.number, name, members, text }),
  );
  return card(
    `${name}, in clause ${clause.number}`,
    aside(about),
    !EDITABLE.includes(kind)
      ? aside(`A rulebook's ${kind}s cannot be changed here.`)
      : (formulas ??
          box("formula", unitName(unit) ? `${head}, in ${unit}` : head, { clause: clause.number, name, text: formula })),
    h(
      "details",
      {},
      h("summary", { class: "quiet" }, "Change the clause's words to match"),
      box("words", "Words", { clause: clause.number, text: clause.text }),
    ),
  );
}

/**
 * Writes the edits as a draft, checks it, and shows what it does.
 * @type {(query: URLSearchParams, rules: Version, all: Api.Term[], signal: AbortSignal) => Promise<Child>}
 */
async function tryOut(query, rules, all, signal) {
  const { on } = rules;
  const trial = trialOn(on);
  forgetDraft(TRIAL_ID);
  if (trial.edits.length === 0) return false;
  const checked = async () => {
    const { text } = await ask("draft", { ...trial, drafts: draftsNamed(on) }, { signal });
    await addDraft({ name: `${TRIAL_ID}.yaml`, text }, signal);
    const drafts = draftsNamed(TRIAL_ID);
    const diff = await ask("diff", { from: { on }, to: { on: TRIAL_ID }, drafts }, { signal });
    const reached = bottomLinesFirst(termsReached(diff, all));
    const edited = all.filter(({ name }) => trial.edits.some((edit) => edit.name === name));
    await ask("inputs", { on: TRIAL_ID, drafts, terms: [...edited, ...reached].map(({ name }) => name) }, { signal }); // fails on any fault in them
    const equations = trial.edits.flatMap(({ name = "", members, text: formula }) => {
      const head = rules.terms.get(name)?.definition.head;
      return head ? [{ head: members ? name : head, formula }] : [];
    });
    return [
      soundDraft(on, text, await typeset(equations, rules, signal)),
      movedDeadlines(diff.deadlines),
      effect(query, reached, signal),
    ];
  };
  const edits = trial.edits.map((edit) =>
    chip([edit.name ?? `the words of clause ${edit.clause}`, ...(edit.members ?? [])].join(", "), () => {
      keepTrial({ ...trial, edits: trial.edits.filter((other) => other !== edit) });
      redraw();
    }),
  );
  return [
    h("div", { class: "edits" }, h("strong", {}, "Your changes"), h("ul", { class: "chips" }, edits)),
    later("Checking the change", checked),
  ];
}

/** @type {(on: string, text: string, equations: HTMLElement[]) => HTMLElement} */
function soundDraft(on, text, equations) {
  return h(
    "section",
    { class: "card verdict valid" },
    h("h2", {}, "The change has no faults"),
    equations,
    h(
      "div",
      { class: "downloads" },
      h(
        "button",
        { id: "download-draft", class: "primary", onclick: () => saveFile(`${TRIAL_ID}.yaml`, new Blob([text])) },
        "Download as a draft ruleset",
      ),
      h("a", { href: `/compare?${new URLSearchParams({ from: on, to: TRIAL_ID })}` }, "Read the redline"),
    ),
  );
}

/** @type {(query: URLSearchParams, reached: Api.Term[], signal: AbortSignal) => Child} */
function effect(query, reached, signal) {
  const term = query.get("term") ?? reached[0]?.name;
  if (!term) return aside("No figure rests on what you have changed.");
  const run = new URLSearchParams([...query, ["with", TRIAL_ID]]);
  const options = reached.map(({ name, about }) => option(name, about ? `${name}: ${about}` : name, term));
  return [
    h("h2", {}, `What it does to ${term}`),
    controls(field("Show the impact on", select("term", term, options))),
    later("Calculating", () => impactOn(run, term, signal).catch((error) => missingData(error, run, term, signal))),
  ];
}
