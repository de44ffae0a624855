import {
  type Aside,
  diffLines,
  type FilePatch,
  type FileState,
  type FileSummary,
  isSameState,
} from "@scriptor/patch-format";
import { decodeDocument } from "../document.js";
import { confinePath } from "../paths.js";
import { findObstacle } from "../plan-entry.js";
import { type Entry, type Refusal, refusal } from "../types.js";
import { record, report, type Work } from "../work.js";
import { checkAside, planCode } from "./plan-code.js";

const asState = (entry: Entry): FileState | null => (entry === "folder" ? null : entry);
const linesOf = (state: FileState | null): string[] => (state ? decodeDocument(state.content).lines : []);

/** Plans the code blocks that make new files, since a diff may go on to edit those. Gives back the others. */
export async function planNewFiles(files: FilePatch[], work: Work): Promise<FilePatch[] | Refusal> {
  const others: FilePatch[] = [];
  for (const file of files.filter(({ code }) => code)) {
    const path = await confinePath(file.path, work.read, true, work.options.root);
    const isMadeByDiff = files.some((other) => other.path === file.path && !other.code && other.action !== "modify");
    const isNew = typeof path === "string" && !isMadeByDiff && (await work.read(path)) === null;
    const refused = isNew ? await planBlock(file, files, work) : void others.push(file);
    if (refused) return refused;
  }
  return others;
}

/** Plans the remaining code blocks, once the reply's diffs show what they only illustrate. */
export async function planOtherBlocks(
  blocks: FilePatch[],
  files: FilePatch[],
  work: Work,
): Promise<Refusal | undefined> {
  for (const file of blocks) {
    const refused = await planBlock(file, files, work);
    if (refused) return refused;
  }
  const versions = [];
  for (const path of new Set(files.map((file) => file.path))) {
    const real = await confinePath(path, work.read, true, work.options.root);
    if (typeof real === "string")
      versions.push({
        before: linesOf(asState(await work.readOriginal(real))),
        after: linesOf(asState(await work.read(real))),
      });
  }
  for (const aside of [...(work.patch.asides ?? []), ...(await findUntied(files, work))]) {
    const refused = checkAside(aside, versions);
    if (refused) return refused;
  }
  if (work.planned.size > 0) return undefined;
  // Alone, code that the file already has was landed before. Beside other edits it is a quotation.
  for (const { path } of work.repeated) report(work, { path, action: "modify", added: 0, removed: 0 }, undefined);
  work.illustrations -= work.repeated.length;
  return work.planned.size > 0
    ? undefined
    : refusal("unreadable", "the reply's code only quotes or illustrates, and changes no file");
}

/** The blocks under a word that turned out to name no file. */
async function findUntied(files: FilePatch[], work: Work): Promise<Aside[]> {
  const untied: Aside[] = [];
  for (const { code, path, hunks } of files) {
    if (code?.tie !== "word") continue;
    const real = await confinePath(path, work.read, true, work.options.root);
    const lines = hunks.flatMap((hunk) => hunk.lines.map(({ text }) => text));
    if (typeof real !== "string" || !asState(await work.read(real))) untied.push({ ...code, lines });
  }
  return untied;
}

async function planBlock(file: FilePatch, files: FilePatch[], work: Work): Promise<Refusal | undefined> {
  const { code } = file;
  if (!code) return undefined;
  const path = await confinePath(file.path, work.read, true, work.options.root);
  const obstacle = typeof path === "string" ? await findObstacle(path, work) : undefined;
  if (typeof path !== "string" || obstacle) {
    // A quotation may come from anywhere, such as a library's file in a traceback.
    if (code.intent === "change" || (code.tie === "name" && code.intent === "unstated"))
      return typeof path === "string" ? refusal("conflict", obstacle ?? "") : path;
    work.illustrations++;
    return undefined;
  }
  const siblings = files.filter((other) => other.path === file.path && other !== file);
  const diff = siblings.findLast((other) => !other.code);
  const present = asState(await work.read(path));
  const result = await planCode(
    file,
    code,
    present,
    {
      original: asState(await work.readOriginal(path)),
      diffs: diff && (files.indexOf(diff) > files.indexOf(file) ? "below" : "above"),
      hasRival: siblings.some((other) => other.code?.intent === "change" || other.code?.intent === "unstated"),
      isOnlyEdit: files.length === 1,
    },
    work.options,
  );
  if (result === "repeated") work.repeated.push(file);
  if (typeof result === "string") work.illustrations++;
  else if (!result.ok) return result;
  else {
    const isThere = isSameState(present, result.state);
    if (isThere) work.idle.push(file);
    record(work, path, present, result.state);
    report(work, summarize(file.path, present, result.state), isThere ? undefined : result.method);
  }
  return undefined;
}

/** A code block has no counts of its own, so they are those of what it changes. */
function summarize(path: string, before: FileState | null, after: FileState | null): FileSummary {
  const edits = diffLines(linesOf(before), linesOf(after));
  const added = edits.reduce((sum, { newStart, newEnd }) => sum + newEnd - newStart, 0);
  const removed = edits.reduce((sum, { oldStart, oldEnd }) => sum + oldEnd - oldStart, 0);
  return { path, action: before ? "modify" : "create", added, removed };
}
