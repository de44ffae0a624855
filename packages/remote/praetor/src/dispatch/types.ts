import { ScriptorError } from "@scriptor/errors";
import type { Verdict } from "@scriptor/inbox";
import type { RankOptions, Rating } from "../rank.js";

export interface Submission {
  /** In any dialect. */
  patch: Uint8Array;
  /** Becomes part of its id. */
  label: string;
}

/** The chosen node's figures when it was chosen, and those of every node that could have been, best first. */
export interface Scores extends Omit<Rating, "node"> {
  candidates: Rating[];
}

export interface FleetVerdict extends Verdict {
  node: string;
  scores: Scores;
  /** The hash of the commit that the patch was tested on; null for a project without git. */
  revision: string | null;
  /** How many times it was sent to a node. */
  attempts: number;
}

export type DispatchEvent =
  | { type: "sent"; id: string; node: string; scores: Scores }
  /** Patches are waiting, and no node can take them now. `ranking` is empty if none serves the project. */
  | { type: "waiting"; count: number; ranking: Rating[]; served: string[] }
  | { type: "verdict"; index: number; verdict: FleetVerdict }
  | { type: "warning"; message: string };

export interface DispatchOptions extends RankOptions {
  /** A name under the workers' `[projects]`. */
  project: string;
  /** Anything that git resolves to a commit on the node; HEAD by default. */
  commit?: string;
  /** Withdraws the patches; the call then throws the signal's reason. */
  signal?: AbortSignal;
  onEvent?: (event: DispatchEvent) => void;
}

/** Every live node of the project has said that it cannot test it. */
export class DeclinedError extends ScriptorError {
  override name = "DeclinedError";
  constructor(
    message: string,
    /** They all lack the commit. */
    readonly isUnknownCommit: boolean,
  ) {
    const hint = isUnknownCommit ? "Push the commit to where the nodes fetch from." : "Mend that on the nodes.";
    super(isUnknownCommit ? "unknown-commit" : "declined", message, { hint });
  }
}
