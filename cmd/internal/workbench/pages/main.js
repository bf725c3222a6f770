// Shows the view that the address names, and shows it again when the address or the rulebook changes.

import { go, redraw } from "./lib/address.js";
import { ask, Refusal } from "./lib/api.js";
import { forgetBook, register, serverStatus } from "./lib/book.js";
import { announce, byId, h, replace } from "./lib/dom.js";
import { faults } from "./parts/messages.js";
import { tokenForm } from "./parts/token.js";

/** @typedef {(query: URLSearchParams, signal: AbortSignal) => Promise<import("./lib/dom.js").Child>} View */

const MENU = {
  rules: "Rules",
  compare: "Compare",
  calculate: "Calculate",
  impact: "Impact",
  try: "Try a change",
  calendar: "Calendar",
  validate: "Validate",
};
/** @type {Record<string, string>} */
const BELONGS_TO = { history: "rules", run: "runs", statement: "runs" };
const RELOAD_CHECK_MS = 1000;

const main = byId("view");
/** @type {Map<string, string>} the menu returns to where each view was left */
const lastAddress = new Map();
let showing = new AbortController();
let [shownPlace, shownAddress] = ["", ""];
/** @type {string | undefined} the ID of the control that had the focus before the view was drawn again */
let focused;

function restoreFocus() {
  if (focused && document.activeElement === main) document.getElementById(focused)?.focus({ preventScroll: true });
}

async function show() {
  showing.abort();
  const { signal } = (showing = new AbortController());
  const name = location.pathname.slice(1) || "home";
  [main.ariaBusy, shownAddress] = ["true", ""];
  const content = await contentOf(name, signal);
  if (signal.aborted) return;

  focused = document.activeElement?.id;
  const place = placeOf(name);
  const moved = place !== shownPlace;
  main.style.minHeight = moved ? "" : `${scrollY + innerHeight - main.offsetTop}px`; // keeps the scroll while figures load
  replace(main, content);
  main.ariaBusy = "false";
  document.title = `${main.querySelector("h1")?.textContent ?? "Workbench"} · inforce`;
  if (moved) scrollTo(0, 0);
  if (shownPlace) main.focus({ preventScroll: true });
  restoreFocus();
  main.querySelector(".sought")?.scrollIntoView({ block: "center" });
  [shownPlace, shownAddress] = [place, location.pathname + location.search];
}

/**
 * What makes a page another page, and not the same one with other settings.
 * @param {string} name
 */
function placeOf(name) {
  const query = new URLSearchParams(location.search);
  return JSON.stringify([
    name,
    ...["clause", "cell", "path", "where", "edit", "run", "recipient", name === "try" ? "" : "term"].map((key) =>
      query.getAll(key),
    ),
  ]);
}

/** @type {(name: string, signal: AbortSignal) => Promise<import("./lib/dom.js").Child>} */
async function contentOf(name, signal) {
  try {
    const status = await serverStatus();
    byId("version").textContent = `inforce ${status.version}`;
    drawMenu(name, status.ledger);
    if (status.faults) return [h("h1", {}, "The rulebook cannot be read"), faults(new Refusal(status.faults))];
    byId("book-title").textContent = (await register()).title;
    /** @type {{ show: View }} */
    const view = await import(`./views/${name}.js`);
    signal.throwIfAborted();
    const content = await view.show(new URLSearchParams(location.search), signal);
    signal.throwIfAborted();
    lastAddress.set(name, location.pathname + location.search);
    return content;
  } catch (error) {
    if (Refusal.has(error, "token")) return tokenForm();
    lastAddress.delete(name);
    return [
      h("h1", {}, "This page cannot be shown"),
      faults(error),
      h("p", {}, h("a", { href: location.pathname }, "Start this view afresh")),
    ];
  }
}

/** @type {(current: string, hasLedger: boolean) => void} */
function drawMenu(current, hasLedger) {
  const links = Object.entries({ ...MENU, ...(hasLedger && { runs: "Runs" }) }).map(([name, label]) =>
    h(
      "a",
      {
        href: (name !== current && lastAddress.get(name)) || `/${name}`,
        "aria-current": name === (BELONGS_TO[current] ?? current) && "page",
      },
      label,
    ),
  );
  replace(byId("views"), links);
}

async function followRulebook() {
  try {
    const shown = await serverStatus();
    if (!shown.watching) return;
    if (!document.hidden && (await ask("status", undefined)).revision !== shown.revision) {
      forgetBook();
      redraw();
      announce("The rulebook has changed, and the page is up to date.");
    }
  } catch {
    // The server may be restarting, or the token not yet given. The next check will tell.
  }
  setTimeout(followRulebook, RELOAD_CHECK_MS);
}

addEventListener("click", (event) => {
  const href = event.target instanceof Element && event.target.closest("a")?.getAttribute("href");
  const isView = href && /^\/[a-z]*(\?|$)/.test(href);
  if (!isView || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  go(href);
});
// A file that misses its target would otherwise replace the page, and all that the tab holds.
for (const type of ["dragover", "drop"]) {
  addEventListener(
    type,
    (event) => event instanceof DragEvent && event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
}
addEventListener("popstate", () => location.pathname + location.search !== shownAddress && show()); // and not a jump within the page
addEventListener("redraw", show);
addEventListener("filled", restoreFocus);
show();
followRulebook();
