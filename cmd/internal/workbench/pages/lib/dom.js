// Builds elements. A string always becomes a text node, and the content policy forbids any other use of one.

/** @typedef {Node | string | false | null | undefined | Children} Child */
/** @typedef {{ length: number, [index: number]: Child }} Children */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => void)>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes] a function under a name such as onclick is a listener
 * @param {...Child} children
 */
export function h(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/** @type {(tag: string, attributes?: Attributes, ...children: Child[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(tag: string, attributes?: Attributes, ...children: Child[]) => MathMLElement} */
export const mathml = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/1998/Math/MathML", tag), attributes, children);

/** @type {<E extends Element>(element: E, attributes: Attributes, children: Child) => E} */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  append(element, children);
  return element;
}

/** @type {(parent: Element, child: Child) => void} */
function append(parent, child) {
  if (Array.isArray(child)) child.forEach((each) => append(parent, each));
  else if (typeof child === "string" || child instanceof Node) parent.append(child);
}

/** @type {(parent: Element, ...children: Child[]) => void} */
export function replace(parent, ...children) {
  parent.replaceChildren();
  append(parent, children);
}

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(items: Child[], separator?: string) => Child[]} */
export const joined = (items, separator = ", ") => items.map((item, i) => [i > 0 && separator, item]);

/**
 * Tells a screen reader of a change that does not move the focus.
 * @param {string} text
 */
export function announce(text) {
  byId("announcer").textContent = text;
}

/** @type {(name: string, content: Blob) => void} */
export function saveFile(name, content) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
