import type { State } from "./state.js";
import type { Arc, Bound } from "./types.js";

/** Why no further round may start, if that is so. */
export function boundReached({ maxIterations }: Arc, { rounds, pending }: State): Bound | undefined {
  const last = rounds.at(-1);
  if (pending) return "held";
  if (last?.change === "repeated") return "repeated";
  if (last?.change === "none" || last?.verdict?.status === "unchanged") return "no-change";
  return rounds.length >= maxIterations ? "max-iterations" : undefined;
}

/** A change that landed before means going in circles. A rejected one deserves another try once something else has landed. */
export function isRepeat({ rounds }: State, digest: string): boolean {
  const lastLanded = rounds.findLastIndex(({ verdict }) => verdict?.status === "applied");
  return rounds.some((round, i) => round.digest === digest && (round.verdict?.status === "applied" || i > lastLanded));
}

/** A verify command that passed from the start, such as the test suite, counts only once the agent's work is in. */
export function isTooEarly({ wasPassing, rounds, pending }: State): boolean {
  const last = rounds.at(-1);
  const isUnsettled =
    !last || pending !== undefined || last.change === "repeated" || last.verdict?.status === "rejected";
  return wasPassing === true && isUnsettled;
}
