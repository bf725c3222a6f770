import { saveFile } from "./dom.js";
import { token } from "./workspace.js";

/** @typedef {{ signal?: AbortSignal, files?: Record<string, File[]> }} Sending files go in the form's part of that name */

/** The faults that stopped a request. */
export class Refusal extends Error {
  /** @param {Api.Fault[]} faults */
  constructor(faults) {
    super(faults.map((fault) => fault.message).join("\n"));
    this.faults = faults;
  }

  /** @type {(error: unknown, code: string) => boolean} */
  static has = (error, code) => error instanceof Refusal && error.faults.some((fault) => fault.code === code);
}

/**
 * @template {keyof Api.Operations} Name
 * @param {Name} name
 * @param {Api.Operations[Name]["request"]} request
 * @param {Sending} [sending]
 * @returns {Promise<Api.Operations[Name]["answer"]>}
 */
export async function ask(name, request, sending = {}) {
  const answer = await (await send(name, request, sending)).json();
  sending.signal?.throwIfAborted();
  return answer;
}

/**
 * Saves an operation's answer as a file.
 * @template {keyof Api.Operations} Name
 * @param {Name} name
 * @param {Api.Operations[Name]["request"]} request
 * @param {Sending} sending
 * @param {string} format
 * @param {string} stem the file's name, less its extension
 */
export async function download(name, request, sending, format, stem) {
  const response = await send(`${name}?format=${format}`, request, sending);
  saveFile(`${stem}.${format}`, await response.blob());
}

/** @type {(path: string, request: object | undefined, sending: Sending) => Promise<Response>} */
async function send(path, request, { signal, files = {} }) {
  const headers = new Headers(token.read() ? { Authorization: `Bearer ${token.read()}` } : {});
  /** @type {string | FormData | undefined} */
  let body = JSON.stringify(request);
  if (Object.values(files).flat().length > 0) {
    const form = new FormData();
    form.append("request", body);
    for (const [part, list] of Object.entries(files)) for (const file of list) form.append(part, file);
    body = form;
  } else if (request) {
    headers.set("Content-Type", "application/json");
  }
  const response = await fetch(`/api/v1/${path}`, { method: request ? "POST" : "GET", headers, body, signal }).catch(() => {
    signal?.throwIfAborted();
    throw new Refusal([
      { code: "unreachable", message: "the server did not answer", hint: "check that inforce serve is still running" },
    ]);
  });
  if (response.ok) return response;
  const failure = await response.json().catch(() => undefined); // a proxy's own error page is not JSON
  throw new Refusal(failure?.faults ?? [{ message: `the server answered ${response.status} ${response.statusText}` }]);
}
