import { locatePatch, readAttachment, type Verdict } from "@scriptor/inbox";
import { type FilePatch, readPatch } from "@scriptor/patch-format";

const MAX_CHARACTERS = 12_000;

/** What the formatter changed in a patch that landed, as a diff. A file for which there is no room is only named. */
export function formattingOf(inbox: string, { id, status, files }: Verdict): string | undefined {
  if (status !== "applied" || !files.some(({ formatted }) => formatted)) return undefined;
  const located = locatePatch(inbox, id, ["applied"]);
  const bytes = located && readAttachment(inbox, located, "formatting");
  let room = MAX_CHARACTERS;
  const diffs = (bytes ? readPatch(bytes).files : []).map((file) => {
    const diff = diffOf(file);
    if (diff.length > room) return `${file.path} changed too much to be shown; read it again.`;
    room -= diff.length;
    return diff;
  });
  return diffs.join("\n") || undefined;
}

/** The lines stand as they are, so that they can be copied into the next patch. */
function diffOf({ path, hunks }: FilePatch): string {
  let shift = 0;
  const body = hunks.flatMap(({ offset = 0, lines }) => {
    const countWithout = (other: string): number => lines.filter(({ kind }) => kind !== other).length;
    const [before, after] = [countWithout("+"), countWithout("-")];
    const header = `@@ -${offset + 1},${before} +${offset + shift + 1},${after} @@`;
    shift += after - before;
    return [header, ...lines.map(({ kind, text }) => kind + Buffer.from(text, "latin1").toString())];
  });
  return [`--- a/${path}`, `+++ b/${path}`, ...body].join("\n");
}
