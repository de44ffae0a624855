import { posix } from "node:path";
import type { FilePatch, Patch } from "@scriptor/patch-format";
import type { Plan, ReadEntry } from "@scriptor/perfector";

/** `isTrial` only asks whether the patch fits. */
type Planner = (patch: Patch, isTrial?: boolean) => Promise<Plan>;

/**
 * Plans a patch that was sent from a folder inside the project. Git's paths start at the root, wherever they are
 * sent from. Other paths mean that folder if they all fit it; if the patch fits the root as well, it is ambiguous.
 */
export async function planFromFolder(
  patch: Patch,
  folder: string | undefined,
  read: ReadEntry,
  plan: Planner,
): Promise<Plan> {
  if (!folder || patch.dialect === "git" || patch.dialect === "scriptor" || patch.problems.length > 0)
    return plan(patch);
  const moved = patch.files.map((file) => moveInto(folder, file));
  if (!(await allFit(moved, read))) return plan(patch);

  const edited = patch.files.filter(({ action }) => action !== "create");
  const atRoot = edited.length > 0 && (await allFit(edited, read)) ? await plan(patch, true) : undefined;
  if (!atRoot?.ok || atRoot.changes.length === 0) return plan({ ...patch, files: moved });
  const path = atRoot.changes[0]?.path;
  const message = `${path} may be the root's or the one in ${folder}/; say which with --root`;
  return { ok: false, reason: "ambiguous", message, conflicts: [] };
}

function moveInto(folder: string, file: FilePatch): FilePatch {
  const move = (path: string): string => (path === "" || path.startsWith("/") ? path : posix.join(folder, path));
  const { path, oldPath, otherPaths } = file;
  return { ...file, path: move(path), oldPath: oldPath && move(oldPath), otherPaths: otherPaths?.map(move) };
}

/** A file that is changed must be there, and a new one's folder. */
async function allFit(files: FilePatch[], read: ReadEntry): Promise<boolean> {
  for (const { action, path, oldPath, otherPaths = [] } of files) {
    const wanted = action === "create" ? [posix.dirname(path)] : [oldPath ?? path, ...otherPaths];
    const inside = wanted.filter((each) => each !== "" && !/^(\/|\.\.(\/|$))|\0/.test(each));
    const entries = await Promise.all(inside.map(read));
    if (!entries.some((entry) => entry && (entry === "folder") === (action === "create"))) return false;
  }
  return true;
}
