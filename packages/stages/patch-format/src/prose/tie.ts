import { fromByteString } from "../bytes.js";
import type { Fence } from "../fence.js";
import type { Code, Intent } from "../types.js";
import { fitsLanguage, isKnownFile, isMemberName, isShell } from "./file-types.js";
import { readIntent } from "./intent.js";
import { findFiles, lastLines, readLabel, toSlashes } from "./names.js";

/** What a reply says of one of its code blocks. */
export interface Tie extends Pick<Code, "intro" | "nameLine"> {
  intent: Intent;
  /** The files that it may be meant for. Only a single one ties it. */
  paths: string[];
  by: Code["tie"];
}

const COMMENT = /^\s*(?:\/\/+|#+(?!!)|--|;+|%|\/\*+|<!--|\{\/\*|\(\*) *(.*?) *(?:\*\/\}?|-->|\*\))?\s*$/;
const INFO_NAME = /\b(?:title|file(?:name|path)?|path|name)=(?:"([^"]+)"|'([^']+)'|([^\s}]+))/;
/** How many lines over a block a sentence may stand. A heading reaches further. */
const REACH = 3;
/** A line in bold ranks under every heading. */
const BOLD = 7;

/** The file that a fence names: "python:oven.py", "python title=oven.py" or "oven.py". */
export function nameInFence({ info }: Fence): string | undefined {
  const text = fromByteString(info.slice(0, 300));
  const named = INFO_NAME.exec(text)?.slice(1).find(Boolean);
  if (named) return readLabel(`\`${named}\``)?.isPath ? toSlashes(named) : undefined;
  const last = /[^\s:]+$/.exec(text.replace(/:\d+(-\d+)?$/, ""))?.[0].replace(/^[[({]|[\])}]$/g, "") ?? "";
  return readLabel(last)?.isPath && (last !== text || /[./]/.test(last)) ? toSlashes(last) : undefined;
}

/** Finds the file of a code block in its fence, its first comment, or the heading or sentence over it. */
export function findTie(prose: string[], fence: Fence, code: string[]): Tie {
  const lines = lastLines(prose);
  const intro = lines.slice(-REACH).join("\n");
  const spoken = findSpoken(lines, fence.language);
  const comment = findNameComment(code, fence, spoken.by === "earlier" ? [] : spoken.paths);
  const said = { intro, intent: readIntent(intro), ...(comment && { nameLine: comment.at }) };
  const named = nameInFence(fence) ?? comment?.name;
  if (!named) return { ...said, ...spoken };
  // "# units.py" under "pkg/units.py" is that file.
  const fuller = spoken.paths.find((path) => path.endsWith(`/${named}`));
  return { ...said, paths: [fuller ?? named], by: "name" };
}

function findNameComment(
  code: string[],
  { language }: Fence,
  spoken: string[],
): { name: string; at: number } | undefined {
  const at = /^(#!|<\?php|<\?xml)/.test(code[0] ?? "") ? 1 : 0;
  const line = fromByteString(code[at]?.slice(0, 300) ?? "");
  // A list of files, such as .gitignore, starts with a name too.
  const isBareName = isKnownFile(line) && (spoken.length === 0 || spoken.some((path) => path.endsWith(line)));
  const remark = COMMENT.exec(line)?.[1]?.replace(/^(in|updated|modified|new) (?=\S+$)/i, "");
  const text = remark?.replace(/(?<=^\S+) [-–—] .*/, "") ?? (isBareName ? line : "");
  const label = readLabel(text);
  const isName = label?.isPath && (isKnownFile(label.name) || /^(file|path)\w*:/i.test(text));
  const isHeading = /^(md|markdown)$/.test(language) && line.startsWith("#");
  return isName && !isHeading && fitsLanguage(label.name, language) ? { name: label.name, at } : undefined;
}

/** A heading's level; Infinity for any other line. */
function levelOf(line: string): number {
  return /^\s*(#+) /.exec(line)?.[1]?.length ?? (/^\s*\*\*.*\*\*:?\s*$/.test(line) ? BOLD : Infinity);
}

function findSpoken(lines: string[], language: string): Pick<Tie, "paths" | "by"> {
  const fits = (path: string): boolean => fitsLanguage(path, language);
  let section = Infinity;
  for (const [distance, line] of lines.toReversed().entries()) {
    const label = readLabel(line);
    const level = levelOf(line);
    const isHeading = level < Infinity;
    // Past a heading, only the title of a section around it still speaks of this block.
    if (section < Infinity && level >= section && !(section === BOLD && label?.isPath)) continue;
    const isListed = /^\s*[-*] /.test(line) && distance > 0;
    if (label && isMemberName(label.name, language)) {
      if (distance === 0 && lines.flatMap(findFiles).length === 0) return { paths: [label.name], by: "word" };
      continue;
    }
    if (label?.isPath && !isListed && (fits(label.name) || (distance === 0 && !isShell(language))))
      return { paths: [label.name], by: "name" };
    if (
      label &&
      distance === 0 &&
      !label.isPath &&
      !isHeading &&
      /^\w[\w./-]*$|^\.\w+$/.test(label.name) &&
      lines.slice(-REACH).flatMap(findFiles).length === 0
    )
      return { paths: [label.name], by: "word" };
    const files = isListed ? [] : findFiles(line);
    const leading = files.filter((path) => /^\W*(in|update|edit|open|create) \W*$/i.test(line.split(path)[0] ?? ""));
    const paths = (leading.length > 0 ? leading : files).filter(fits);
    if (paths.length > 0) return { paths, by: distance < REACH || isHeading ? "sentence" : "earlier" };
    if (files.length > 0) break;
    section = Math.min(section, level);
  }
  return { paths: [], by: "earlier" };
}
