import { posix } from "node:path";
import { diffLines, type FilePatch } from "@scriptor/patch-format";
import { type Refusal, refusal } from "./types.js";
import { matchesBlob } from "./verbatim.js";
import type { Work } from "./work.js";

/** Reports the edits that changed nothing beside those that did. A deletion needs evidence that its file once was there. */
export async function reportIdle(work: Work): Promise<Refusal | undefined> {
  const planned = [...work.planned.values()];
  const changesSome = planned.some(({ method }) => method !== "already");
  const isRepeat = !changesSome && work.idle.some(({ action }) => action !== "delete");
  for (const file of work.idle) {
    const { path, action, hunks } = file;
    if (work.landed.has(path) && !changesSome) continue;
    const isGone = action === "delete" && !work.changes.has(path);
    const refused = isGone && !isRepeat ? await checkGone(file, work, changesSome) : undefined;
    if (refused) return refused;
    const isNoOp = action === "modify" && hunks.every(({ lines }) => lines.every(({ kind }) => kind === " "));
    if (!changesSome || (isNoOp && hunks.length > 0)) continue;
    const part = work.planned.get(path)?.method === "already" ? "the change" : "part of the change";
    work.warnings.add(isGone ? `${path} was already deleted` : `${part} to ${path} was already there`);
  }
  return undefined;
}

async function checkGone(
  { path, hunks, oldBlob, blind, binary }: FilePatch,
  { patch, options }: Work,
  changesSome: boolean,
): Promise<Refusal | undefined> {
  const content = Buffer.from(
    hunks.flatMap(({ lines }) => lines.map(({ text, eol }) => text + eol)).join(""),
    "latin1",
  );
  if (patch.sealed || binary || matchesBlob(content, oldBlob) || (oldBlob && (await options.readBlob?.(oldBlob))))
    return undefined;
  if (await options.wasTracked?.(path)) return undefined;
  const meant = (await options.listFiles?.())?.find((other) => isNearName(path, other));
  // Alone, a diff that spells out the file is taken for a repeat: nothing changes either way.
  if (!meant && !blind && !changesSome) return undefined;
  return refusal("conflict", `${path} is to be deleted, but does not exist${meant ? `; ${meant} does` : ""}`);
}

/** The same name in another folder, or nearly the same in this one. */
function isNearName(path: string, other: string): boolean {
  const [own, found] = [posix.parse(path), posix.parse(other)];
  if (own.dir !== found.dir) return own.base === found.base;
  const edits = diffLines([...own.base], [...found.base]);
  const distance = edits.reduce(
    (sum, edit) => sum + Math.max(edit.oldEnd - edit.oldStart, edit.newEnd - edit.newStart),
    0,
  );
  return own.name === found.name || distance <= Math.min(2, own.name.length / 3);
}
