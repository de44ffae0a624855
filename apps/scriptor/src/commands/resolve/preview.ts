import { type FileChange, type Hunk, makePatch, readPatch } from "@scriptor/patch-format";
import { count, type Paint, safe } from "@scriptor/terminal";
import { type CodeLine, codeLines, renderLine } from "./code-lines.js";

/** Gives a function that draws the changes as a diff, under a line that sums them up. */
export function previewOf(changes: readonly FileChange[], paint: Paint): (width: number) => string[] {
  if (changes.length === 0) return () => ["With these choices no file changes."];
  const lines = readPatch(makePatch(changes, { base: false })).files.flatMap(({ path, action, hunks }) => [
    ...codeLines([`${safe(path)}${action === "modify" ? "" : ` (${action})`}`], "bold", () => "── "),
    ...hunks.flatMap(linesOf),
  ]);
  const summary = `This changes ${count(changes.length, "file")}, and is then formatted and tested:`;
  return (width) => [summary, ...lines.flatMap((line) => renderLine(line, width, paint))];
}

function linesOf({ offset = 0, lines }: Hunk): CodeLine[] {
  const texts = lines.map(({ text }) => Buffer.from(text, "latin1").toString());
  const runs = lines
    .map(({ kind }) => kind)
    .join("")
    .matchAll(/( *)(-*)(\+*)/g);
  let at = 0;
  const take = (run = ""): string[] => {
    at += run.length;
    return texts.slice(at - run.length, at);
  };
  const body = [...runs].flatMap((run) => {
    const [same, removed, added] = [take(run[1]), take(run[2]), take(run[3])];
    return [
      ...codeLines(same, "dim", () => "  "),
      ...codeLines(removed, "red", () => "- ", added),
      ...codeLines(added, "green", () => "+ ", removed),
    ];
  });
  return [...codeLines([`line ${offset + 1}`], "cyan", () => "@@ "), ...body];
}
