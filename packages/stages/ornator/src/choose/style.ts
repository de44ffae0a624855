import { dirname, extname, join } from "node:path";
import { isBlank, isSame, readLines } from "../lines/text.js";
import { findTouched, isMostlyRewritten } from "../lines/touched.js";
import type { Format, Output } from "../run/tool.js";
import type { Site } from "./site.js";

const MOST_NEIGHBOURS = 7;
const MOST_FOLDERS = 200;
const NOT_OWN = /^(\..*|node_modules|venv|env|build|dist|vendor|_vendor|third_party|__pycache__)$/;
/** A formatter's own versions differ by about this share of a file's lines. */
const TOLERANCE = 0.02;
/** Without a block or a string, a file could be in most styles. */
const TELLING = /^[ \t]+\S|[=(,[] ?["']/m;
/** The start of a file shows its style, for a part of the cost. */
const SAMPLE_BYTES = 6000;

/** Formats a file with a tool that its project did not choose, if the file shows that tool's style. */
export async function formatIfInStyle(
  content: Uint8Array,
  before: Uint8Array,
  site: Site,
  format: Format,
): Promise<Output> {
  const isRewritten = isMostlyRewritten(readLines(before).lines, readLines(content).lines);
  const sample = sampleOf(before);
  if (!isRewritten && sample.length < before.length && ((await strayShare(sample, format)) ?? 0) > 0) return content;
  // A file without code is in every style.
  const hasCode = !readLines(before).lines.every(isBlank);
  const [formatted, tidied] = await Promise.all([format(content), hasCode ? format(before) : undefined]);
  if (typeof formatted === "string" || isSame(formatted, content)) return content;
  if (tidied instanceof Uint8Array && isSame(tidied, before)) return formatted;
  return isRewritten && (await neighboursAgree(site, format)) ? formatted : content;
}

/** Each neighbour has a vote for each line of its sample. A file that has no neighbours is free. */
async function neighboursAgree(site: Site, format: Format): Promise<boolean> {
  const votes = await Promise.all(
    findNeighbours(site.unpatched()).map(async (text) => {
      const sample = sampleOf(Buffer.from(text));
      const share = await strayShare(sample, format);
      return share === undefined ? 0 : codeLines(sample).length * (share > TOLERANCE ? -1 : 1);
    }),
  );
  return votes.every((vote) => vote >= 0) || votes.reduce((sum, vote) => sum + vote) > 0;
}

/** Files of its kind from its own folder and, while they tell nothing, from folders further and further away. */
function findNeighbours({ file, root, list, read }: Site): string[] {
  const texts: string[] = [];
  const folders = [dirname(file)];
  for (const folder of folders) {
    const entries = list(folder).flatMap((name) => (NOT_OWN.test(name) ? [] : [join(folder, name)]));
    for (const entry of entries.filter((each) => each !== file && extname(each) === extname(file))) {
      const text = texts.length < MOST_NEIGHBOURS ? read(entry) : undefined;
      if (text?.trim()) texts.push(text);
    }
    if (texts.length === MOST_NEIGHBOURS || texts.some((text) => TELLING.test(text))) break;
    const inner = entries.filter((each) => extname(each) === "" && !list(each).includes("pyvenv.cfg"));
    const next = [...(folder === root ? [] : [dirname(folder)]), ...inner].filter((each) => !folders.includes(each));
    folders.push(...next.slice(0, MOST_FOLDERS - folders.length));
  }
  return texts;
}

/** The share of its lines of code that the formatter would change; undefined if it cannot read them. */
async function strayShare(content: Uint8Array, format: Format): Promise<number | undefined> {
  const formatted = await format(content);
  if (typeof formatted === "string") return undefined;
  const lines = codeLines(content);
  return findTouched(codeLines(formatted), lines).lines.size / lines.length;
}

const codeLines = (content: Uint8Array): string[] => readLines(content).lines.filter((line) => !isBlank(line));

/** Up to where a definition follows a blank line. */
function sampleOf(content: Uint8Array): Uint8Array {
  const rest = Buffer.from(content).toString("latin1", SAMPLE_BYTES);
  const end = rest.search(/(?<=\n)(\r?\n)+( {4})?(@|def |class |function |export )/);
  return end < 0 ? content : content.subarray(0, SAMPLE_BYTES + end);
}
