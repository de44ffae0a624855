import { findGitTraces, type GitState, type GitTrace } from "@scriptor/journal";
import { type FileChange, makePatch } from "@scriptor/patch-format";
import { shellQuote } from "@scriptor/subprocess";
import type { Recorder, VerdictRecord } from "../types.js";
import type { Leftover, Verdict } from "../verdict.js";
import { list } from "../words.js";
import { type SaveFile, saverFor } from "./copies.js";

/** A longer command is only in the verdict's `leftovers`. */
const MAX_COMMAND = 600;

/**
 * The patches that git took up while they were in the tree, until each has its verdict: that may be several attempts
 * later, when git no longer looks changed.
 */
const takenUp = new Map<string, { since: GitState; changes: readonly FileChange[] }>();

const keyOf = ({ root, id }: Verdict): string => `${root}\0${id}`;

/** Looks whether git has taken up a change that is being taken out of the tree, and says where. */
export async function noteTraces(verdict: Verdict, changes: readonly FileChange[], since: GitState): Promise<string[]> {
  const traces = await findGitTraces(verdict.root ?? "", changes, since);
  if (traces.length > 0 && !takenUp.has(keyOf(verdict))) takenUp.set(keyOf(verdict), { since, changes });
  return traces.map(nameOf);
}

export function forgetTraces(verdict: Verdict): void {
  takenUp.delete(keyOf(verdict));
}

/** Completes the verdict of a patch that is not kept: it says where in git the change lives on, or that it is nowhere. */
export async function withLeftovers(
  recorder: Recorder,
  place: string | null,
  record: VerdictRecord,
): Promise<VerdictRecord> {
  const { verdict } = record;
  const taken = takenUp.get(keyOf(verdict));
  forgetTraces(verdict);
  if (verdict.status !== "rejected" && verdict.status !== "verified") return record;
  const [leftovers, sentences] = [[...(verdict.leftovers ?? [])], [verdict.message]];
  if (taken && verdict.root) {
    const { since, changes } = taken;
    for (const trace of await findGitTraces(verdict.root, changes, since)) {
      const reverse = (): string => reversal(saverFor(recorder, place, verdict.id), changes, trace.paths);
      const command = commandFor(trace, verdict.id, reverse);
      leftovers.push({ where: trace.where, paths: trace.paths, command });
      const how = command.length > MAX_COMMAND ? "the command under `leftovers` in its verdict" : `\`${command}\``;
      sentences.push(`the change to ${list(trace.paths)} is still in ${nameOf(trace)}: take it out with ${how}`);
    }
  }
  const fields = leftovers.length > 0 ? { leftovers, message: sentences.join("; ") } : { untouched: true };
  return { ...record, verdict: { ...verdict, ...fields } };
}

function nameOf({ where, name, folder }: GitTrace): string {
  const names = {
    HEAD: `HEAD (commit ${name.slice(0, 10)})`,
    branch: `the branch ${name}`,
    index: "git's index",
    stash: name,
  };
  return folder ? `${names[where]} of ${folder}` : names[where];
}

/** The command that lands a saved patch which undoes the change to these paths. */
export function reversal(save: SaveFile, changes: readonly FileChange[], paths: readonly string[]): string {
  const wanted = new Set(paths);
  const reversed = changes.flatMap(({ path, before, after }) =>
    wanted.has(path) ? { path, before: after, after: before } : [],
  );
  const file = save("take-out.patch", makePatch(reversed, { force: true }));
  return `scriptor apply --no-test --no-format ${shellQuote(file)}`;
}

/** The tree of another branch was left as git made it, so there the change is in the files too. */
function commandFor(trace: GitTrace, id: string, reverse: () => string): string {
  const { folder, isSameBranch } = trace;
  const git = folder ? `git -C ${shellQuote(folder)}` : "git";
  const paths = trace.paths
    .map((path) => (folder ? path.slice(folder.length + 1) : path))
    .map((path) => shellQuote(/[*?[\\]|^:/.test(path) ? `:(literal)${path}` : path))
    .join(" ");
  const commit = [`${git} add -A -- ${paths}`, `${git} commit -m ${shellQuote(`Take out ${id}`)} -- ${paths}`];
  const steps: Record<Exclude<Leftover["where"], "tree">, () => string[]> = {
    HEAD: () => (isSameBranch ? commit : [reverse(), ...commit]),
    branch: () => [`${git} switch ${shellQuote(trace.name)}`, reverse(), ...commit],
    index: () => [`${git} reset -q -- ${paths}`],
    stash: () => [`${git} stash pop ${shellQuote(trace.name)}`, reverse()],
  };
  return steps[trace.where]().join(" && ");
}
