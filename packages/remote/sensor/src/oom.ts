/** The kernel's count of out-of-memory kills at a time, in milliseconds. */
export interface Tally {
  time: number;
  kills: number;
}

const RECENT_MS = 10 * 60_000;
/** Samples are a minute apart, so a kill's time is known no better than this. */
const SLACK_MS = 2 * 60_000;

/**
 * The kernel tells anyone how many kills there were, but not when. That is bounded by the last tally with fewer and
 * the first with as many. Null if the bounds leave it open. `earlier` is of this boot, oldest first.
 */
export function wasKilledRecently(earlier: readonly Tally[], now: Tally): boolean | null {
  if (now.kills === 0) return false;
  const noticed = earlier.find(({ kills }) => kills === now.kills) ?? now;
  if (now.time - noticed.time > RECENT_MS) return false;
  const before = earlier.findLast(({ kills }) => kills < now.kills);
  return before && now.time - before.time <= RECENT_MS + SLACK_MS ? true : null;
}

/** Only the first and the last of a run of equal counts say anything. */
export function addTally(tallies: Tally[], tally: Tally): void {
  if (tallies.at(-2)?.kills === tally.kills) tallies.pop();
  tallies.push(tally);
}
