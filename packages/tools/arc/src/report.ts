import { count } from "@scriptor/terminal";
import type { State } from "./state.js";
import type { Arc, ArcReport, Round } from "./types.js";

export type Ending = Pick<ArcReport, "reason" | "verify" | "agent">;

export function reportOf(arc: Arc, state: State, ending: Ending): ArcReport {
  const held = state.pending?.held;
  const rounds: Round[] = state.rounds.map(({ digest, ...round }) => round);
  if (held) rounds.push({ round: rounds.length + 1, change: "patch", verdict: held });
  const landed = rounds.flatMap(({ verdict }) => (verdict?.status === "applied" ? [verdict] : []));
  const named = new Set(arc.verify.split(/[\s;&|<>()'"=]+/).map((word) => word.replace(/^\.\//, "")));
  const touched = new Set(landed.flatMap(({ files }) => files.map(({ path }) => path)));
  return {
    version: 1,
    status: ending.reason === null ? "done" : "stopped",
    ...ending,
    message: explain(arc, rounds, ending),
    root: arc.root,
    rounds,
    landed: landed.map(({ id }) => id),
    warnings: [
      ...(state.wasPassing
        ? ["the verify command passed before the agent ran, so it cannot show that the goal is reached"]
        : []),
      ...[...touched]
        .filter((path) => named.has(path))
        .map((path) => `the agent changed ${path}, which the verify command names; if it defines the goal, protect it`),
    ],
  };
}

function explain({ timeout, retries }: Arc, rounds: Round[], { reason }: Ending): string {
  const last = rounds.length;
  const tries = `in round ${last + 1}, after ${count(retries, "retry", "retries")} (arc.retries)`;
  switch (reason) {
    case null:
      return last === 0
        ? "an earlier run reached this goal and the verify command still passes, so the agent was not run"
        : `the verify command passes after ${count(last, "round")}`;
    case "max-iterations":
      return `the goal was not reached in ${count(last, "round")} (arc.max_iterations)`;
    case "repeated":
      return `the agent repeated an earlier change in round ${last}`;
    case "no-change":
      return `the agent changed nothing in round ${last}`;
    case "timeout":
      return `the agent timed out at ${timeout} s (arc.timeout) ${tries}`;
    case "agent-failed":
      return `the agent failed ${tries}`;
    case "held":
      return `the patch of round ${last} waits for approval (queue.approve)`;
  }
}
