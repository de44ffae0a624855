import { type FilePatch, isSameState, type Patch } from "@scriptor/patch-format";
import { confinePath, isLink, LINK_MODE } from "./paths.js";
import { type FileResult, planCreation, planDeletion, planRevision } from "./plan-file.js";
import { type Refusal, refusal } from "./types.js";
import { record, type Work } from "./work.js";

/** Reads every source before anything moves, so that two files can swap names. */
export async function takeSources(step: FilePatch[], work: Work): Promise<Refusal | undefined> {
  work.sources.clear();
  for (const file of step) {
    if (file.oldPath === undefined || work.landed.has(file.path)) continue;
    const path = await confinePath(file.oldPath, work.read, false, work.options.root);
    if (typeof path !== "string") return path;
    const state = await work.read(path);
    if (state === "folder") return refusal("conflict", `${file.oldPath} is a folder`);
    work.sources.set(file, { path, state });
  }
  for (const [file, { path, state }] of work.sources)
    if (file.action === "rename" && state) record(work, path, state, null);
  return undefined;
}

/** Plans one change of one file. Undefined when it needs no change. */
export async function planEntry(file: FilePatch, work: Work): Promise<FileResult | Refusal | undefined> {
  const { patch, options } = work;
  const isAboutLink = file.oldMode === LINK_MODE || file.newMode === LINK_MODE;
  const path = await confinePath(file.path, work.read, file.action === "modify" && !isAboutLink, options.root);
  if (typeof path !== "string") return path;
  const obstacle = await findObstacle(path, work);
  if (obstacle) return refusal("conflict", obstacle);
  const entry = await work.read(path);
  const present = entry === "folder" ? null : entry;
  const source = work.sources.get(file);
  const start = source?.state ?? present;

  let result: FileResult | Refusal;
  if (file.action === "create" || (!start && isWholeNewFile(file, patch)))
    result = await planCreation(file, present, patch, options);
  else if (file.action === "delete" && !present) return undefined;
  else if (!start) return refusal("conflict", `${file.oldPath ?? file.path} does not exist`);
  else if (isAboutLink && file.action === "modify" && !isLink(start))
    return refusal("conflict", `${file.path} is not a link`);
  else result = await (file.action === "delete" ? planDeletion : planRevision)(file, start, patch, options);
  if (!result.ok) return result;

  const isThere = isSameState(present, result.state);
  if (source?.state && present && !isThere)
    return refusal("conflict", `${file.path} exists already, with other content`);
  record(work, path, present, result.state, source?.path);
  return isThere && !(file.action === "rename" && source?.state) ? undefined : result;
}

export async function findObstacle(path: string, work: Work): Promise<string | undefined> {
  for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1)) {
    const entry = await work.read(path.slice(0, end));
    if (entry && entry !== "folder") return `${path.slice(0, end)} is a file, not a folder`;
  }
  if (path !== "" && (await work.read(path)) !== "folder") return undefined;
  const isEmptied = [...work.changes.values()].some((change) => !change.after && change.path.startsWith(`${path}/`));
  return isEmptied ? undefined : `${path || "."} is a folder`;
}

/** Some tools and most models write a new file as "@@ -0,0" under its own name on both sides. */
function isWholeNewFile({ action, hunks, oldBlob }: FilePatch, patch: Patch): boolean {
  const [hunk] = hunks;
  return (
    action === "modify" &&
    !patch.sealed &&
    !oldBlob &&
    hunks.length === 1 &&
    hunk?.offset === 0 &&
    hunk.lines.every(({ kind }) => kind === "+")
  );
}
