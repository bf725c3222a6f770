import { ask } from "../lib/api.js";
import { h, mathml } from "../lib/dom.js";

/** @typedef {import("../lib/book.js").Version} Version */

/**
 * Sets equations as mathematics, with each term a link. One that cannot be set stays as it is written.
 * @type {(equations: Api.Equation[], version: Version, signal: AbortSignal) => Promise<HTMLElement[]>}
 */
export async function typeset(equations, version, signal) {
  const { math } = equations.length > 0 ? await ask("typeset", { equations }, { signal }) : { math: [] };
  return math.map((node, i) =>
    h(
      "div",
      { class: "equation" },
      node.tag ? element(node, version) : h("pre", {}, `${equations[i].head} = ${equations[i].formula}`),
    ),
  );
}

/** @type {(node: Api.Node, version: Version) => MathMLElement} */
function element({ tag = "mrow", text, role, children = [] }, version) {
  const term = role === "name" && text && version.terms.get(text);
  const attributes = {
    class: role,
    displaystyle: (tag === "math" || tag === "mtable") && "true",
    stretchy: role === "rigid" && "false",
    mathvariant: tag === "mi" && role !== "variable" && "normal",
  };
  const content = term ? h("a", { href: version.termAddress(text), title: term.definition.about }, text) : text;
  return mathml(
    tag,
    attributes,
    content,
    children.map((child) => element(child, version)),
  );
}
