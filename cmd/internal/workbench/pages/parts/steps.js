// A derivation as a tree that opens step by step. One tree serves a single derivation and a pair of them.

import { address, here } from "../lib/address.js";
import { isDecimal } from "../lib/decimal.js";
import { h, replace } from "../lib/dom.js";
import { counted, unitName } from "../lib/words.js";
import { aside, later, placeName, tag } from "./messages.js";
import { figure } from "./table.js";

/** @typedef {import("../lib/dom.js").Child} Child */
/** @typedef {Api.Step & Pick<Api.StepPair, "before" | "after" | "change" | "same">} Step */
/**
 * @typedef {object} Tree
 * @property {(path: string, depth: number) => Promise<Step>} load
 * @property {boolean} paired
 * @property {(figure: Api.Figure) => Child} [rowOf] shows the row of the data that gave a figure
 */

/** @type {Record<string, string>} */
const ORIGINS = { set: "a value that you set", fill: "a value that you filled in", absent: "absent, as the rule allows" };

/**
 * @param {Step} step
 * @param {Tree} tree
 * @param {number} levels how many to open at once
 * @returns {HTMLElement}
 */
export function stepItem(step, tree, levels) {
  const sides = tree.paired ? [step.before, step.after] : [step];
  const line = [
    h("span", { class: "label" }, step.label, " ", origin(step.after ?? step.before ?? step)),
    values(step, sides, tree.paired),
  ];
  const given = sides.find((side) => side?.origin === "data");
  if (!step.parts && !step.folded && !sides.some((side) => side?.formula || side?.about || side?.note) && !given) {
    return h("li", {}, h("div", { class: "line leaf" }, line));
  }
  const body = h("div", { class: "step-body" });
  const fill = () => {
    if (body.hasChildNodes()) return;
    const parts = step.folded
      ? later("Opening the step", async () => partList(await tree.load(step.path, 0), tree, 0))
      : partList(step, tree, levels - 1);
    replace(body, working(step, sides), given && tree.rowOf?.(given), parts);
  };
  const open = levels > 0 && !step.folded && !step.same && step.parts !== undefined;
  if (open) fill();
  return h("li", {}, h("details", { open, ontoggle: fill }, h("summary", { class: "line", onclick: fill }, line), body));
}

/** @type {(step: Step, tree: Tree, levels: number) => HTMLElement} */
function partList(step, tree, levels) {
  const list = h(
    "ul",
    {},
    step.parts?.map((part) => stepItem(part, tree, levels)),
  );
  const showAll = () => {
    const whole = later("Opening the step", async () => partList(await tree.load(step.path, 1), tree, 0));
    list.replaceWith(whole);
    whole.tabIndex = -1;
    whole.focus({ preventScroll: true });
  };
  if (step.omitted) {
    list.append(
      h(
        "li",
        {},
        h(
          "div",
          { class: "line leaf" },
          h("span", { class: "label" }, h("button", { onclick: showAll }, `Show ${counted(step.omitted, "more member")}`)),
          step.omittedTotal && h("span", { class: "value" }, figure(step.omittedTotal), " ", h("small")),
        ),
      ),
    );
  }
  return list;
}

/** @param {Api.Figure} shown */
function origin({ origin = "", place, supplied, clause }) {
  if (origin === "data") return [tag(placeName(place ?? {}), "source"), supplied && tag("in place of the formula", "caution")];
  return origin in ORIGINS ? tag(ORIGINS[origin], "caution") : clause && h("span", { class: "quiet" }, `clause ${clause}`);
}

/** @type {(step: Step, sides: (Api.Figure | undefined)[], paired: boolean) => Child} */
function values(step, sides, paired) {
  const unit = sides.findLast(Boolean)?.unit;
  const cells = sides.map((side) => {
    if (!side) return h("span", { class: "value quiet" }, sides.some(Boolean) && "not used", " ", h("small"));
    const value =
      side.value === "nil"
        ? figure("")
        : side.value && (isDecimal(side.value) ? figure(side.value, { unit: side.unit }) : side.value);
    return h("span", { class: "value" }, value, " ", h("small", {}, unitName(side.unit)));
  });
  const change = step.same ? h("span", { class: "quiet" }, "same") : step.change && figure(step.change, { unit, signed: true });
  return [cells, paired && h("span", { class: "value change" }, change)];
}

/** @type {(step: Step, sides: (Api.Figure | undefined)[]) => Child} */
function working(step, sides) {
  const present = sides.filter((side) => side !== undefined);
  const about = present.at(-1)?.about;
  const blocks = sides.map(
    (side, i) =>
      side?.formula &&
      h(
        "div",
        { class: "working" },
        aside(sides.length > 1 && h("strong", {}, i === 0 ? "Before: " : "After: "), side.clause && clauseLink(side)),
        h("pre", {}, `= ${side.formula}`, side.working && side.working !== side.formula && h("span", {}, `\n= ${side.working}`)),
        side.functions?.map((text) => h("pre", {}, `where ${text}`)),
      ),
  );
  const notes = [...new Set(present.map((side) => side.note))].filter(Boolean);
  const start =
    step.path &&
    (step.parts || step.folded) &&
    step.kind === "cell" &&
    h("a", { class: "on-screen", href: here({ path: step.path }) }, "Start from this step");
  return [
    (about || start || notes.length > 0) && aside([about, ...notes].filter(Boolean).join(" "), " ", start),
    h("div", { class: "workings" }, blocks),
  ];
}

/** @type {(cited: { clause?: string, ruleset?: string }) => HTMLElement} */
export const clauseLink = ({ clause, ruleset }) =>
  h("a", { href: address("rules", { on: ruleset, clause }) }, `Clause ${clause}, ${ruleset}`);
