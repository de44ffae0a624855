import type { FilePatch, Hunk } from "@scriptor/patch-format";
import { guessBase } from "./both/guess-base.js";
import { mayDouble } from "./both/may-double.js";
import type { Three } from "./both/stretches.js";
import { type Document, decodeDocument, editDocument, encodeDocument, isBinary } from "./document.js";
import { detectCodec, isAscii, isValidUtf8, UTF8 } from "./encoding.js";
import { spliceLarge } from "./large.js";
import { mergeBytes, mergeDocuments } from "./merge.js";
import { checkLoose } from "./place/loose.js";
import { placeHunks } from "./place/place-hunks.js";
import { viewsOf } from "./place/view.js";
import type { Revision } from "./revision.js";
import { asLines, chooseReading, replaceText } from "./search-text.js";
import { type Revised, settle } from "./settle.js";
import { type PlanOptions, type Refusal, refusal } from "./types.js";
import { applyVerbatim, matchesBlob } from "./verbatim.js";

/** The new contents of a file that exists. */
export async function revise(
  path: string,
  current: Uint8Array,
  file: FilePatch,
  sealed: boolean,
  options: PlanOptions,
): Promise<Revised | Refusal> {
  const unchanged: Revised = { ok: true, content: current, method: "exact" };
  if (
    (file.hunks.length === 0 && !file.binary) ||
    (file.oldBlob !== file.newBlob && matchesBlob(current, file.newBlob))
  )
    return unchanged;
  const fromBase = (base: Uint8Array | undefined): Uint8Array | undefined => {
    const content = base && applyVerbatim(base, file);
    // Anything but a sealed patch may have had its lines or line ends edited on the way.
    return content && (sealed || matchesBlob(content, file.newBlob)) ? content : undefined;
  };
  const isOriginal = matchesBlob(current, file.oldBlob);
  const exact = isOriginal ? fromBase(current) : undefined;
  if (exact) return { ...unchanged, content: exact };
  const pieces = spliceLarge(current, file);
  if (pieces) return { ...unchanged, content: Buffer.concat(pieces) };
  if (isOriginal && isCutShort(file))
    return refusal(
      "unreadable",
      `the last hunk of ${path} is cut off: it does not give the file that its header promises`,
    );
  const base = file.base ?? (file.oldBlob && !isOriginal ? await options.readBlob?.(file.oldBlob) : undefined);
  const revised = fromBase(base);
  const document = decodeDocument(current);
  const sides = base && revised && ([decodeDocument(base), document, decodeDocument(revised)] as const);
  if (file.binary && (!sides || sides.some(isBinary) || sides[0].utf16 !== sides[2].utf16)) {
    return refusal("conflict", `the binary file ${path} is not the one that the patch was made against`);
  }
  const hunks = await inFileEncoding(file.hunks, document);
  if (!hunks)
    return refusal(
      "conflict",
      `the patch has characters that cannot be written for certain in the encoding of ${path}`,
    );
  const views = viewsOf(document.lines);
  const read = hunks.map((hunk) => chooseReading(views, hunk));
  const hasChanged = file.oldBlob !== undefined && !isOriginal;
  const placed = file.binary
    ? undefined
    : (replaceText(views, file, read) ?? placeHunks(document, read.map(asLines), hasChanged, views));
  if (!sides) return reviseBlind(path, document, placed as Revision, { ...file, hunks }, options);

  const isPlaced = placed?.clashes.length === 0 && (placed.method === "exact" || placed.method === "offset");
  const checked = async (result: Revised | Refusal): Promise<Revised | Refusal> => {
    if (!result.ok || !mayDouble(document.lines, hunks)) return result;
    return (await import("./both/twice.js")).settleDoubles({ path, hunks, options }, result, document, sides[2]);
  };
  const land = async (revision: Revision): Promise<Revised | Refusal> =>
    checked(await settle(path, document, revision, options));
  const merged = mergeDocuments(...sides);
  if (merged.clashes.length === 0)
    return land(isPlaced && render(document, placed).equals(render(document, merged)) ? placed : merged);
  // A merge takes moved code for deleted. Lines that stood once and still stand once, context and all, have moved.
  if (isPlaced && !merged.clashes.some(({ isCrowded }) => isCrowded) && standsOnce(sides[0], file.hunks))
    return land(placed);
  const formatted = await formatSides(path, [base, current, revised], options);
  const content = formatted && mergeBytes(formatted);
  if (content) {
    const isThere = Buffer.compare(content, formatted[1]) === 0;
    return checked({ ok: true, content: isThere ? current : content, method: "merge-formatted" });
  }
  const loose = mergeDocuments(...sides, { ignoreSpace: true });
  if (loose.clashes.length === 0) return land(loose);
  const { keepBoth, landBoth } = await import("./both/land-both.js");
  const alike = formatted && ([decodeDocument(formatted[0]), document, decodeDocument(formatted[2])] as const);
  const kept = (alike && (await keepBoth(path, [...alike]))) ?? (await keepBoth(path, [...sides]));
  return kept ? landBoth({ path, hunks, options }, kept) : land(merged);
}

/** Without its base, a hunk's context may still show that someone else added lines at its place. */
async function reviseBlind(
  path: string,
  document: Document,
  placed: Revision,
  file: FilePatch,
  options: PlanOptions,
): Promise<Revised | Refusal> {
  const isOriginal = file.oldBlob !== undefined && matchesBlob(encodeDocument(document), file.oldBlob);
  const isThere = placed.clashes.length === 0 && placed.edits.length === 0;
  const guess = isOriginal || isThere ? undefined : guessBase(document, file);
  const both =
    guess &&
    (await (await import("./both/land-both.js")).landOnGuess({ path, hunks: file.hunks, options }, guess, placed));
  const result = both ?? (await settle(path, document, await checkLoose(path, document, placed), options));
  return result.ok && !isOriginal && result.method !== "resolved" ? { ...result, isBlind: true } : result;
}

/** Wrong counts alone prove nothing, but here the file is the very one that git wrote this diff for. */
function isCutShort({ hunks, newBlob }: FilePatch): boolean {
  const last = hunks.at(-1);
  return newBlob !== undefined && last?.short === true && hunks.every((hunk) => hunk.counted || hunk === last);
}

function render(document: Document, { edits, trim }: Revision): Buffer {
  return encodeDocument(editDocument(document, edits, trim));
}

function standsOnce(base: Document, hunks: Hunk[]): boolean {
  const { clashes, present } = placeHunks(
    base,
    hunks.map(({ lines }) => ({ lines, counted: false })),
  );
  return clashes.length === 0 && present === 0 && hunks.every(({ lines }) => lines.some(({ kind }) => kind === " "));
}

async function formatSides(
  path: string,
  sides: Three<Uint8Array>,
  { format }: PlanOptions,
): Promise<Three<Uint8Array> | undefined> {
  return format && (Promise.all(sides.map((side) => format(path, side, sides[1]))) as Promise<Three<Uint8Array>>);
}

/** Re-encodes a patch's lines where it and the file are not both UTF-8, or both something else. */
export async function inFileEncoding(hunks: Hunk[], document: Document): Promise<Hunk[] | undefined> {
  const wide = hunks.flatMap(({ lines }) => lines.filter(({ text }) => !isAscii(text)));
  if (wide.length === 0) return hunks;
  const isUtf8 = wide.every(({ text }) => isValidUtf8(text));
  const target = await detectCodec(
    document.lines,
    isUtf8 ? wide.filter(({ kind }) => kind !== "+").map(({ text }) => text) : [],
  );
  const isKnownUtf8 = target === UTF8 && (document.bom || document.utf16 || !document.lines.every(isAscii));
  const known = new Set(isUtf8 ? [] : document.lines);
  if (isUtf8 ? target === UTF8 : !isKnownUtf8 || wide.some(({ text }) => !isValidUtf8(text) && known.has(text)))
    return hunks;
  const source = isUtf8 ? UTF8 : await detectCodec(wide.map(({ text }) => text));
  let isWritable = true;
  const converted = hunks.map((hunk) => ({
    ...hunk,
    lines: hunk.lines.map((line) => {
      const text = isAscii(line.text) ? line.text : source && target?.encode(source.decode(line.text));
      if (text === undefined && line.kind === "+") isWritable = false;
      return { ...line, text: text ?? line.text };
    }),
  }));
  return isWritable ? converted : undefined;
}
