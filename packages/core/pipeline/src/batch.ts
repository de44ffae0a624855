import type { Verdict } from "./verdict.js";

/**
 * How an attempt ended. `settled`: those that it tried have their verdicts. `blamed`: it found a culprit. `failed`:
 * the culprit is among several. `stale`: someone changed the files, so nothing was learned.
 */
export type Result = "settled" | "blamed" | "failed" | "stale";

export interface Attempt<Item> {
  result: Result;
  tried: Item[];
  given: Verdict[];
}

/** The search for a batch's first culprit. It is over when there is nothing left to try. */
export interface Search<Item> {
  trying: Item[];
  /** Those that failed together and have not been cleared since. */
  suspects: Item[];
  /** How many attempts were stale. */
  repeats: number;
  /** The one to reject because its files never stood still. */
  givenUp?: Item;
}

const MAX_REPEATS = 5;

export function firstTry<Item>(items: Item[]): Search<Item> {
  return { trying: items, suspects: [], repeats: 0 };
}

/** `isOpen` tells the items that have no verdict yet. */
export function nextTry<Item>(
  search: Search<Item>,
  result: Result,
  tried: Item[],
  isOpen: (item: Item) => boolean,
): Search<Item> {
  if (result === "blamed") return { ...search, trying: [] };
  if (result === "stale") {
    const [trying, repeats] = [search.trying.filter(isOpen), search.repeats + 1];
    return repeats > MAX_REPEATS ? { ...search, trying: [], givenUp: trying[0] } : { ...search, trying, repeats };
  }
  const suspects = (result === "failed" ? tried : search.suspects).filter(isOpen);
  // The last suspect runs by itself too: a flaky failure must not condemn a patch that was never seen to fail.
  return { ...search, suspects, trying: suspects.slice(0, Math.ceil(suspects.length / 2)) };
}

/** Once the culprit is known, those before it are tried together, and then it by itself. */
export function closeIn<Item>(search: Search<Item>, tried: Item[], culprit: Item): Search<Item> {
  const index = tried.indexOf(culprit);
  return { ...search, suspects: tried.slice(0, index + 1), trying: tried.slice(0, Math.max(1, index)) };
}

/** How many patches to try at once. The more of the recent ones failed their tests, the fewer. */
export function batchSize(limit: number, passed: number, failed: number): number {
  return failed < 2 ? limit : Math.max(1, Math.min(limit, Math.floor(passed / failed / 1.5)));
}
