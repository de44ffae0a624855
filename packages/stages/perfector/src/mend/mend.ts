import type { FilePatch } from "@scriptor/patch-format";
import { isAscii, isValidUtf8, UTF8 } from "../encoding.js";
import { type Refusal, refusal } from "../types.js";
import { findEscapes, mayBeEscaped, undoEscapes } from "./escapes.js";
import { restoreMarks } from "./flattened.js";
import { mayHaveGutter, stripGutters } from "./gutters.js";
import { stripPadding } from "./padding.js";
import { linesOf, type Mending, mapLines, oldLinesOf, type Subject } from "./subject.js";
import { restoreTabs } from "./tabs.js";

export interface Mended {
  ok: true;
  files: FilePatch[];
  /** What was undone in each file. */
  damage: Map<string, string>;
}

/**
 * Where a patch's old lines fit their file only once some damage is undone, its added lines have the same damage.
 * This undoes it in both. `read` gives a file's lines, and none if it is missing.
 */
export async function mendFiles(
  files: FilePatch[],
  read: (path: string) => Promise<string[]>,
): Promise<Mended | Refusal> {
  const subjects = await findSubjects(files, read);
  // What escaped one file's lines on the way escaped all of the patch.
  const escapes = findEscapes([...subjects.keys()]);
  const mendings = [
    stripPadding,
    stripGutters,
    (subject: Subject): Mending => undoEscapes(subject, escapes),
    restoreMarks,
    restoreTabs,
  ];
  const damage = new Map<string, string>();
  const mended = new Map<FilePatch, FilePatch>();
  for (const [subject, own] of subjects) {
    let { hunks } = subject;
    for (const mend of mendings) {
      const result = mend({ ...subject, hunks });
      if (result && "doubt" in result)
        return refusal("conflict", `the patch's lines for ${subject.path} ${result.doubt}`);
      if (result) damage.set(subject.path, result.damage);
      hunks = result?.hunks ?? hunks;
    }
    if (hunks === subject.hunks) continue;
    const encoded = mapLines(hunks, ({ text }) => UTF8.encode(text) ?? text);
    for (const file of own) mended.set(file, { ...file, hunks: encoded.splice(0, file.hunks.length) });
  }
  return { ok: true, files: files.map((file) => mended.get(file) ?? file), damage };
}

const isCode = ({ code, overwrites }: FilePatch): boolean => overwrites ?? (code !== undefined && !code.isPair);

/** The changes of each file that may be damaged, taken together. */
async function findSubjects(
  files: FilePatch[],
  read: (path: string) => Promise<string[]>,
): Promise<Map<Subject, FilePatch[]>> {
  const groups = new Map<string, FilePatch[]>();
  for (const file of files) {
    const key = `${isCode(file)} ${file.path}`;
    if (file.hunks.length > 0) (groups.get(key) ?? groups.set(key, []).get(key))?.push(file);
  }
  const subjects = new Map<Subject, FilePatch[]>();
  for (const own of groups.values()) {
    const first = own[0] as FilePatch;
    const { path, oldPath } = first;
    const hunks = own.flatMap((file) => file.hunks);
    const raw = { path, hunks, file: await read(oldPath ?? path), isCode: isCode(first) };
    if (!mayBeDamaged(raw)) continue;
    const decode = (text: string): string => (isAscii(text) ? text : UTF8.decode(text));
    subjects.set({ ...raw, hunks: mapLines(hunks, ({ text }) => decode(text)), file: raw.file.map(decode) }, own);
  }
  return subjects;
}

function mayBeDamaged(subject: Subject): boolean {
  const lines = linesOf(subject);
  if (!lines.every(({ text }) => isAscii(text) || isValidUtf8(text))) return false;
  if (lines.some(({ text }) => mayBeEscaped(text) || mayHaveGutter(text))) return true;
  const absent = new Set(oldLinesOf(subject));
  for (const line of subject.file) absent.delete(line);
  return absent.size > 0;
}
