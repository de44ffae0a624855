import { safe } from "@scriptor/terminal";
import type { DiffHunk, FileDiff } from "../story.js";
import { highlighter } from "./languages.js";

const CLASSES = { " ": "same", "-": "removed", "+": "added" } as const;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Longer lines are generated code, on which a grammar may take very long. */
const MAX_LINE = 400;

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);

/** A diff with its language's colours, and each line's number before and after. The numbers are not copied with it. */
export function highlightDiff({ path, hunks }: FileDiff): string {
  const language = path.split(/[./]/).at(-1) ?? "";
  const parts = hunks.map((hunk) => writeHunk(hunk, language));
  return `<pre class="diff"><code>${parts.join('<span class="line gap">⋯\n</span>')}</code></pre>`;
}

function writeHunk({ start, lines }: DiffHunk, language: string): string {
  // Each side is coloured by itself, since the mix of both is no valid code.
  const sideWithout = (other: string): string[] =>
    colour(
      lines.filter(({ kind }) => kind !== other).map(({ text }) => safe(text)),
      language,
    );
  const [before, after] = [sideWithout("+"), sideWithout("-")];
  let [old, fresh] = [0, 0];
  const number = (first: number | undefined, index: number, isThere: boolean): string =>
    `<span class="number" data-line="${isThere && first !== undefined ? first + index : ""}"></span>`;
  const rows = lines.map(({ kind }) => {
    const numbers = number(start?.[0], old, kind !== "+") + number(start?.[1], fresh, kind !== "-");
    const code = kind === "-" ? before[old] : after[fresh];
    if (kind !== "+") old++;
    if (kind !== "-") fresh++;
    return `<span class="line ${CLASSES[kind]}">${numbers}<span class="sign">${kind}</span>${code}\n</span>`;
  });
  return rows.join("");
}

/** One piece of HTML for each line. A span that runs over several is closed and opened again. */
function colour(lines: string[], language: string): string[] {
  if (!highlighter.getLanguage(language) || lines.some(({ length }) => length > MAX_LINE)) return lines.map(escapeHtml);
  const open: string[] = [];
  const { value } = highlighter.highlight(lines.join("\n"), { language, ignoreIllegals: true });
  return value.split("\n").map((line) => {
    const carried = open.join("");
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag === "</span>") open.pop();
      else open.push(tag);
    }
    return carried + line + "</span>".repeat(open.length);
  });
}
