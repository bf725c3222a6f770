// The visitor's own files and drafts. They stay in this tab, and go with each request that uses them.

/**
 * Files are confidential, so they are held in memory alone.
 * @type {{ data: File[], submission: File[] }}
 */
export const files = { data: [], submission: [] };

/** @type {<T>(key: string, initial: T) => { read: () => T, write: (value: T) => void }} */
export const keptForTab = (key, initial) => ({
  read: () => JSON.parse(sessionStorage.getItem(key) ?? JSON.stringify(initial)),
  write: (value) => sessionStorage.setItem(key, JSON.stringify(value)),
});

export const token = keptForTab("token", "");

/** @typedef {{ heading: Api.Ruleset, file: Api.TextFile }} Draft */

export const drafts = keptForTab("drafts", /** @type {Draft[]} */ ([]));

/** @type {(id: string) => void} */
export const forgetDraft = (id) => drafts.write(drafts.read().filter((draft) => draft.heading.id !== id));

/** @param {Draft} draft */
export function keepDraft(draft) {
  forgetDraft(draft.heading.id);
  drafts.write([...drafts.read(), draft]);
}

/**
 * The visitor's drafts among some rulesets, each named as ID or ID@DATE, and those that they amend.
 * @type {(...names: (string | undefined)[]) => Api.TextFile[]}
 */
export function draftsNamed(...names) {
  const all = drafts.read();
  const named = new Set(
    all.filter(({ heading }) => names.some((name) => name === heading.id || name?.startsWith(`${heading.id}@`))),
  );
  for (const draft of named) for (const base of all) if (base.heading.id === draft.heading.amends) named.add(base);
  return [...named].map((draft) => draft.file);
}
