// SEARCH blocks and edit calls, whose old text need not be whole lines.
import type { FilePatch, Hunk, HunkLine } from "@scriptor/patch-format";
import { type Edit, toEdits } from "./document.js";
import type { Views } from "./place/view.js";
import type { Revision } from "./revision.js";

const DIVIDER = /^={3,9}\s*$/;
/** What follows shows that the old text is only the start of an expression. */
const GOES_ON = /^\s*([-+*/%.([&|<>=?!^]|(and|or|if|in|is)\b)/;

const side = (lines: HunkLine[], without: "+" | "-"): string[] =>
  lines.filter(({ kind }) => kind !== without).map(({ text }) => text);

/** Of a block's several dividers the true one is the first that the file does not have. */
export function chooseReading(views: Views, hunk: Hunk): Hunk {
  if (!hunk.rivals) return hunk;
  const readings = [hunk.lines, ...hunk.rivals];
  const endsSearch = (lines: HunkLine[]): boolean =>
    views
      .dense()
      .find(side(lines, "+"))
      .some(({ end }) => !DIVIDER.test(views.lines[end] ?? ""));
  // The longest fits nowhere if none does, and so is refused.
  const lines = readings.findLast(endsSearch) ?? readings.at(-1) ?? [];
  const isSure = endsSearch(lines) || views.dense().find(side(lines, "+")).length === 0;
  return {
    ...hunk,
    lines: isSure
      ? lines
      : [...lines, { kind: "-", text: "=======", eol: "\n" }, { kind: "-", text: ">>>>>>> REPLACE", eol: "\n" }],
  };
}

/** Replaces a stretch of text that may lie within lines. Undefined when the change is to be placed by its lines. */
export function replaceText(views: Views, { dialect, code }: FilePatch, hunks: Hunk[]): Revision | undefined {
  const [hunk, other] = hunks;
  if (!hunk || other || !(hunk.inline || dialect === "search-replace" || code?.isPair)) return undefined;
  const [search, replace] = [side(hunk.lines, "+"), side(hunk.lines, "-")];
  if (search.length === 0 || (!hunk.inline && views.dense().find(search).length > 0)) return undefined;
  const [text, old, fresh] = [`${views.lines.join("\n")}\n`, search.join("\n"), replace.join("\n")];
  const places = findAll(text, old).filter((at) => hunk.inline || standsAlone(text, old, at));
  if (places.length === 0 || old.trim() === "") return undefined;
  const revision: Revision = { edits: [], clashes: [], trim: {}, method: "exact", present: 0 };
  // New text that holds the old would be put in again and again.
  const open = places.filter((at) => !fresh.includes(old) || !text.startsWith(fresh, at - fresh.indexOf(old)));
  if (open.length === 0) return { ...revision, present: 1 };
  if (places.length === 1 || hunk.inline === "everywhere")
    return { ...revision, edits: editsFor(views.lines, text, open, old, fresh) };
  const lineOf = (at: number): number => text.slice(0, at).split("\n").length;
  const start = lineOf(places[0] ?? 0) - 1;
  const why = `has no single place (lines ${places.slice(0, 5).map(lineOf).join(", ")})`;
  const locate = (): { start: number; end: number } => ({ start, end: start + search.length });
  return {
    ...revision,
    clashes: [{ reason: "ambiguous", hunk: hunk.number ?? 1, why, locate, expected: search, proposed: replace }],
  };
}

/** An edit call as whole lines, for when its text is not in the file as it is. */
export function asLines(hunk: Hunk): Hunk {
  const last = hunk.lines.at(-1);
  if (!hunk.inline || hunk.inline === "everywhere") return hunk;
  return last?.text === "" && last.kind === " " ? { ...hunk, lines: hunk.lines.slice(0, -1) } : hunk;
}

function findAll(text: string, part: string): number[] {
  const places: number[] = [];
  for (let at = text.indexOf(part); at >= 0 && part !== ""; at = text.indexOf(part, at + part.length)) places.push(at);
  return places;
}

/** A SEARCH block may be part of a line, but not part of a word, a comment or an expression that was misremembered. */
function standsAlone(text: string, old: string, at: number): boolean {
  const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
  const after = text.slice(at + old.length, text.indexOf("\n", at + old.length));
  if (
    (/[\w.$\x80-\xff]$/.test(before) && /^[\w\x80-\xff]/.test(old)) ||
    (/^[\w\x80-\xff]/.test(after) && /[\w\x80-\xff]$/.test(old))
  )
    return false;
  if (/^[ \t]/.test(old) && before !== "") return false;
  if (/^\s*(#|\/\/)\s*$/.test(before) && /[=(]/.test(old)) return false;
  return before.trim() !== "" ? !/^\.\d/.test(after) : !(GOES_ON.test(after) && !/^\.( |$)/.test(after));
}

function editsFor(lines: string[], text: string, places: number[], old: string, fresh: string): Edit[] {
  const kept = [...places, text.length].map((at, index) =>
    text.slice(index === 0 ? 0 : (places[index - 1] ?? 0) + old.length, at),
  );
  const revised = kept.join(fresh).split("\n");
  return toEdits(lines, revised.at(-1) === "" ? revised.slice(0, -1) : revised);
}
