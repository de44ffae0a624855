import { peek, type Reader, refuse, reserve, unpack } from "../reader.js";
import type { BinaryChange } from "../types.js";

export const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
/** A line's first character says how many bytes it holds, from 1 to 52. */
export const LENGTHS = DIGITS.slice(10, 62);
const BLOCK = /^(literal|delta) (\d+)$/;

/** Reads what follows a "GIT binary patch" line. */
export function readBinary(reader: Reader, path: string): BinaryChange {
  const forward = readBlock(reader);
  if (BLOCK.test(peek(reader))) readBlock(reader);
  if (!forward) {
    refuse(reader, `the binary data of ${path} is damaged or cut off`);
    return { kind: "missing" };
  }
  const data = unpack(reader, forward.packed, forward.size, `the binary data of ${path}`);
  if (data && forward.kind === "delta" && !reserve(reader, deltaResultSize(data), `the binary data of ${path}`))
    return { kind: "missing" };
  return data ? { kind: forward.kind, data } : { kind: "missing" };
}

/** A delta starts with the sizes of its source and its result, seven bits to a byte, lowest first. */
function deltaResultSize(delta: Uint8Array): number {
  const endOf = (bytes: Uint8Array): number => bytes.findIndex((byte) => byte < 0x80) + 1;
  const rest = delta.subarray(endOf(delta));
  return rest.subarray(0, endOf(rest) || rest.length).reduceRight((size, byte) => size * 128 + (byte & 0x7f), 0);
}

function readBlock(reader: Reader): { kind: "literal" | "delta"; size: number; packed: Buffer } | undefined {
  const [, kind, size] = BLOCK.exec(peek(reader)) ?? [];
  if (!kind) return undefined;
  const chunks: Buffer[] = [];
  for (reader.at++; /^[A-Za-z]([!-~]{5}){1,13}$/.test(peek(reader)); reader.at++) chunks.push(decodeLine(peek(reader)));
  if (peek(reader) === "") reader.at++;
  return { kind: kind === "delta" ? "delta" : "literal", size: Number(size), packed: Buffer.concat(chunks) };
}

function decodeLine(line: string): Buffer {
  const bytes = Buffer.allocUnsafe(((line.length - 1) / 5) * 4);
  for (let group = 0; group * 4 < bytes.length; group++) {
    let value = 0;
    for (let i = 1; i <= 5; i++) value = value * 85 + DIGITS.indexOf(line.charAt(group * 5 + i));
    bytes.writeUInt32BE(value >>> 0, group * 4);
  }
  return bytes.subarray(0, LENGTHS.indexOf(line.charAt(0)) + 1);
}
