import { isBlank } from "../markers.js";
import { isDocument, mayHoldMarkup } from "../prose/file-types.js";

export const DIVIDER = /^={3,9}\s*$/;
const HINT = /^:(start|end)_line: ?(\d+)\s*$/;
const CLOSING_TAG =
  /^\s*<\/(content|diff|source|replace|file|file_content|parameter|new_str|\w+_to_file|\w+_in_file|apply_diff)>\s*$/;

/** Some editors have the model put line numbers and a rule over the lines. */
export function takeLineHint(lines: string[]): { lines: string[]; offset?: number } {
  const count = lines.findIndex((line) => !HINT.test(line));
  if (count <= 0) return { lines };
  const start = lines.slice(0, count).find((line) => line.startsWith(":start"));
  const rest = lines.slice(count + Number(/^-{5,9}\s*$/.test(lines[count] ?? "")));
  return { lines: rest, ...(start && { offset: Math.max(0, Number(HINT.exec(start)?.[2]) - 1) }) };
}

/** A backslash keeps a line of the file from being taken for a marker. */
export function unescapeMarker(line: string): string {
  return line.replace(/^\\(?=[<>=-]{7}|:(start|end)_line:)/, "");
}

/** The new lines, less the markup that a model let slip into them. Undefined when that cannot be told from content. */
export function cleanReplacement(search: string[], written: string[], path: string): string[] | undefined {
  let lines = takeLineHint(written).lines;
  if (isWrapped(search, lines, path)) lines = lines.slice(1, -1);
  // In XML the file may have opened it further up.
  if (path.endsWith(".xml") && search.length > 0 && isStrayTag(search, lines, path)) return undefined;
  while (isStrayTag(search, lines, path)) lines = lines.slice(0, -1);
  const isStrayMark = (line: string, at: number): boolean =>
    !search.includes(line) && (/^(<{7}|>{7}|\+{7})\s*$/.test(line) || (at === 0 && /^-{7}\s*$/.test(line)));
  if (!isDocument(path) && lines.some(isStrayMark)) return undefined;
  const mayHaveRules = isDocument(path) || search.some((line) => DIVIDER.test(line));
  if (/^={7}\s*$/.test(lines.at(-1) ?? "")) {
    // Under a short line of a document it may be an underline.
    if (mayHaveRules && /^.{1,7}$/.test(lines.at(-2) ?? ""))
      return DIVIDER.test(search.at(-1) ?? "") ? lines : undefined;
    lines = lines.slice(0, -1);
  }
  if (!mayHaveRules && lines.some((line) => /^={7}\s*$/.test(line))) return undefined;
  return withoutDiffMarks(search, lines, path);
}

/** Whether a fence or a tag stands around all of the new lines, in a file that has no use for either. */
function isWrapped(search: string[], lines: string[], path: string): boolean {
  const [first = "", last] = [lines[0], lines.at(-1)];
  const tag = /^<(\w+)>$/.exec(first)?.[1];
  if (lines.length < 3 || mayHoldMarkup(path) || search.some((line) => /^(```|<)/.test(line))) return false;
  return tag ? last === `</${tag}>` && CLOSING_TAG.test(last) : /^```[\w+#-]*$/.test(first) && last === "```";
}

function isStrayTag(search: string[], lines: string[], path: string): boolean {
  const last = lines.at(-1) ?? "";
  // An unknown tag may close one that the file opens further up, in a long string.
  const isOfCode = !mayHoldMarkup(path) && !search.some((line) => /<\/?[a-z]/i.test(line));
  const name = (CLOSING_TAG.exec(last) ?? (isOfCode ? /^<\/(code|\w+[_:]\w+)>\s*$/.exec(last) : null))?.[1];
  const isOwn = (line: string): boolean => line.includes(`<${name}`) || line.includes(`</${name}>`);
  return name !== undefined && ![...search, ...lines.slice(0, -1)].some(isOwn);
}

/** New lines are a diff when their old side is just what the block searches for. */
function withoutDiffMarks(search: string[], lines: string[], path: string): string[] | undefined {
  const isMarked = (line: string): boolean => /^[-+](?![-+])/.test(line);
  if (!lines.some((line) => /^\+(?![-+=])/.test(line)) || search.some((line) => line[0] === "+")) return lines;
  for (const context of [1, 0]) {
    const side = (without: string): string[] =>
      lines.flatMap((line) => (line[0] === without ? [] : line.slice(isMarked(line) ? 1 : context)));
    const [old, fresh] = [side("+"), side("-")];
    const isSwap = lines.some((line) => line[0] === "-") && old.join("\n") === search.join("\n");
    if (isSwap && search.length > 0) return fresh;
  }
  const isRemoved = (line: string): boolean =>
    line[0] === "-" && !isBlank(line.slice(1)) && search.some((each) => each.trim() === line.slice(1).trim());
  return lines.some(isRemoved) || !(isDocument(path) || (search.length === 0 && !lines.every(isMarked)))
    ? undefined
    : lines;
}
