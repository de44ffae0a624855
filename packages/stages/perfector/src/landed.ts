import type { FilePatch } from "@scriptor/patch-format";
import { modeOf } from "./plan-file.js";
import type { Entry } from "./types.js";
import { matchesBlob } from "./verbatim.js";

/** What a patch leaves at a path, as far as its headers say; null for no file. */
type Outcome = { blob?: string; mode?: number; isMoved?: boolean } | null;

/**
 * The paths that need no change, going by git's ids of what the patch leaves. Its steps cannot tell that one by one,
 * where a later step changes what an earlier one made. `read` gives undefined for a forbidden path.
 */
export async function findLanded(
  files: FilePatch[],
  read: (path: string) => Promise<Entry | undefined>,
): Promise<Set<string>> {
  const outcomes = new Map<string, Outcome>();
  const [revisited, moved] = [new Set<string>(), new Set<string>()];
  for (const { action, path, oldPath, newBlob, newMode, hunks, binary } of files) {
    const earlier = outcomes.get(oldPath ?? path);
    if (outcomes.has(path)) revisited.add(path);
    if (oldPath !== undefined) moved.add(oldPath).add(path);
    const isMoved = action === "rename" ? !outcomes.has(path) : earlier?.isMoved;
    const kept = hunks.length === 0 && !binary ? { blob: earlier?.blob, isMoved } : {};
    if (action === "rename" && oldPath !== undefined) outcomes.set(oldPath, null);
    outcomes.set(
      path,
      action === "delete" ? null : { ...kept, ...(newBlob && { blob: newBlob }), mode: newMode ?? earlier?.mode },
    );
  }
  const holds = async (path: string): Promise<boolean> => {
    const [outcome, entry] = [outcomes.get(path), await read(path)];
    if (entry === undefined) return false;
    if (!entry || entry === "folder") return !outcome;
    if (!outcome || (outcome.mode && modeOf(outcome.mode) !== entry.mode)) return false;
    return outcome.blob ? matchesBlob(entry.content, outcome.blob) : outcome.isMoved === true && !revisited.has(path);
  };
  const landed = new Set<string>();
  for (const path of revisited) if (!moved.has(path) && outcomes.get(path) && (await holds(path))) landed.add(path);
  // Two files that swap names look the same before and after.
  if (outcomes.size < 2 || files.some(({ action, oldPath = "" }) => action === "rename" && outcomes.get(oldPath)))
    return landed;
  for (const path of outcomes.keys()) if (!(await holds(path))) return landed;
  return new Set(outcomes.keys());
}
