// All that a view shows follows from its address, apart from the visitor's own files and drafts.

/** @typedef {Record<string, string | string[] | undefined>} Parameters */

/**
 * @param {string} view
 * @param {Parameters} [parameters] one that is empty is left out
 * @param {URLSearchParams} [base] those to start from
 */
export function address(view, parameters = {}, base) {
  const query = new URLSearchParams(base);
  for (const [name, values] of Object.entries(parameters)) {
    query.delete(name);
    for (const value of [values].flat()) if (value) query.append(name, value);
  }
  return `/${view}${query.toString() && "?"}${query}`;
}

/**
 * The present address, with some parameters changed.
 * @param {Parameters} changes
 */
export const here = (changes) => address(location.pathname.slice(1), changes, new URLSearchParams(location.search));

/** @param {string} url */
export function go(url) {
  if (url !== location.pathname + location.search) history.pushState(null, "", url);
  redraw();
}

export function redraw() {
  dispatchEvent(new Event("redraw"));
}

/**
 * Writes defaults into the address, so that it means the same when it is opened again.
 * @type {(query: URLSearchParams, defaults: Record<string, string | undefined>) => void}
 */
export function settle(query, defaults) {
  for (const [name, value] of Object.entries(defaults)) if (value && !query.get(name)) query.set(name, value);
  history.replaceState(null, "", address(location.pathname.slice(1), {}, query));
}
