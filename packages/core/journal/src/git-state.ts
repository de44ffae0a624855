import { join } from "node:path";
import { exists } from "@scriptor/disk";
import { foldersUp, type RunOptions, type RunResult, runGit } from "@scriptor/subprocess";
import { parentsOf } from "./tree.js";

/** What a verdict depends on in git. */
export interface GitState {
  /** Null while HEAD is detached. */
  branch: string | null;
  head: string | null;
  /** How often git has changed the working tree, by its reflog. A stash counts, also one that was popped. */
  moves: number;
  /** The commits in the stash, newest first. */
  stashes: string[];
  /** From each watched path that is in the index to its blob there. */
  staged: Record<string, string>;
  /** The submodules and other repositories inside this one that hold watched paths, by their folders. */
  inner?: Record<string, GitState>;
}

const MOVES = "^(checkout|reset|pull|merge|rebase|cherry-pick|revert|am)";

export function isRepository(root: string): boolean {
  return foldersUp(root).some((folder) => exists(join(folder, ".git")));
}

/** Runs git in a project so that it takes paths as they are, fetches nothing, and leaves the index unlocked. */
export function git(root: string, args: string[], options: RunOptions = {}): Promise<RunResult> {
  const env = { GIT_LITERAL_PATHSPECS: "1", GIT_NO_LAZY_FETCH: "1", GIT_OPTIONAL_LOCKS: "0", ...options.env };
  return runGit(args, { cwd: root, timeout: 60, ...options, env });
}

/** The lines that git prints; none if it fails. */
export async function askGit(root: string, args: string[], input?: string): Promise<string[]> {
  const { ok, stdout } = await git(root, args, { input });
  return ok ? stdout.toString().split("\n").filter(Boolean) : [];
}

/** The blob of each path in a commit, or with "" in the index. */
export async function blobsIn(root: string, commit: string, paths: readonly string[]): Promise<Record<string, string>> {
  const asked = paths.filter((path) => !path.includes("\n"));
  const input = asked.map((path) => `${commit}:./${path}\n`).join("");
  const ids = await askGit(root, ["cat-file", "--batch-check=%(objectname)"], input);
  return Object.fromEntries(
    asked.flatMap((path, i) => (/^[0-9a-f]+$/.test(ids[i] ?? "") ? [[path, ids[i] ?? ""]] : [])),
  );
}

/** Undefined outside a repository. */
export async function readGitState(root: string, paths: readonly string[]): Promise<GitState | undefined> {
  if (!isRepository(root)) return undefined;
  const [[branch = null], [head = null], [moves = 0], stashes, staged] = await Promise.all([
    askGit(root, ["branch", "--show-current"]),
    askGit(root, ["rev-parse", "--quiet", "--verify", "HEAD"]),
    askGit(root, ["rev-list", "--count", "--walk-reflogs", "-E", `--grep-reflog=${MOVES}`, "HEAD", "--"]),
    askGit(root, ["rev-list", "--walk-reflogs", "refs/stash", "--"]),
    blobsIn(root, "", paths),
  ]);
  const state: GitState = { branch, head, moves: Number(moves), stashes, staged };
  const folders = [...new Set(paths.flatMap(parentsOf))].filter((folder) => exists(join(root, folder, ".git")));
  for (const folder of folders.filter((each) => !parentsOf(each).some((parent) => folders.includes(parent)))) {
    const own = paths.flatMap((path) => pathWithin(folder, path) ?? []);
    const inner = await readGitState(join(root, folder), own);
    if (inner) state.inner = { ...state.inner, [folder]: inner };
  }
  return state;
}

export function pathWithin(folder: string, path: string): string | undefined {
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

/** Whether git has changed files in the working tree between two states. A commit changes none. */
export function hasMoved(since: GitState | undefined, now: GitState | undefined): boolean {
  if (!since || !now) return false;
  const isInnerMoved = Object.entries(since.inner ?? {}).some(([folder, state]) =>
    hasMoved(state, now.inner?.[folder]),
  );
  return since.moves !== now.moves || since.stashes[0] !== now.stashes[0] || isInnerMoved;
}

/** The branches before and after, if another has been checked out here or in an inner repository. */
export function findSwitch(since?: GitState, now?: GitState): { from: string | null; to: string | null } | undefined {
  if (!since || !now) return undefined;
  if (since.branch !== now.branch) return { from: since.branch, to: now.branch };
  return Object.entries(since.inner ?? {})
    .map(([folder, state]) => findSwitch(state, now.inner?.[folder]))
    .find(Boolean);
}

/** The branches that hold a commit which was made in this working tree between two states, and then left. */
export async function findBranchesLeft(root: string, since: GitState, now: GitState): Promise<string[]> {
  let moves = now.moves - since.moves;
  if (moves <= 0) return [];
  const made: string[] = [];
  for (const entry of await askGit(root, [
    "log",
    "--walk-reflogs",
    "--max-count=1000",
    "--format=%H %gs",
    "HEAD",
    "--",
  ])) {
    const [commit = "", action = ""] = entry.split(" ");
    if (moves <= 0 && commit === since.head) break;
    if (new RegExp(MOVES).test(action)) moves--;
    else if (action.startsWith("commit")) made.push(`--contains=${commit}`);
  }
  return made.length > 0 ? askGit(root, ["for-each-ref", "--format=%(refname:lstrip=2)", ...made, "refs/heads"]) : [];
}

/** Those of the paths that are just as the index has them, or are missing from both. */
export async function findUnmodified(root: string, paths: readonly string[], now: GitState): Promise<Set<string>> {
  const { ok, stdout } = await git(root, ["diff", "--name-only", "--relative", "--no-renames", "-z"]);
  const modified = new Set(stdout.toString().split("\0"));
  const isUnmodified = (path: string): boolean =>
    Object.hasOwn(now.staged, path) ? !modified.has(path) : !exists(join(root, path));
  return new Set(ok ? paths.filter(isUnmodified) : []);
}
