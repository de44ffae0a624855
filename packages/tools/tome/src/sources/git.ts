import { realpathSync } from "node:fs";
import { join } from "node:path";
import { ScriptorError } from "@scriptor/errors";
import type { Verdict } from "@scriptor/inbox";
import { type FilePatch, readPatch } from "@scriptor/patch-format";
import { describeFailure, runGit } from "@scriptor/subprocess";
import { mapInTurns } from "../pace.js";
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
    if (result.outcome !== "exited")
      throw new ScriptorError(
        result.outcome === "missing" ? "tool-missing" : "tool-failed",
        `git ${describeFailure(result)}`,
        { hint: "Check that git works in the project." },
      );
    const detail = result.output.split("\n")[0]?.replace(/^fatal: /, "");
    throw new TomeError(`git cannot list "${range}" in ${folder}: ${detail}`, {
      hint: "Give a range that git log takes.",
    });
  };
  const root = realpathSync((await git("rev-parse", "--show-toplevel")).toString().replace(/\n$/, ""));
  const log = await git(...LOG, "--format=%H%n%ct%n%an%n%B", "--end-of-options", range, "--");
  const byCommit = new Map(history.applied.map((verdict) => [verdict.commit, verdict]));
  const byContents = await indexByContents(history, root, signal);
  const changes: Change[] = [];
  for (const entry of log.toString().split("\0").filter(Boolean)) {
    const [id = "", seconds, author, ...message] = entry.split("\n");
    const time = new Date(Number(seconds) * 1000);
    if (since && time < since) continue;
    const { files } = readPatch(await git(...DIFF, id));
    const commit = { kind: "commit", id, root, time: time.toISOString(), author } as const;
    const alike = byContents.get(contentsKey(root, files));
    const patch = byCommit.get(id) ?? alike?.findLast((verdict) => isBefore(timeOf(verdict), commit));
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

/** The same for a commit and a patch that change the same files, from the same bytes to the same. */
const contentsKey = (folder: string, files: readonly FilePatch[]): string =>
  JSON.stringify(files.map(({ path, oldBlob, newBlob }) => [join(folder, path), oldBlob, newBlob]).sort());

/** The patches that landed in a repository, oldest first, by their `contentsKey`. */
async function indexByContents(history: History, top: string, signal?: AbortSignal): Promise<Map<string, Verdict[]>> {
  const index = new Map<string, Verdict[]>();
  const add = (verdict: Verdict): void => {
    const landed = `${verdict.root}/`.startsWith(join(top, "/")) && readLanded(history, verdict);
    if (!landed || landed.length === 0) return;
    const key = contentsKey(verdict.root ?? "", landed);
    if (!index.get(key)?.push(verdict)) index.set(key, [verdict]);
  };
  await mapInTurns(history.applied, add, signal);
  return index;
}
