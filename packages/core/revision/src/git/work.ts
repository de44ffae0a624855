import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { findStats } from "@scriptor/disk";
import type { FileChange, FileState } from "@scriptor/patch-format";
import { admitWithin, type Limits, tooLarge } from "../limits.js";
import { findConversions, LINK_MODE, listTree, readBlobs, type Stored, withLineEndsOf } from "./blobs.js";
import { findPending } from "./branch.js";
import { unreadable } from "./checkout.js";
import type { Source } from "./source.js";
import { isRebasing, listUncommitted, SUBMODULE_MODE } from "./status.js";
import { checkSubmodule, findSubmoduleCommit } from "./submodules.js";

/** All that a source has done since the common ancestor. */
export interface Work {
  /** From the ancestor's version to the source's, which may be the same. Paths start at the project's root. */
  files: FileChange[];
  isDirty: boolean;
  /** What was left out, and why. */
  notes: string[];
}

/** Reads a source's work, and the files at `morePaths` too. Throws `too-large` or `unreadable` where no patch can hold it. */
export async function readWork(source: Source, limits: Limits, morePaths: readonly string[] = []): Promise<Work> {
  const { git, project, checkout } = source;
  const [old, committed] = await Promise.all([listTree(git, source.ancestor), listTree(git, source.commit)]);
  const { modes, notes } = await findDirty(source);
  const differs = (path: string): boolean =>
    old.get(path)?.id !== committed.get(path)?.id || old.get(path)?.mode !== committed.get(path)?.mode;
  const changed = new Set([...[...old.keys(), ...committed.keys()].filter(differs), ...modes.keys()]);
  const inside = [...changed].filter((path) => path.startsWith(project.prefix));
  if (inside.length < changed.size) notes.push(`what changed outside ${project.prefix} was left out`);
  if (inside.length > limits.files) throw tooLarge(`over ${limits.files} files differ (limits.files)`);
  const misnamed = inside.find((path) => path.includes("\uFFFD"));
  if (misnamed) throw unreadable(`the name of ${misnamed} is not UTF-8`);

  const paths: string[] = [];
  for (const path of [...new Set([...inside, ...morePaths.map((each) => project.prefix + each)])].sort()) {
    const [before, after] = [old.get(path), committed.get(path)];
    const isSubmodule = (modes.get(path) ?? after?.mode) === SUBMODULE_MODE;
    const here = isSubmodule && checkout && modes.has(path) ? await findSubmoduleCommit(checkout.top, path) : undefined;
    const wanted = isSubmodule ? (here ?? after?.id) : undefined;
    if (!isSubmodule && before?.mode !== SUBMODULE_MODE) paths.push(path);
    else if (wanted !== before?.id) await checkSubmodule(source, path, wanted);
  }

  const admit = admitWithin(limits);
  const conversions = await findConversions(git, paths);
  const stored = paths.flatMap((path) => [old.get(path) ?? [], modes.has(path) ? [] : (committed.get(path) ?? [])]);
  const blobs = await readBlobs(git, stored.flat(), conversions, admit);
  const stateOf = (file: Stored | undefined): FileState | null => (file && blobs.get(file)) ?? null;
  const files = paths.map((path) => {
    const [before, mode] = [stateOf(old.get(path)), modes.get(path)];
    const own = checkout && mode ? readFile(checkout.top, path, mode, admit) : null;
    const even = own && before && conversions.get(path)?.evensLineEnds ? withLineEndsOf(before, own) : own;
    const after = mode === undefined ? stateOf(committed.get(path)) : even;
    return { path: path.slice(project.prefix.length), before, after };
  });
  return { files, isDirty: modes.size > 0, notes };
}

/** The mode of each file that is not as the source's commit has it. */
async function findDirty(source: Source): Promise<{ modes: Map<string, number>; notes: string[] }> {
  const { name, checkout, git } = source;
  const pending = await findPending(source);
  const left = pending ? [`the uncommitted work in ${pending.folder} was left out; land that folder to have it`] : [];
  if (!checkout) return { modes: new Map(), notes: left };
  const { modes, untracked, unmerged, nested, installed } = await listUncommitted(checkout.top);
  if (unmerged.length > 0) throw unreadable(`${name} has an unresolved merge conflict in ${unmerged[0]}`);
  if (isRebasing(checkout)) throw unreadable(`${name} is in the middle of a rebase`);
  const notes = [
    ...nested.map((path) => `${path} is a repository of its own, so what is uncommitted there was left out`),
    ...installed.map((path) => `${path} holds installed packages, so its untracked files were left out`),
  ];
  for (const path of untracked) {
    const stats = lstatSync(join(checkout.top, path), { throwIfNoEntry: false });
    // Worktrees often borrow node_modules by a link, which the rule "node_modules/" does not match.
    const isBorrowed =
      stats?.isSymbolicLink() &&
      findStats(join(checkout.top, path))?.isDirectory() &&
      (await git.ask(["check-ignore", "--", `./${path}`])) !== undefined;
    if (!stats || isBorrowed) continue;
    modes.set(path, stats.isSymbolicLink() ? LINK_MODE : stats.mode & 0o100 ? 0o100755 : 0o100644);
  }
  return { modes, notes };
}

function readFile(top: string, path: string, mode: number, admit: ReturnType<typeof admitWithin>): FileState {
  const stats = lstatSync(join(top, path));
  if (stats.isSymbolicLink()) return { content: readlinkSync(join(top, path), "buffer"), mode: LINK_MODE };
  if (!stats.isFile()) throw unreadable(`${path} is not a regular file`);
  admit(path, stats.size);
  return { content: readFileSync(join(top, path)), mode };
}
