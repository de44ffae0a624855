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
  const relative = patch.files.filter(mayBeRelative);
  if (!folder || relative.length === 0 || patch.problems.length > 0) return plan(patch);
  const inFolder = {
    ...patch,
    files: patch.files.map((file) => (mayBeRelative(file) ? moveInto(folder, file) : file)),
  };
  let [fitsRoot, rival]: [boolean, string | undefined] = [true, undefined];
  for (const file of relative) {
    const moved = moveInto(folder, file);
    const [isAtRoot, isInFolder] = [await exists(file, read), await exists(moved, read)];
    // A code block makes its file where there is none.
    const isNew = file.action === "create" || (file.code !== undefined && !isAtRoot && !isInFolder);
    if (isNew ? !(await hasFolder(moved, read)) : !isInFolder) return plan(patch);
    if (isNew) continue;
    fitsRoot &&= isAtRoot;
    rival ??= file.path;
  }

  const atRoot = fitsRoot && rival !== undefined ? await plan(patch, true) : undefined;
  if (!atRoot?.ok || atRoot.changes.length === 0) return plan(inFolder);
  const message = `${rival} may be the root's or the one in ${folder}/; say which with --root`;
  return { ok: false, reason: "ambiguous", message, conflicts: [] };
}

function mayBeRelative({ dialect, path }: FilePatch): boolean {
  return dialect !== "git" && dialect !== "scriptor" && path !== "" && !path.startsWith("/");
}

function moveInto(folder: string, file: FilePatch): FilePatch {
  const move = (path: string): string => (path.startsWith("/") ? path : posix.join(folder, path));
  const { path, oldPath, otherPaths } = file;
  return { ...file, path: move(path), oldPath: oldPath && move(oldPath), otherPaths: otherPaths?.map(move) };
}

const isInside = (path: string): boolean => !/^(\/|\.\.(\/|$))|\0/.test(path);

async function exists({ path, oldPath, otherPaths = [] }: FilePatch, read: ReadEntry): Promise<boolean> {
  const entries = await Promise.all([oldPath ?? path, ...otherPaths].filter(isInside).map(read));
  return entries.some((entry) => entry && entry !== "folder");
}

async function hasFolder({ path }: FilePatch, read: ReadEntry): Promise<boolean> {
  const folder = posix.dirname(path);
  return folder === "." || (isInside(folder) && (await read(folder)) === "folder");
}
