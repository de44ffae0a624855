import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { exists } from "@scriptor/disk";
import { messageOf, ScriptorError } from "@scriptor/errors";
import { git, isRepository, LINK_MODE, parentsOf } from "@scriptor/journal";
import type { FileChange, FileState } from "@scriptor/patch-format";
import { mergeContents } from "@scriptor/perfector";
import { describeFailure, type RunOptions } from "@scriptor/subprocess";
import { amend, hasChanges, type Outcome, warn } from "../outcome.js";

/** A file as git stores it; null for none. */
type Stored = { id: string; mode: number } | null;
type Git = (args: string[], options?: RunOptions) => Promise<Buffer>;

const UPDATE = ["update-index", "-z", "--index-info"];
const UNDER_WAY = ["MERGE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD", "rebase-merge", "rebase-apply"];

/** Makes a commit of each patch that has landed. One that cannot be committed stays landed, with a warning. */
export async function commitEach(root: string, outcomes: Outcome[]): Promise<Outcome[]> {
  const committed: Outcome[] = [];
  for (const outcome of outcomes) {
    const { description, files, id } = outcome.verdict;
    const names = files.slice(0, 3).map(({ path }) => path);
    const message = description?.trim() || `Change ${names.join(", ")}\n\nScriptor patch ${id}`;
    try {
      const commit = hasChanges(outcome) ? await commitChanges(root, outcome.changes, message) : undefined;
      committed.push(amend(outcome, { commit }));
    } catch (error) {
      committed.push(warn(outcome, `not committed: ${messageOf(error)}`));
    }
  }
  return committed;
}

const refusal = (why: string): Error => new ScriptorError("not-committed", why, { hint: "Commit it yourself." });

/** Carries just these changes over to HEAD and to the index, whatever else the user has changed or staged. */
async function commitChanges(root: string, changes: readonly FileChange[], message: string): Promise<string> {
  if (!isRepository(root)) throw refusal("the project is not a git repository");
  const call: Git = async (args, options) => {
    const result = await git(root, args, options);
    if (!result.ok) throw refusal(`git ${args[0]} ${describeFailure(result)}`);
    return result.stdout;
  };
  const ask = async (args: string[], options?: RunOptions): Promise<string> =>
    (await call(args, options)).toString().replace(/\n$/, "");
  const [folder = "", prefix = ""] = (await ask(["rev-parse", "--git-dir", "--show-prefix"])).split("\n");
  if (UNDER_WAY.some((name) => exists(resolve(root, folder, name))))
    throw refusal("a merge, rebase or cherry-pick is under way");
  const head = await ask(["rev-parse", "--quiet", "--verify", "HEAD"]).catch(() => "");

  const lines = { head: "", index: "", undo: "" };
  for (const change of changes) {
    const { path } = change;
    // Git would put the file in the place of the submodule.
    const inner = parentsOf(path).find((parent) => exists(join(root, parent, ".git")));
    if (inner) throw refusal(`${inner} is a repository of its own`);
    const [before, after] = [await store(call, path, change.before), await store(call, path, change.after)];
    const inHead = head ? parseEntry(await ask(["ls-tree", "-z", head, "--", path]), path) : null;
    const staged = parseEntry(await ask(["ls-files", "-z", "--stage", "--", path]), path);
    if (
      !inHead &&
      !staged &&
      (await git(root, ["check-ignore", "-q", "--", path], { env: { GIT_LITERAL_PATHSPECS: undefined } })).ok
    )
      throw refusal(`git ignores ${path}`);
    const line = (entry: Stored): string =>
      `${entry?.mode.toString(8) ?? 0} ${entry?.id ?? "0".repeat((before ?? after)?.id.length ?? 40)}\t${prefix}${path}\0`;
    lines.head += line(await carry(call, path, before, after, inHead));
    lines.index += line(await carry(call, path, before, after, staged));
    lines.undo += line(staged);
  }

  const scratch = mkdtempSync(join(tmpdir(), "scriptor-commit-"));
  try {
    const env = { GIT_INDEX_FILE: join(scratch, "index") };
    await call(["read-tree", head || "--empty"], { env });
    await call(UPDATE, { env, input: lines.head });
    const tree = await ask(["write-tree"], { env });
    if (head && tree === (await ask(["rev-parse", `${head}^{tree}`]))) throw refusal("HEAD has this change already");
    const signs = (await ask(["config", "--bool", "commit.gpgsign"]).catch(() => "")) === "true";
    const commit = await ask(["commit-tree", tree, ...(head ? ["-p", head] : []), ...(signs ? ["-S"] : [])], {
      input: `${message.replaceAll("\0", "")}\n`,
    });
    const updateIndex = await indexUpdater(call, changes);
    await updateIndex(lines.index);
    await call(["update-ref", "-m", "scriptor", "HEAD", commit, head]).catch(async (error) => {
      await updateIndex(lines.undo);
      throw error;
    });
    // An entry without file times looks changed to git's plumbing.
    const kept = changes.flatMap(({ path, after }) => (after ? `${path}\0` : [])).join("");
    if (kept) await git(root, ["add", "--refresh", "--pathspec-from-file=-", "--pathspec-file-nul"], { input: kept });
    return commit;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** A new entry in the index loses the old one's marks, so this puts them back after each update. */
async function indexUpdater(call: Git, changes: readonly FileChange[]): Promise<(lines: string) => Promise<void>> {
  const kept = new Set(changes.flatMap(({ path, after }) => (after ? path : [])));
  const rows = (await call(["ls-files", "-z", "-v"]))
    .toString()
    .split("\0")
    .filter((row) => kept.has(row.slice(2)));
  const marks = { "--skip-worktree": /^s/i, "--assume-unchanged": /^[a-z]/ };
  return async (lines) => {
    await call(UPDATE, { input: lines });
    for (const [flag, tag] of Object.entries(marks)) {
      const input = rows.flatMap((row) => (tag.test(row) ? `${row.slice(2)}\0` : [])).join("");
      if (input) await call(["update-index", flag, "-z", "--stdin"], { input });
    }
  };
}

/** Stores a file as `git add` would, with its line ends and filters applied. */
async function store(call: Git, path: string, state: FileState | null): Promise<Stored> {
  if (!state) return null;
  const id = await call(
    ["hash-object", "-w", "--stdin", state.mode === LINK_MODE ? "--no-filters" : `--path=${path}`],
    { input: state.content },
  );
  return { id: id.toString().trim(), mode: state.mode };
}

function parseEntry(listing: string, path: string): Stored {
  const row = listing.split("\0").find((each) => each.endsWith(`\t${path}`));
  const [, mode = "", id = "", stage = "0"] = /^(\d+) (?:blob )?([0-9a-f]+)(?: (\d))?\t/.exec(row ?? "") ?? [];
  if (stage !== "0") throw refusal(`${path} has an unresolved merge conflict`);
  return id ? { id, mode: Number.parseInt(mode, 8) } : null;
}

/** What `onto` becomes with the change from `before` to `after`. */
async function carry(call: Git, path: string, before: Stored, after: Stored, onto: Stored): Promise<Stored> {
  const mode = before && onto && before.mode === after?.mode ? onto.mode : (after?.mode ?? 0);
  if (onto?.id === before?.id) return after && { id: after.id, mode };
  if (!onto && !after) return null;
  if (!onto) throw refusal(`git does not track ${path} yet`);
  const read = (entry: { id: string }): Promise<Buffer> => call(["cat-file", "blob", entry.id]);
  const merged = before && after && mergeContents(await read(before), await read(onto), await read(after));
  if (!merged) throw refusal(`the change to ${path} overlaps uncommitted work`);
  return {
    id: (await call(["hash-object", "-w", "--stdin", "--no-filters"], { input: merged })).toString().trim(),
    mode,
  };
}
