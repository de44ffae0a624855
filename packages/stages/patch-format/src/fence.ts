import { isBlank, withoutCr } from "./markers.js";

/** The line that opens a Markdown code block. */
export interface Fence {
  marker: string;
  /** What follows the marker: a language, and perhaps a file's name. */
  info: string;
  language: string;
  /** How far the block is indented, as it is in a list item. */
  indent: string;
}

const MAX_DEPTH = 8;
const FENCE = /^([ \t]{0,8}(?:(?:\d+\.|[-*]) +)?)(`{3,}|~{3,}(?!~))([^`]*)$/;
const FENCE_AFTER_WORDS = /^()[A-Za-z*][^`]*(?:`[^`]+`[^`]*){0,4}(`{3,})([a-z][\w+#]*)$/;

export function readFence(line: string): Fence | undefined {
  if (!line.includes("```") && !line.includes("~~~")) return undefined;
  const text = withoutCr(line);
  const [, lead = "", marker, info = ""] = FENCE.exec(text) ?? FENCE_AFTER_WORDS.exec(text.slice(0, 500)) ?? [];
  if (!marker) return undefined;
  const language = /^\s*\{?\.?([\w+#-]+)(?![\w./=-])/.exec(info)?.[1]?.toLowerCase() ?? "";
  return { marker, info: info.trim(), language, indent: lead.replace(/\S/g, " ") };
}

export function closesFence({ marker }: Fence, line: string): boolean {
  return line.startsWith(marker) && /^(`+|~+)[ \t\r]*$/.test(line);
}

/** The line that closes the fence which opens at `start`, or -1. A document in it may have fences of its own. */
export function findClosing(lines: string[], start: number, fence: Fence): number {
  let [depth, indented] = [0, -1];
  for (let at = start + 1; at < lines.length && depth < MAX_DEPTH; at++) {
    const line = lines[at] ?? "";
    const inner = readFence(line);
    if (!inner?.marker.startsWith(fence.marker)) continue;
    if (inner.indent.length > fence.indent.length) {
      if (indented < 0 && inner.indent.length < fence.indent.length + 4 && inner.info === "") indented = at;
    } else if (inner.info !== "") depth++;
    else if (depth-- === 0) return at;
  }
  return indented;
}

/** Takes `indent` off these lines, if all of them have it. */
export function outdent(lines: string[], indent: string): string[] {
  if (indent === "" || !lines.every((line) => line.startsWith(indent) || isBlank(line))) return lines;
  return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line.replace(/^[ \t]+/, "")));
}
