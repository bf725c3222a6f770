// The panel in which a visitor gives a run its data.

import { go, here, redraw } from "../lib/address.js";
import { Refusal } from "../lib/api.js";
import { serverStatus } from "../lib/book.js";
import { h } from "../lib/dom.js";
import { pairs, usesFiles, usesSample } from "../lib/run.js";
import { counted } from "../lib/words.js";
import { files } from "../lib/workspace.js";
import { controls, dateInput, dropZone, field, option, select } from "./controls.js";
import { aside, tag } from "./messages.js";

const SOURCES = { sample: "The rulebook's sample", files: "My files", both: "The sample and my files", none: "None" };

let opened = false;

/**
 * @param {URLSearchParams} query
 * @param {{ open?: boolean, days?: boolean }} [options] whether it starts open, and whether it bounds the results
 */
export function dataPanel(query, { open = false, days = true } = {}) {
  const source = query.get("data") ?? "none";
  const lacksFiles = usesFiles(query) && files.data.length === 0;
  return h(
    "details",
    { class: "panel", id: "data-panel", open: open || opened || lacksFiles },
    h(
      "summary",
      { id: "data-summary", onclick: (event) => (opened = !event.currentTarget.parentElement.open) },
      h("strong", {}, "Data"),
      " ",
      summary(query),
      usesSample(query) && tag("Sample figures", "caution"),
    ),
    h(
      "div",
      { class: "halves" },
      h(
        "div",
        {},
        dropZone("data-files", "Drop CSV, Excel, NEM12, Parquet or zip files here,", (added) => addFiles(query, added)),
        fileList(files.data, (file) => (files.data = files.data.filter((other) => other !== file))),
        aside("Your files stay in this tab. The server reads them for each calculation, and stores none."),
      ),
      h(
        "div",
        {},
        controls(
          field(
            "Use",
            select(
              "data",
              source,
              Object.entries(SOURCES).map(([value, label]) => option(value, label, source)),
            ),
          ),
          days && [
            field("First day", dateInput("from", query.get("from") ?? "")),
            field("Last day", dateInput("to", query.get("to") ?? "")),
          ],
        ),
        assumptionForm(query),
        assumptions(query),
      ),
    ),
  );
}

/** @param {URLSearchParams} query */
function summary(query) {
  const sources = [usesSample(query) && "the sample", usesFiles(query) && counted(files.data.length, "file")].filter(Boolean);
  return [
    sources.join(" and ") || "none",
    ...["from", "to"].filter((name) => query.has(name)).map((name) => `${name} ${query.get(name)}`),
    query.has("known") && `rules as known on ${query.get("known")}`,
    ...query.getAll("set").map((pair) => `${pair} everywhere`),
    ...query.getAll("fill").map((pair) => `${pair} where missing`),
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * Copies files into memory, since a browser cannot send one again once it has been saved over.
 * @type {(held: File[], added: File[]) => Promise<File[]>}
 */
export async function withFiles(held, added) {
  const kept = held.filter((file) => !added.some(({ name }) => name === file.name));
  const { maxUpload } = await serverStatus();
  if ([...kept, ...added].reduce((total, file) => total + file.size, 0) > maxUpload) {
    const message = `the files come to more than the server's limit of ${Math.round(maxUpload / 2 ** 20)} MiB`;
    throw new Refusal([{ message, hint: "zip them, or start the server with a higher --max-upload" }]);
  }
  /** @param {File} file */
  const copy = async (file) => {
    const content = await file.arrayBuffer().catch(() => {
      throw new Refusal([
        { message: `${file.name} cannot be read`, hint: "if it is a folder, zip it or choose the files inside it" },
      ]);
    });
    return new File([content], file.name);
  };
  return [...kept, ...(await Promise.all(added.map(copy)))];
}

/** @type {(query: URLSearchParams, added: File[]) => Promise<void>} */
async function addFiles(query, added) {
  files.data = await withFiles(files.data, added);
  go(here({ data: query.get("data") === "both" ? "both" : "files", page: "", where: "" }));
}

/** @type {(list: File[], remove: (file: File) => void) => HTMLElement} */
export function fileList(list, remove) {
  return h(
    "ul",
    { class: "chips" },
    list.map((file) =>
      chip(file.name, () => {
        remove(file);
        redraw();
      }),
    ),
  );
}

/** @type {(text: string, remove: () => void) => HTMLElement} */
export const chip = (text, remove) => h("li", {}, text, h("button", { "aria-label": `Remove ${text}`, onclick: remove }, "×"));

/**
 * Gives a term one value, everywhere (set) or where the data lacks it (fill).
 * @type {(query: URLSearchParams, how: string, term: string, value: string) => void}
 */
export function assume(query, how, term, value) {
  /** @param {string} name */
  const others = (name) => query.getAll(name).filter((pair) => !pair.startsWith(`${term}=`));
  go(here({ set: others("set"), fill: others("fill"), [how]: [...others(how), ...(value ? [`${term}=${value}`] : [])] }));
}

/** @param {URLSearchParams} query */
function assumptionForm(query) {
  const term = h("input", { id: "assume-term", required: true, size: 14, spellcheck: "false" });
  const value = h("input", { id: "assume-value", required: true, size: 7 });
  const how = h("select", { id: "assume-how" }, option("set", "Everywhere", "set"), option("fill", "Where missing", "set"));
  /** @param {SubmitEvent} event */
  const onsubmit = (event) => {
    event.preventDefault();
    assume(query, how.value, term.value.trim(), value.value.trim());
  };
  return h(
    "form",
    { class: "controls", onsubmit },
    field("Give a term", term),
    field("The value", value),
    field("Applies", how),
    h("button", {}, "Add"),
  );
}

/** @param {URLSearchParams} query */
function assumptions(query) {
  const chips = Object.entries({ set: "everywhere", fill: "where missing" }).map(([how, where]) =>
    Object.entries(pairs(query, how)).map(([term, value]) =>
      chip(`${term} = ${value} ${where}`, () => assume(query, how, term, "")),
    ),
  );
  return h("ul", { class: "chips" }, chips);
}
