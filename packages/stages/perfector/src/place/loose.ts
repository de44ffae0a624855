import { findOpeners, isCode, isComment, nextFilled } from "../code/lines.js";
import type { Document, Edit } from "../document.js";
import type { LoosePlacing, Revision } from "../revision.js";
import { applyEdits, findHarm, findOwner, type Outliner, outlinerFor } from "../structure.js";
import { widthOf } from "./indent.js";
import { squeeze } from "./view.js";

/** Asks the parser about hunks whose place or indentation was guessed, and turns those that do harm into clashes. */
export async function checkLoose(path: string, { lines }: Document, revision: Revision): Promise<Revision> {
  const { loose = [], edits, clashes } = revision;
  if (loose.length === 0 || clashes.length > 0) return revision;
  const [outliner, revised] = [await outlinerFor(path), applyEdits(lines, edits)];
  // This holds where there is no grammar, or the file has what the grammar does not know.
  const isUnbalanced = countOpenBraces(lines) === 0 && countOpenBraces(revised) !== 0;
  for (const placing of loose) {
    const why =
      (outliner &&
        (findStrayDefinition(outliner, edits, revised, placing) ??
          findHarm(
            outliner,
            lines,
            edits,
            revised,
            placing.edits.filter((edit) => !showsNext(lines, edit, placing)),
          ))) ??
      (isUnbalanced && placing.isFuzzy ? "its braces would no longer pair up" : undefined);
    if (why)
      return {
        ...revision,
        edits: edits.filter((edit) => !placing.edits.includes(edit)),
        clashes: [placing.clash(why)],
      };
  }
  return revision;
}

/** Whether the hunk itself has the file's next line right under these new ones, indentation and all. */
function showsNext(lines: string[], { end, lines: added }: Edit, { fresh }: LoosePlacing): boolean {
  const run = [...added, ...lines.slice(end, nextFilled(lines, end) + 1)];
  return added.length > 0 && `\n${fresh.join("\n")}\n`.includes(`\n${run.join("\n")}\n`);
}

function countOpenBraces(lines: string[]): number {
  const code = lines.filter((line) => /[{}]/.test(line) && !isComment(line)).join("\n");
  const bare = code.replace(/"[^"\n]*"|'[^'\n]*'/g, "");
  return bare.split("{").length - bare.split("}").length;
}

/** A definition that a hunk adds may lie in a function only where the hunk itself shows that. */
function findStrayDefinition(
  outliner: Outliner,
  edits: Edit[],
  revised: string[],
  { edits: own, fresh, isFuzzy }: LoosePlacing,
): string | undefined {
  const definitions = outliner.outline(revised)?.definitions ?? [];
  let shift = 0;
  for (const edit of edits) {
    const start = edit.start + shift;
    shift += edit.lines.length - (edit.end - edit.start);
    if (!own.includes(edit)) continue;
    for (const { name, kind, header } of outliner.flatten(definitions)) {
      if (header < start || header >= start + edit.lines.length || kind === "value" || kind === "import") continue;
      const owner = findOwner(definitions, header);
      const written = fresh.findIndex((line) => squeeze(line) === squeeze(revised[header] ?? ""));
      const isShifted = widthOf(fresh[written] ?? "") !== widthOf(revised[header] ?? "");
      const isMethod = /\(\s*(&?(mut )?self|cls)\b/.test(revised[header] ?? "");
      if (isMethod && owner?.kind !== "container" && (isShifted || !owner))
        return `the method ${name} would lie outside any class`;
      if (owner?.kind !== "function" || owner.header >= start) continue;
      const above = fresh.slice(0, written).filter((line) => isCode(line) && !edit.lines.includes(line));
      const inOwner = new Set(revised.slice(owner.header, start).map(squeeze));
      if (isFuzzy && above.length > 0 && !above.some((line) => inOwner.has(squeeze(line))))
        return `${name} would move into the function ${owner.name}`;
      if (!isShifted) continue;
      // A hunk that is shifted as a whole says little of its scope, unless it puts the definition at the margin.
      if (!isFuzzy && widthOf(fresh[written] ?? "") > 0) continue;
      const [shown] = findOpeners(fresh, written).map((at) => squeeze(fresh[at] ?? ""));
      const [real] = findOpeners(revised, header).map((at) => squeeze(revised[at] ?? ""));
      if (shown !== real && edit.start === edit.end) return `${name} would move into the function ${owner.name}`;
    }
  }
  return undefined;
}
