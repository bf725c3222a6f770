// What the pages know of the server and its rulebook, kept until the rulebook changes.

import { address } from "./address.js";
import { ask } from "./api.js";
import { drafts, draftsNamed } from "./workspace.js";

/** @type {Map<string, Promise<any>>} */
const answers = new Map();

/** @type {<T>(key: unknown, load: () => Promise<T>) => Promise<T>} */
function remembered(key, load) {
  const text = JSON.stringify(key);
  const answer = answers.get(text) ?? load();
  answers.set(text, answer);
  answer.catch(() => answers.delete(text));
  return answer;
}

export const forgetBook = () => answers.clear();

export const serverStatus = () => remembered("status", () => ask("status", undefined));

/**
 * The rulesets, with the visitor's drafts last.
 * @returns {Promise<Api.Register>}
 */
export async function register() {
  const held = await remembered("versions", () => ask("versions", {}));
  const own = drafts.read().map((draft) => draft.heading);
  return { ...held, rulesets: [...held.rulesets.filter((ruleset) => !own.some(({ id }) => id === ruleset.id)), ...own] };
}

/** @type {(ruleset: Api.Ruleset) => boolean} */
export const isDraft = (ruleset) =>
  ruleset.status === "proposed" || !ruleset.commences.date || drafts.read().some(({ heading }) => heading.id === ruleset.id);

/** One version's clauses, and the way to each of them and their terms. */
export class Version {
  /** @param {string} on @param {Api.Extract} extract */
  constructor(on, extract) {
    this.on = on;
    this.name = extract.rules;
    this.clauses = extract.clauses;
    /** @type {Map<string, { clause: Api.Clause, definition: Api.Definition }>} */
    this.terms = new Map();
    for (const clause of extract.clauses) {
      for (const definition of clause.definitions ?? []) {
        const known = this.terms.get(definition.name);
        if (!known || (known.definition.kind === "input" && definition.kind !== "input"))
          this.terms.set(definition.name, { clause, definition });
      }
    }
  }

  /**
   * The clauses of a chapter or a section, or the one with that number.
   * @param {string} number
   */
  within(number) {
    return this.clauses.filter(
      (clause) => clause.number === number || [".", "(", " ", ","].some((mark) => clause.number.startsWith(number + mark)),
    );
  }

  /** @param {string} number */
  clauseAddress(number) {
    return address("rules", { on: this.on, clause: number });
  }

  /** @param {string} name */
  termAddress(name) {
    return address("rules", { on: this.on, term: name });
  }
}

/** @param {string} on a date or a ruleset's ID, or empty for today */
export function version(on) {
  const request = { on, drafts: draftsNamed(on) };
  return remembered(request, async () => new Version(on, await ask("show", request)));
}

/** @param {string} on the default is the terms of every version */
export async function terms(on) {
  const request = { on, drafts: draftsNamed(on) };
  return (await remembered(["terms", request], () => ask("terms", request))).terms;
}
