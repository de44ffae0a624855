import { listVerdicts } from "@scriptor/inbox";
import { readLanded } from "@scriptor/operarius";
import { type FileChange, type FileState, isSameState } from "@scriptor/patch-format";
import { mergeContents } from "@scriptor/perfector";
import type { Session } from "./session.js";

/** The id of a patch that someone else has landed while this server ran, and that a revision would take back in part. */
export async function findReverted(session: Session, revision: FileChange): Promise<string | undefined> {
  const { inbox, root, own, started } = session;
  const others = listVerdicts(inbox, ["applied"]).filter(
    (verdict) => verdict.root === root && !own.has(verdict.id) && Date.parse(verdict.finished ?? "") >= started,
  );
  for (const verdict of others) {
    const change = (await readLanded(inbox, verdict)).find(({ path }) => path === revision.path);
    if (change && reverts(revision, change)) return verdict.id;
  }
  return undefined;
}

/** Whether a revision drops a line that the other change added, or brings back one that it removed. */
function reverts(revision: FileChange, other: FileChange): boolean {
  const sides = [other.before, other.after, revision.before, revision.after];
  const [old, theirs, present, wanted] = sides.map(countLines) as [Counts, Counts, Counts, Counts];
  const step = (line: string, from: Counts, to: Counts): number =>
    Math.sign((to.get(line) ?? 0) - (from.get(line) ?? 0));
  const changed = [...new Set([...old.keys(), ...theirs.keys()])].filter((line) => step(line, old, theirs) !== 0);
  // A brace or a blank line could be anyone's.
  const telling = changed.filter((line) => /[\p{L}\p{N}]/u.test(line));
  if (telling.length === 0) return holds(other, revision.before) && !holds(other, revision.after);
  return telling.some(
    (line) =>
      step(line, old, present) === step(line, old, theirs) && step(line, present, wanted) === step(line, theirs, old),
  );
}

type Counts = Map<string, number>;

function countLines(state: FileState | null): Counts {
  const counts: Counts = new Map();
  for (const line of Buffer.from(state?.content ?? [])
    .toString()
    .split(/\r?\n/))
    counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}

/** For a change that only moves lines, or changes their signs. */
function holds({ before, after }: FileChange, state: FileState | null): boolean {
  if (!before || !after || !state) return isSameState(after, state);
  const merged = mergeContents(before.content, state.content, after.content);
  return merged !== undefined && Buffer.compare(merged, state.content) === 0;
}
