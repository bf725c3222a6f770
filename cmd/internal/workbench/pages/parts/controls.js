// Each control shows one parameter of the address, and changes it.

import { go, here } from "../lib/address.js";
import { isDraft } from "../lib/book.js";
import { h, replace } from "../lib/dom.js";
import { isDate, today } from "../lib/words.js";
import { faults } from "./messages.js";

/** @typedef {import("../lib/dom.js").Child} Child */

/** Parameters that mean nothing once another has changed. */
const RESET = { page: "", where: "" };

/** @type {(name: string, value: string) => void} */
export const setParameter = (name, value) => go(here({ ...RESET, [name]: value }));

/** @type {(label: string, control: Child, kind?: string) => HTMLElement} */
export const field = (label, control, kind = "") => h("label", { class: `field ${kind}` }, h("span", {}, label), control);

/** @type {(...content: Child[]) => HTMLElement} */
export const controls = (...content) => h("div", { class: "controls" }, content);

/** @type {(value: string, label: string, chosen: string) => HTMLElement} */
export const option = (value, label, chosen) => h("option", { value, selected: value === chosen }, label);

/**
 * @param {string} name
 * @param {string} chosen is listed even if the options lack it, so that the control never shows another value
 * @param {Child} options
 * @param {(value: string) => void} [choose]
 */
export function select(name, chosen, options, choose = (value) => setParameter(name, value)) {
  const control = h("select", { id: name, onchange: () => choose(control.value) }, options);
  if (control.value !== chosen) control.prepend(option(chosen, chosen || "Choose…", chosen));
  control.value = chosen;
  return control;
}

/**
 * A date takes effect when it is picked, or once its typing is over.
 * @type {(name: string, value: string) => HTMLElement}
 */
export function dateInput(name, value) {
  let typing = false;
  const apply = () => {
    if (input.value === value.slice(0, 10) || input.validity.badInput) return;
    setParameter(name, (value = input.value));
  };
  const input = h("input", {
    id: `${name}-date`,
    type: "date",
    value: value.slice(0, 10),
    min: "1800-01-01",
    max: "2399-12-31",
    onkeydown: (event) => (event.key === "Enter" ? apply() : (typing = true)),
    onpointerdown: () => (typing = false),
    onchange: () => typing || apply(),
    onblur: apply,
  });
  return input;
}

/** @type {(label: string, rulesets: Api.Ruleset[], chosen: string) => Child} */
export const rulesetGroup = (label, rulesets, chosen) =>
  rulesets.length > 0 &&
  h(
    "optgroup",
    { label },
    rulesets.map(({ id, title }) => option(id, `${id}: ${title}`, chosen)),
  );

/**
 * Chooses a version by its ruleset or by a date.
 * @param {string} label
 * @param {string} name
 * @param {URLSearchParams} query
 * @param {Api.Register} book
 * @param {string} [unset] what it means to choose none
 */
export function versionPicker(label, name, query, book, unset) {
  const chosen = query.get(name) ?? "";
  const dated = isDate(chosen);
  const options = [
    unset && option("", unset, chosen),
    option(dated ? chosen : today(), "As at a date", chosen),
    rulesetGroup(
      "Made",
      book.rulesets.filter((ruleset) => !isDraft(ruleset)),
      chosen,
    ),
    rulesetGroup("Drafts", book.rulesets.filter(isDraft), chosen),
  ];
  return [field(label, select(name, chosen, options)), dated && field("Date", dateInput(name, chosen))];
}

/**
 * Chooses a draft to apply on top of the rules.
 * @type {(query: URLSearchParams, book: Api.Register) => HTMLElement}
 */
export function draftPicker(query, book) {
  const chosen = query.getAll("with").join(" and ");
  return field(
    "Also with",
    select("with", chosen, [option("", "No draft", chosen), rulesetGroup("Drafts", book.rulesets.filter(isDraft), chosen)]),
  );
}

/**
 * @param {string} label
 * @param {string} name
 * @param {string} chosen
 * @param {{ name: string, about?: string }[]} terms
 * @param {(value: string) => void} [choose]
 */
export function termPicker(label, name, chosen, terms, choose = (value) => setParameter(name, value)) {
  const input = h("input", {
    id: name,
    type: "text",
    value: chosen,
    list: `${name}-list`,
    placeholder: "Type to search",
    autocomplete: "off",
    spellcheck: "false",
    onchange: () => choose(input.value.trim()),
  });
  return field(label, [
    input,
    h(
      "datalist",
      { id: `${name}-list` },
      terms.map((term) => h("option", { value: term.name }, term.about)),
    ),
  ]);
}

/**
 * Buttons that each save a file, and a place for what goes wrong.
 * @type {(labels: Record<string, string>, save: (format: string) => Promise<void>) => HTMLElement}
 */
export function downloads(labels, save) {
  const outcome = h("div");
  /** @param {string} format */
  const start = async (format) => {
    replace(outcome, h("p", { class: "waiting", "aria-busy": "true" }, "Writing the file…"));
    replace(outcome, await save(format).then(() => undefined, faults));
  };
  const buttons = Object.entries(labels).map(([format, label]) =>
    h("button", { id: `download-${format}`, onclick: () => start(format) }, label),
  );
  return h("div", { class: "downloads" }, h("span", {}, "Download"), buttons, outcome);
}

/**
 * A place to drop files, or to choose them by keyboard.
 * @type {(id: string, prompt: string, take: (files: File[]) => Promise<void>, multiple?: boolean) => HTMLElement}
 */
export function dropZone(id, prompt, take, multiple = true) {
  const outcome = h("div");
  /** @param {FileList | null | undefined} list */
  const receive = async (list) => {
    zone.classList.remove("over");
    outcome.ariaBusy = "true";
    replace(outcome, await take([...(list ?? [])]).then(() => undefined, faults));
    outcome.ariaBusy = "false";
    input.value = "";
  };
  const input = h("input", { id, type: "file", multiple, class: "unseen", onchange: () => receive(input.files) });
  const zone = h(
    "label",
    {
      class: "drop",
      ondragover: () => zone.classList.add("over"),
      ondragleave: () => zone.classList.remove("over"),
      ondrop: (event) => receive(event.dataTransfer?.files),
    },
    input,
    prompt,
    " ",
    h("u", {}, multiple ? "or choose them" : "or choose one"),
  );
  return h("div", {}, zone, outcome);
}
