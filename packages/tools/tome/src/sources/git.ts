import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Verdict } from "@scriptor/inbox";
import { type FilePatch, readPatch } from "@scriptor/patch-format";
import { describeFailure, runGit } from "@scriptor/subprocess";
import { type Change, TomeError } from "../story.js";
import { isBefore } from "./attempts.js";
import { diffOf } from "./diffs.js";
import { evidenceOf, type History, readLanded, timeOf } from "./record.js";

const LOG = ["log", "--reverse", "--topo-order", "--no-merges", "--no-show-signature", "--encoding=UTF-8", "-z"];
const DIFF = ["diff-tree", "-p", "--root", "-M", "--full-index", "--no-commit-id", "--no-ext-diff", "--no-textconv"];

/** The commits of a range, oldest first, with the test evidence of the patches that they hold. */
export async function readCommits(
  history: History,
  { root: folder, range, since, signal }: { root: string; range: string; since?: Date; signal?: AbortSignal },
): Promise<Change[]> {
  const git = async (...args: string[]): Promise<Buffer> => {
    const result = await runGit(args, { cwd: folder, signal });
    if (result.ok) return result.stdout;
    if (result.outcome !== "exited") throw new Error(`git ${describeFailure(result)}`);
    const detail = result.output.split("\n")[0]?.replace(/^fatal: /, "");
    throw new TomeError(`git cannot list "${range}" in ${folder}: ${detail}`);
  };
  const root = realpathSync((await git("rev-parse", "--show-toplevel")).toString().replace(/\n$/, ""));
  const log = await git(...LOG, "--format=%H%n%ct%n%an%n%B", "--end-of-options", range, "--");
  const changes: Change[] = [];
  for (const entry of log.toString().split("\0").filter(Boolean)) {
    const [id = "", seconds, author, ...message] = entry.split("\n");
    const time = new Date(Number(seconds) * 1000);
    if (since && time < since) continue;
    const { files } = readPatch(await git(...DIFF, id));
    const commit = { kind: "commit", id, root, time: time.toISOString(), author } as const;
    const patch =
      history.applied.find((verdict) => verdict.commit === id) ??
      history.applied.findLast((verdict) => isBefore(timeOf(verdict), commit) && isSame(history, verdict, root, files));
    changes.push({
      ...commit,
      message: message.join("\n").trim() || null,
      files: files.map(diffOf),
      evidence: patch ? evidenceOf(patch) : null,
      attempts: [],
    });
  }
  return changes;
}

/** Whether a commit that a person made changes exactly what a landed patch did, from the same bytes to the same. */
function isSame(history: History, verdict: Verdict, root: string, committed: FilePatch[]): boolean {
  const keysOf = (folder: string, files: { path: string; oldBlob?: string; newBlob?: string }[]): string =>
    JSON.stringify(files.map(({ path, oldBlob, newBlob }) => [join(folder, path), oldBlob, newBlob]).sort());
  const [first] = verdict.files;
  if (!first || verdict.root === null || verdict.files.length !== committed.length) return false;
  if (!committed.some(({ path }) => join(root, path) === join(verdict.root ?? "", first.path))) return false;
  return keysOf(verdict.root, readLanded(history, verdict) ?? []) === keysOf(root, committed);
}
