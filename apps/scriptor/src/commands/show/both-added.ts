import type { Verdict } from "@scriptor/inbox";
import type { FilePatch, Patch } from "@scriptor/patch-format";
import { type Paint, safe } from "@scriptor/terminal";

/** Each place where two sides' additions were kept, with its lines as they `landed`. The patch's own are marked. */
export function markBothAdded({ files }: Verdict, landed: Patch | undefined, paint: Paint): string[] {
  return files.flatMap(({ path, bothAdded = [] }) => {
    const file = bothAdded.length > 0 ? landed?.files.find((each) => each.path === path) : undefined;
    const lines = file ? linesAfter(file, paint) : [];
    return bothAdded.flatMap(({ line, last }) => [
      paint("cyan", `@@ ${safe(path)}, ${line === last ? `line ${line}` : `lines ${line}-${last}`}`),
      ...lines.slice(line - 1, last),
    ]);
  });
}

function linesAfter({ base, hunks }: FilePatch, paint: Paint): string[] {
  if (!base) return [];
  const show = (mark: string, text: string): string => mark + safe(Buffer.from(text, "latin1").toString());
  const old = Buffer.from(base).toString("latin1").split(/\r?\n/);
  const lines: string[] = [];
  let at = 0;
  for (const { offset = at, lines: own } of [...hunks, { offset: old.length, lines: [] }]) {
    while (at < offset) lines.push(show(" ", old[at++] ?? ""));
    for (const { kind, text } of own) {
      if (kind !== "+") at++;
      if (kind !== "-") lines.push(kind === "+" ? paint("green", show(kind, text)) : show(kind, text));
    }
  }
  return lines;
}
