import { asBuffer, decodeTransport, fromByteString } from "./bytes.js";
import { checkSeal } from "./dialects/scriptor.js";
import { FORMAT_VERSION, type Header, readHeader, unwrapPatch } from "./header.js";
import { oldestFirst } from "./read/arrange.js";
import { readBlocks, readCarried } from "./read/read-blocks.js";
import { createReader, type Reader, refuse, warn } from "./reader.js";
import { type Split, split } from "./split/split.js";
import type { Patch, ReadLimits } from "./types.js";
import { toLines, unwrap } from "./unwrap/unwrap.js";

const CUT_OFF = "the patch has no closing line, so it is cut off";

/** Reads a patch of any dialect. It never throws: what cannot be honoured is listed in `problems`. */
export function readPatch(input: Uint8Array | string, limits: ReadLimits = {}): Patch {
  const patch: Patch = { dialect: null, files: [], problems: [], warnings: [], force: false, sealed: false };
  const reader = createReader(patch, limits, readCarried);
  const text = openHeaders(reader, asBuffer(input));

  const { lines, problems, warnings } = patch.sealed
    ? { lines: toLines(text), problems: [], warnings: [] }
    : unwrap(text);
  for (const problem of problems) refuse(reader, problem);
  for (const warning of warnings) warn(reader, warning);
  const { blocks, isCutOff } = patch.sealed ? asOneDiff(lines) : split(lines);
  readBlocks(reader, blocks, lines.length);

  if (isCutOff) refuse(reader, "a code fence never closes, so the reply is cut off");
  patch.files = oldestFirst(patch.files);
  patch.dialect ??= patch.files[0]?.dialect ?? null;
  if (patch.files.length === 0 && patch.problems.length === 0) refuse(reader, explainNothing(text, patch));
  return patch;
}

/** Every byte of a sealed patch is as we wrote it. */
function asOneDiff(lines: string[]): Split {
  return { blocks: [{ kind: "diff", role: "edit", start: 0, lines, prose: [] }], isCutOff: false };
}

function explainNothing(text: string, { asides = [] }: Patch): string {
  if (text.trim() === "") return "the patch is empty";
  const [aside] = asides;
  if (aside?.isMarked)
    return `the code on line ${aside.line} has the marks of a diff, but its fence does not say "diff"`;
  return aside
    ? `the code on line ${aside.line} is tied to no file; put the file's name on the line over its fence`
    : "no diff, SEARCH/REPLACE block or *** Begin Patch was found";
}

/** Checks the lines that Scriptor itself puts before a patch, and gives the text after them. */
function openHeaders(reader: Reader, input: Buffer): string {
  const { address } = readHeader(input);
  if (address) reader.patch.address = address;
  const bytes = decodeTransport(unwrapPatch(input, (...envelope) => checkEnvelope(reader, ...envelope)));
  const header = readHeader(bytes);
  const text = bytes.toString("latin1", header.length);
  reader.legacy = header.address !== undefined && header.kind === undefined;
  reader.endsBare = !/[\r\n]/.test(text.at(-1) ?? "");
  if (header.kind === "patch") return openOwnFormat(reader, header, text);
  if (/^# scriptor-patch \d/m.test(text) && checkSeal(text) === "missing") refuse(reader, CUT_OFF);
  return text;
}

function checkVersion(reader: Reader, { version, fields }: Header): void {
  if (version !== FORMAT_VERSION)
    refuse(reader, `the patch has format version ${version}; upgrade Scriptor to read it`);
  if (typeof fields.created === "string") reader.patch.created ??= fields.created;
}

function checkEnvelope(reader: Reader, header: Header, size: number): void {
  checkVersion(reader, header);
  if (!(size >= Number(header.fields.size)))
    refuse(reader, "the patch is shorter than its header says, so it is cut off");
}

function openOwnFormat(reader: Reader, header: Header, text: string): string {
  const { patch } = reader;
  checkVersion(reader, header);
  const state = checkSeal(text);
  // A mail program or an editor may have changed nothing but the line ends.
  patch.sealed = state === "intact" || (state === "edited" && checkSeal(`${toLines(text).join("\n")}\n`) === "intact");
  if (state === "missing") refuse(reader, CUT_OFF);
  else if (!patch.sealed) warn(reader, "the patch was edited after it was made, so it is read as a plain diff");
  patch.dialect = "scriptor";
  patch.force = header.fields.force === true;
  const message = /^(#: [^\n]*\n)*/.exec(text)?.[0] ?? "";
  if (message !== "")
    patch.message = fromByteString(
      toLines(message)
        .map((line) => line.slice(3))
        .join("\n"),
    );
  return text.slice(message.length);
}
