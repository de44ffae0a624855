import { blobId, type FilePatch, type Hunk } from "@scriptor/patch-format";
import { asBuffer } from "./document.js";

export function matchesBlob(content: Uint8Array, id: string | undefined): boolean {
  if (id === undefined) return false;
  // A shortened id does not tell which kind of repository it is from.
  return (
    (id.length <= 40 && blobId(content).startsWith(id)) ||
    (id.length !== 40 && blobId(content, "sha256").startsWith(id))
  );
}

/** Applies a change byte for byte to the very contents that it was made against. */
export function applyVerbatim(original: Uint8Array, file: FilePatch): Uint8Array | undefined {
  const { binary } = file;
  if (!binary) {
    const pieces = spliceHunks(asBuffer(original), file.hunks);
    return pieces && Buffer.concat(pieces);
  }
  if (binary.kind === "missing") return undefined;
  return binary.kind === "literal" ? binary.data : applyDelta(original, binary.data);
}

/** The pieces of the new contents, most of which are views of the original. */
export function spliceHunks(original: Buffer, hunks: Hunk[]): Buffer[] | undefined {
  const parts: Buffer[] = [];
  let [at, line] = [0, 0];
  for (const { offset, lines } of hunks) {
    if (offset === undefined || offset < line) return undefined;
    const start = at;
    for (; line < offset; line++) {
      at = original.indexOf(10, at) + 1;
      if (at === 0) return undefined;
    }
    const without = (kind: string): Buffer =>
      Buffer.from(lines.map((each) => (each.kind === kind ? "" : each.text + each.eol)).join(""), "latin1");
    const old = without("+");
    if (!old.equals(original.subarray(at, at + old.length))) return undefined;
    parts.push(original.subarray(start, at), without("-"));
    at += old.length;
    line += lines.filter(({ kind }) => kind !== "+").length;
  }
  return [...parts, original.subarray(at)];
}

function readSize(delta: Uint8Array, start: number): { size: number; end: number } {
  let [size, end] = [0, start];
  for (let byte = 0x80; byte & 0x80 && end - start < 8; end++) {
    byte = delta[end] ?? 0;
    size += (byte & 0x7f) * 128 ** (end - start);
  }
  return { size, end };
}

/** A delta is two sizes, then orders to copy from the original or to insert the bytes that follow. */
function applyDelta(original: Uint8Array, delta: Uint8Array): Uint8Array | undefined {
  const source = readSize(delta, 0);
  const target = readSize(delta, source.end);
  if (source.size !== original.length) return undefined;
  const result = Buffer.alloc(target.size);
  let [at, written] = [target.end, 0];
  const readSparse = (flags: number, count: number): number => {
    let value = 0;
    for (let i = 0; i < count; i++) if (flags & (1 << i)) value += (delta[at++] ?? 0) * 256 ** i;
    return value;
  };
  while (at < delta.length) {
    const order = delta[at++] ?? 0;
    const isCopy = order >= 0x80;
    const start = isCopy ? readSparse(order, 4) : at;
    const length = isCopy ? readSparse(order >> 4, 3) || 0x10000 : order;
    const piece = (isCopy ? original : delta).subarray(start, start + length);
    if (piece.length !== length || written + length > result.length) return undefined;
    result.set(piece, written);
    written += length;
    if (!isCopy) at += length;
  }
  return written === result.length ? result : undefined;
}
