// Turns an address into a request for figures.

import { address, settle } from "./address.js";
import { Refusal } from "./api.js";
import { draftsNamed, files } from "./workspace.js";

const RUN_PARAMETERS = ["on", "with", "known", "from", "to", "data", "set", "fill"];

/** @type {(query: URLSearchParams) => void} */
export const settleData = (query) => settle(query, { data: files.data.length > 0 ? "files" : "sample" });

/** @type {(query: URLSearchParams) => boolean} */
export const usesFiles = (query) => ["files", "both"].includes(query.get("data") ?? "");

/** @type {(query: URLSearchParams) => boolean} */
export const usesSample = (query) => ["sample", "both"].includes(query.get("data") ?? "");

/**
 * Reads parameters such as set=Rate=1.5.
 * @type {(query: URLSearchParams, name: string) => Record<string, string>}
 */
export function pairs(query, name) {
  return Object.fromEntries(query.getAll(name).map((pair) => [pair.split("=", 1)[0], pair.split("=").slice(1).join("=")]));
}

/** @param {URLSearchParams} query */
export function runRequest(query) {
  const [on, known, from, to] = ["on", "known", "from", "to"].map((name) => query.get(name) ?? undefined);
  const added = query.getAll("with");
  const data = { sample: usesSample(query), set: pairs(query, "set"), fill: pairs(query, "fill") };
  return { on, with: added, known, from, to, drafts: draftsNamed(on, ...added), ...data };
}

/**
 * The files to send. An address that rests on files is never answered from other data.
 * @type {(query: URLSearchParams, signal?: AbortSignal) => import("./api.js").Sending}
 */
export function sending(query, signal) {
  if (!usesFiles(query)) return { signal };
  if (files.data.length === 0) {
    throw new Refusal([
      {
        message: "this page uses your own files, and this tab holds none",
        hint: "add them under Data; a reload lets go of them",
      },
    ]);
  }
  return { signal, files: { data: files.data } };
}

/**
 * The address of another view, on the same rules and data.
 * @type {(view: string, query: URLSearchParams, parameters: import("./address.js").Parameters) => string}
 */
export function sameRun(view, query, parameters) {
  return address(view, parameters, new URLSearchParams([...query].filter(([name]) => RUN_PARAMETERS.includes(name))));
}
