import { describeFile } from "@scriptor/acta";
import { type FilePatch, type Hunk, type Patch, summarizeFile } from "@scriptor/patch-format";
import { type Paint, plain, safe } from "@scriptor/terminal";

/** A patch of any dialect as one kind of diff, for reading. */
export function renderDiff({ files }: Patch, paint: Paint = plain): string[] {
  return files.flatMap((file) => [
    `${paint("bold", "──")} ${describeFile(summarizeFile(file), paint)}${describeMode(file)}`,
    ...file.hunks.flatMap((hunk) => renderHunk(hunk, paint)),
  ]);
}

function describeMode({ oldMode, newMode }: FilePatch): string {
  const isPlain = newMode === undefined || newMode === (oldMode ?? 0o100644);
  return isPlain ? "" : `  ${newMode === 0o120000 ? "link" : `mode ${(newMode & 0o777).toString(8)}`}`;
}

function renderHunk({ offset, lines }: Hunk, paint: Paint): string[] {
  const body = lines.map(({ kind, text }) => {
    const line = kind + safe(Buffer.from(text, "latin1").toString());
    return kind === " " ? line : paint(kind === "+" ? "green" : "red", line);
  });
  return [paint("cyan", offset === undefined ? "@@" : `@@ line ${offset + 1}`), ...body];
}
