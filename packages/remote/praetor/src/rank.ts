import type { FleetNode } from "./roster.js";

/** How well a node would do for one more patch. */
export interface Rating {
  node: string;
  sm: number;
  load: number;
  /** Agentic Maneuverability: `sm` divided by `load`. */
  am: number;
}

export interface RankOptions {
  /** A patch goes only to a node whose AM is over this; 20 by default. */
  threshold?: number;
  /** The load of one patch, in place of recorded test times. */
  load?: number;
}

export type Candidate = Pick<FleetNode, "name" | "sm" | "projects" | "sent">;

export const DEFAULT_THRESHOLD = 20;
/** Below this a test time is mostly noise. */
const LEAST_SECONDS = 1;

const rounded = (value: number): number => Math.round(value * 100) / 100;

export const serves = ({ projects }: Candidate, project: string): boolean => Object.hasOwn(projects, project);

/**
 * Rates the nodes that serve a project, best first. A node's load is the time until it would have tested the patch,
 * as a multiple of the project's best time. So a long suite alone never puts a fleet under the threshold.
 */
export function rankNodes(nodes: readonly Candidate[], project: string, options: RankOptions = {}): Rating[] {
  const { threshold = DEFAULT_THRESHOLD } = options;
  const eligible = nodes.filter((node) => serves(node, project));
  // A node that gets no work cannot set the pace for those that do.
  const times = eligible.flatMap((node) => (node.sm > threshold && secondsOf(node, project)) || []);
  const best = times.length > 0 ? Math.min(...times) : undefined;
  const weigh = (node: Candidate, name: string): number =>
    options.load ?? (best === undefined ? 1 : (secondsOf(node, name) ?? best) / best);
  return eligible
    .map((node) => {
      const own = options.load ?? Math.max(1, weigh(node, project));
      const load = Object.values(node.sent).reduce((total, name) => total + weigh(node, name), own);
      return { node: node.name, sm: node.sm, load: Number(load.toPrecision(4)), am: rounded(node.sm / load) };
    })
    .sort((a, b) => b.am - a.am || a.load - b.load);
}

function secondsOf(node: Candidate, project: string): number | undefined {
  const seconds = node.projects[project];
  return typeof seconds === "number" ? Math.max(LEAST_SECONDS, seconds) : undefined;
}
