import { Refusal } from "../lib/api.js";
import { announce, h, replace } from "../lib/dom.js";
import { counted, sentence } from "../lib/words.js";

/** @typedef {import("../lib/dom.js").Child} Child */

const MOST_FAULTS = 50;

/** @type {(place: Api.Place) => string} */
export const placeName = ({ file, line }) => [file, line && `line ${line}`].filter(Boolean).join(", ");

/** @param {unknown} error */
export function faults(error) {
  /** @type {Api.Fault[]} */
  const all = error instanceof Refusal ? error.faults : [{ message: String(error) }];
  const items = all
    .slice(0, MOST_FAULTS)
    .map((fault) =>
      h(
        "li",
        {},
        fault.file && h("span", { class: "place" }, placeName(fault)),
        fault.message,
        fault.hint && h("p", { class: "hint" }, sentence(fault.hint)),
      ),
    );
  return h(
    "div",
    { class: "faults", role: "alert" },
    h("strong", {}, all.length === 1 ? "There is a problem" : `There are ${counted(all.length, "problem")}`),
    h("ul", {}, items, all.length > MOST_FAULTS && h("li", {}, `and ${all.length - MOST_FAULTS} more`)),
  );
}

/**
 * What a reader must know before relying on a result.
 * @param {string[]} [texts]
 */
export function notices(texts = []) {
  return (
    texts.length > 0 &&
    h(
      "aside",
      { class: "notices", "aria-label": "Notes" },
      texts.map((text) => h("p", {}, h("strong", {}, "Note: "), text)),
    )
  );
}

/**
 * Holds a place for content that takes time, so that the controls above it can be used meanwhile.
 * @type {(doing: string, load: () => Promise<Child>) => HTMLElement}
 */
export function later(doing, load) {
  const waiting = h("p", { class: "waiting" }, `${doing}…`);
  const place = h("div", { "aria-busy": "true" }, waiting);
  /** @param {unknown} error */
  const failed = (error) => (error instanceof DOMException && error.name === "AbortError" ? waiting : faults(error)); // what follows will take its place
  load()
    .catch(failed)
    .then((content) => {
      replace(place, content);
      place.ariaBusy = "false";
      if (place.isConnected) announce(`${doing}: done.`);
      place.dispatchEvent(new Event("filled", { bubbles: true }));
    });
  return place;
}

/** @type {(title: Child, lead?: Child) => HTMLElement} */
export const heading = (title, lead) =>
  h("header", { class: "heading" }, h("h1", {}, title), lead && h("p", { class: "lead" }, lead));

/** @type {(title: Child, ...content: Child[]) => HTMLElement} */
export const card = (title, ...content) => h("section", { class: "card" }, h("h2", {}, title), content);

/** @type {(text: string, kind?: string) => Child} */
export const tag = (text, kind = "") => [" ", h("span", { class: `tag ${kind}` }, text), " "];

/** @type {(...content: Child[]) => HTMLElement} */
export const aside = (...content) => h("p", { class: "quiet" }, content);
