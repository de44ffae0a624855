import { join } from "node:path";
import { exists } from "@scriptor/disk";
import { blobId, type FileChange } from "@scriptor/patch-format";
import { askGit, blobsIn, findBranchesLeft, type GitState, git, pathWithin, readGitState } from "./git-state.js";
import { measureChange } from "./take-out.js";

/** A place in git that a change got into while it was in the tree. */
export interface GitTrace {
  where: "HEAD" | "branch" | "index" | "stash";
  /** The commit of HEAD, the branch's name, or a name such as "stash@{0}". */
  name: string;
  paths: string[];
  /** The folder of the repository, if that is one inside the project, such as a submodule. `paths` start with it. */
  folder?: string;
  /** Whether that repository is still on the branch that the change was written on. */
  isSameBranch: boolean;
}

type Blobs = Record<string, string>;

/** The commits, the index and the stashes that have taken up some of a change since git was in the state `since`. */
export async function findGitTraces(
  root: string,
  changes: readonly FileChange[],
  since: GitState,
): Promise<GitTrace[]> {
  const isOwn = (path: string): boolean => !Object.keys(since.inner ?? {}).some((folder) => pathWithin(folder, path));
  const paths = changes.map(({ path }) => path).filter(isOwn);
  const now = await readGitState(root, paths);
  if (!now) return [];
  const blobsOf = async (commit: string | null): Promise<Blobs> => (commit ? blobsIn(root, commit, paths) : {});
  const traces: GitTrace[] = [];
  const note = (where: GitTrace["where"], name: string, found: string[]): void => {
    if (found.length > 0) traces.push({ where, name, paths: found, isSameBranch: now.branch === since.branch });
  };
  /** The paths whose blob holds the change, and is none of the `known` ones. */
  const find = async (blobs: Blobs, ...known: Blobs[]): Promise<string[]> => {
    const found: string[] = [];
    for (const change of changes) {
      const blob = blobs[change.path];
      const isNew = known.every((each) => each[change.path] !== blob);
      if (isNew && (await holds(root, change, blob))) found.push(change.path);
    }
    return found;
  };

  const hasCommits = now.head !== since.head || now.branch !== since.branch;
  const branches = new Set([since.branch, ...(await findBranchesLeft(root, since, now))]);
  const others = [...branches].filter((branch) => branch !== null).filter((branch) => branch !== now.branch);
  const started = hasCommits || others.length > 0 ? await blobsOf(since.head) : {};
  const head = hasCommits ? await blobsOf(now.head) : undefined;
  if (head) note("HEAD", now.head ?? "", await find(head, started));
  for (const branch of others) {
    const [tip] = await askGit(root, ["rev-parse", "--quiet", "--verify", `refs/heads/${branch}`]);
    if (tip) note("branch", branch, await find(await blobsOf(tip), started));
  }
  note("index", "index", await find(now.staged, since.staged, head ?? since.staged));
  for (const [i, stash] of now.stashes.entries()) {
    if (since.stashes.includes(stash)) continue;
    // Its parents are the commit that it was made on, the index, and the untracked files.
    const base = await blobsOf(`${stash}^1`);
    const inTree = await find({ ...(await blobsOf(`${stash}^3`)), ...(await blobsOf(stash)) }, base);
    const staged = await find(await blobsOf(`${stash}^2`), base);
    note("stash", `stash@{${i}}`, [...new Set([...inTree, ...staged])]);
  }
  for (const [folder, state] of Object.entries(since.inner ?? {}))
    traces.push(...(await findInnerTraces(root, folder, changes, state)));
  return traces;
}

async function findInnerTraces(
  root: string,
  folder: string,
  changes: readonly FileChange[],
  since: GitState,
): Promise<GitTrace[]> {
  if (!exists(join(root, folder, ".git"))) return [];
  const own = changes.flatMap((change) => {
    const path = pathWithin(folder, change.path);
    return path ? { ...change, path } : [];
  });
  return (await findGitTraces(join(root, folder), own, since)).map((trace) => ({
    ...trace,
    paths: trace.paths.map((path) => `${folder}/${path}`),
    folder: join(folder, trace.folder ?? ""),
  }));
}

/** Line ends that git has converted make no difference to the merge behind `measureChange`. */
async function holds(root: string, change: FileChange, blob: string | undefined): Promise<boolean> {
  const { before, after } = change;
  if (!blob || !after) return !blob && !after;
  if (!before || blob === blobId(after.content)) return true;
  const { ok, stdout } = await git(root, ["cat-file", "blob", blob]);
  if (!ok) return false;
  const { has, lacks } = measureChange(change, { content: stdout, mode: before.mode });
  return has || !lacks;
}
