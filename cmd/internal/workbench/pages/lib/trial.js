// The changes that a visitor is trying, kept for each version that they are made to.

import { keptForTab } from "./workspace.js";

export const TRIAL_ID = "workbench-draft";

const trials = keptForTab("trials", /** @type {Api.DraftRequest[]} */ ([]));

/** @type {(amends: string) => Api.DraftRequest} */
export const trialOn = (amends) => trials.read().find((trial) => trial.amends === amends) ?? { amends, edits: [] };

/** @param {Api.DraftRequest} trial */
export function keepTrial(trial) {
  trials.write([...trials.read().filter(({ amends }) => amends !== trial.amends), trial]);
}

/** @type {(a: Api.Edit, b: Api.Edit) => boolean} */
export const samePlace = (a, b) =>
  JSON.stringify([a.clause, a.name, a.members]) === JSON.stringify([b.clause, b.name, b.members]);

/**
 * Records new text for a place. Text that is as the rules have it is no edit.
 * @type {(amends: string, original: Api.Edit, text: string) => void}
 */
export function setEdit(amends, original, text) {
  const trial = trialOn(amends);
  const others = trial.edits.filter((edit) => !samePlace(edit, original));
  keepTrial({ ...trial, edits: text.trim() === original.text.trim() ? others : [...others, { ...original, text }] });
}
