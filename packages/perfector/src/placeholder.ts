import { diffLines } from "@scriptor/patch-format";
import { squeeze } from "./place/view.js";

const COMMENT = /^\s*(?:\/\/+|#+|\{?\/\*+|<!--|--|;+|%|\*|"""|''')\s*(.*?)\s*(?:\*+\/\}?|-->|"""|''')?\s*$/;
const DOTS = "(?:\\.{3,}|\\xe2\\x80\\xa6)";
const HAS_DOTS = new RegExp(`^[[(<]?\\s*${DOTS}|${DOTS}\\s*[\\])>]?$`);
const ONLY_DOTS = new RegExp(`^[[(<]?${DOTS}[\\])>]?$`);
const BARE = new RegExp(`^[[(<]?${DOTS} |^[[(<].*[\\])>]$`);
const HINT =
  /\b(rest|remaining|remainder|existing|unchanged|same|previous|original|other|omitted|as before|as is|snip|truncated|elided|etc|more)\b/i;

const THING =
  "(?:code|file|function|method|class|module|component|implementation|logic|body|content|import|line|test|route|handler|field|propertie|config|configuration|setting|style|section|document|script|definition|helper|case|part)(?:e?s)?";
const STAYS =
  "(?:(?:remains?|stays?|is|are|left|kept|goes|go|continues?) )?(?:unchanged|untouched|the same|same|as before|as is|as above|here|omitted(?: for brevity)?)";
/** Without dots, only a comment that says nothing but "the old code goes here" counts. */
const PHRASES = new RegExp(
  `^(?:(?:keep )?(?:all |the |your )*(?:rest|remainder) of (?:the |your |this )?(?:\\w+ ){0,2}${THING}(?: ${STAYS})?` +
    `|(?:keep )?(?:all |the |your )*(?:existing|remaining|previous|original|unchanged) (?:\\w+ )?${THING}(?: ${STAYS})?` +
    `|(?:all |the )*(?:rest|everything else|(?:other )?(?:\\w+ )?${THING}) ${STAYS}` +
    "|unchanged|same as before|(?:omitted|truncated) for brevity|no changes? (?:here|below|above))$",
  "i",
);

/** How many lines may lie between a placeholder and the code that it stands for. */
const NEAR = 2;

/** Finds an added comment that stands in for code which the same change drops. Returns its line in `after`. */
export function findPlaceholder(before: string[], after: string[]): number | undefined {
  const known = new Set(before);
  if (!after.some((line) => !known.has(line) && linesNeeded(line) > 0)) return undefined;
  const edits = diffLines(before, after);
  const kept = new Set(after.map(squeeze));
  for (const [index, edit] of edits.entries()) {
    const near = edits
      .slice(Math.max(0, index - 3), index + 4)
      .filter((other) => other.oldStart - edit.oldEnd <= NEAR && edit.oldStart - other.oldEnd <= NEAR);
    const dropped = near
      .flatMap((each) => before.slice(each.oldStart, each.oldEnd))
      .filter((line) => isCode(line) && !kept.has(squeeze(line)));
    const added = near
      .flatMap((each) => after.slice(each.newStart, each.newEnd))
      .filter((line) => isCode(line) && linesNeeded(line) === 0);
    for (let at = edit.newStart; at < edit.newEnd; at++) {
      const needed = known.has(after[at] ?? "") ? 0 : linesNeeded(after[at] ?? "");
      if (needed > 0 && countLost(dropped, added) >= needed) return at;
    }
  }
  return undefined;
}

/** How many lost lines of code make this line a placeholder; 0 if it does not look like one. */
function linesNeeded(line: string): number {
  if (line.length > 200) return 0;
  const text = COMMENT.exec(line)?.[1] ?? (BARE.test(line.trim()) ? line.trim() : "");
  if (ONLY_DOTS.test(text)) return 2;
  const words = text
    .replace(/\xe2\x80\xa6|[^\w ]/g, " ")
    .trim()
    .replace(/ +/g, " ");
  if (PHRASES.test(words)) return 1;
  return HAS_DOTS.test(text) && HINT.test(words) && words.split(" ").length <= 10
    ? text.startsWith(".") || text.startsWith("\xe2")
      ? 1
      : 2
    : 0;
}

function isCode(line: string): boolean {
  return /\w/.test(line) && !/^\s*(\/\/|#( |$)|\/\*|<!--)/.test(line);
}

/** How many dropped lines have no added line that could be their rewriting. */
function countLost(dropped: string[], added: string[]): number {
  if (dropped.length > 200) return Math.max(0, dropped.length - added.length);
  const words = (line: string): Set<string> => new Set(line.match(/\w+/g));
  const spare = added.slice(0, 400).map(words);
  return dropped.map(words).filter((own) => {
    const index = spare.findIndex((other) => [...own].filter((word) => other.has(word)).length * 2 >= own.size);
    return index < 0 || spare.splice(index, 1).length === 0;
  }).length;
}
