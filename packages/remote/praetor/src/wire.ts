import type { Stage, Verdict } from "@scriptor/inbox";
import type { RedisAddress } from "@scriptor/redis-inbox";
import type { Score } from "@scriptor/sensor";

/** What a worker says of itself, each second. */
export interface NodeRecord extends Score {
  version: 1;
  name: string;
  host: string;
  /** By the clock of Redis, since those of the nodes may disagree. */
  heard: string;
  average: number;
  history: number[];
  /** From each project's name to the seconds that its tests take here; null until they have run. */
  projects: Record<string, number | null>;
  running: { id: string; project: string; stage: Stage | "copying"; since: string }[];
}

/** The data of a job. The patch itself lies in the hash of its dispatch, under its id. */
export interface Order {
  version: 1;
  /** Names this one sending of the patch. The order counts only while the node's `sent` hash holds it. */
  ticket: string;
  id: string;
  project: string;
  commit?: string;
}

/** A node declines when it could test no patch of the dispatch; `isUnknownCommit` if that is why. */
export type Outcome =
  | { kind: "tested"; verdict: Verdict; revision: string | null }
  | { kind: "declined"; why: string; isUnknownCommit?: boolean };

export interface Reply {
  version: 1;
  ticket: string;
  outcome: Outcome;
}

/** How long a silent worker or dispatcher counts as alive. */
export const LEASE_MS = 10_000;

export const dispatchOf = (ticket: string): string => ticket.split(".", 1)[0] ?? "";

/** BullMQ allows no colon in a queue's name. */
export const queueName = (node: string): string => `praetor.${encodeURIComponent(node)}`;

export interface Keys {
  /** A hash from each node's name to its record. */
  nodes: string;
  /** Names the worker that holds a node's name, and expires unless it renews it. */
  lease(node: string): string;
  /** A hash from the ticket of each unanswered order to its project. */
  sent(node: string): string;
  /** A hash of patches by id, which expires unless their dispatcher renews it. */
  patches(dispatch: string): string;
  /** A list of replies. */
  replies(dispatch: string): string;
}

export function keysFor({ prefix }: RedisAddress): Keys {
  const under = (kind: string) => (name: string) => `${prefix}:praetor:${kind}:${name}`;
  return {
    nodes: `${prefix}:praetor:nodes`,
    lease: under("lease"),
    sent: under("sent"),
    patches: under("patches"),
    replies: under("replies"),
  };
}
