import { oldestFirst, withoutExcerpts } from "./arrange.js";
import { asBuffer, decodeTransport, fromByteString } from "./bytes.js";
import { readBeginPatch } from "./dialects/begin-patch.js";
import { readContext } from "./dialects/context.js";
import { readGit } from "./dialects/git.js";
import { readNotice } from "./dialects/notices.js";
import { checkSeal, readBase } from "./dialects/scriptor.js";
import { readSearchReplace } from "./dialects/search-replace.js";
import { readBareHunks, readUnified } from "./dialects/unified.js";
import { FORMAT_VERSION, type Header, readHeader, unwrapPatch } from "./header.js";
import { proseReader } from "./prose.js";
import { createReader, type DialectReader, type Reader, refuse, warn } from "./reader.js";
import type { Patch, ReadLimits } from "./types.js";

const DIALECTS: DialectReader[] = [
  readGit,
  readUnified,
  readContext,
  readSearchReplace,
  readBeginPatch,
  readNotice,
  readBareHunks,
  readBase,
];

/** Reads a patch of any dialect. It never throws: what cannot be honoured is listed in `problems`. */
export function readPatch(input: Uint8Array | string, limits: ReadLimits = {}): Patch {
  const outer = readHeader(asBuffer(input));
  const envelopes: [Header, number][] = [];
  const bytes = decodeTransport(unwrapPatch(asBuffer(input), (...each) => envelopes.push(each)));
  const header = readHeader(bytes);
  const text = bytes.toString("latin1", header.length);
  const patch: Patch = { dialect: null, files: [], problems: [], warnings: [], force: false, sealed: false };
  const reader = createReader(text, patch, limits);
  reader.legacy = header.address !== undefined && header.kind === undefined;
  if (outer.address) patch.address = outer.address;
  for (const envelope of envelopes) checkEnvelope(reader, ...envelope);
  if (header.kind === "patch") openOwnFormat(reader, header, text);
  else if (/^# scriptor-patch \d/m.test(text) && checkSeal(text) === "missing") refuse(reader, CUT_OFF);

  const passOverProse = proseReader(reader);
  while (reader.at < reader.lines.length) {
    if (!DIALECTS.some((read) => read(reader))) passOverProse();
  }
  if (reader.fence) refuse(reader, "a code fence never closes, so the reply is cut off");
  patch.files = oldestFirst(withoutExcerpts(patch.files));
  if (patch.files.length === 0 && patch.problems.length === 0) {
    refuse(
      reader,
      text.trim() === "" ? "the patch is empty" : "no diff, SEARCH/REPLACE block or *** Begin Patch was found",
    );
  }
  return patch;
}

const CUT_OFF = "the patch has no closing line, so it is cut off";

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

function openOwnFormat(reader: Reader, header: Header, text: string): void {
  const { patch } = reader;
  checkVersion(reader, header);
  const state = checkSeal(text);
  // A mail program or an editor may have changed nothing but the line ends.
  patch.sealed = state === "intact" || (state === "edited" && checkSeal(`${reader.lines.join("\n")}\n`) === "intact");
  if (state === "missing") refuse(reader, CUT_OFF);
  else if (!patch.sealed) warn(reader, "the patch was edited after it was made, so it is read as a plain diff");
  patch.dialect = "scriptor";
  patch.force = header.fields.force === true;
  const message: string[] = [];
  for (; reader.lines[reader.at]?.startsWith("#: "); reader.at++) message.push(reader.lines[reader.at]?.slice(3) ?? "");
  if (message.length > 0) patch.message = fromByteString(message.join("\n"));
}
