import { createHash } from "node:crypto";
import type { Output } from "../output.js";
import { type Reader, unpack } from "../reader.js";

const CLOSING = "\n# scriptor-end ";
const BASE_LINE_BYTES = 75;

const checksum = (text: string): string => createHash("sha256").update(text, "latin1").digest("hex");

/** The closing line for `body`, which is everything after the header. */
export function sealOf(body: Uint8Array): string {
  return `# scriptor-end ${createHash("sha256").update(body).digest("hex")}\n`;
}

export function checkSeal(text: string): "intact" | "edited" | "missing" {
  const end = text.lastIndexOf(CLOSING) + 1;
  const [, stated, rest = ""] = /^# scriptor-end ([0-9a-f]{64})(.*)$/s.exec(text.slice(end)) ?? [];
  if (!stated) return "missing";
  return stated === checksum(text.slice(0, end)) && rest.trim() === "" ? "intact" : "edited";
}

/** The original of the patch's file number `index`, as comment lines. */
export function writeBase(output: Output, index: number, content: Uint8Array): void {
  const packed = output.pack(content);
  output.write(`# base ${index} ${content.length}\n`);
  for (let start = 0; start < packed.length; start += BASE_LINE_BYTES)
    output.write(`# ${packed.toString("base64", start, start + BASE_LINE_BYTES)}\n`);
}

/** Reads what `writeBase` wrote. The bases of an edited patch are passed over. */
export function readBase(reader: Reader): boolean {
  const [, index, size] = /^# base (\d+) (\d+)$/.exec(reader.lines[reader.at] ?? "") ?? [];
  if (!index) return false;
  const start = ++reader.at;
  while (/^# [\w+/=]+$/.test(reader.lines[reader.at] ?? "")) reader.at++;
  const file = reader.patch.files[Number(index)];
  if (!file || !reader.patch.sealed) return true;
  const encoded = reader.lines.slice(start, reader.at).map((line) => line.slice(2));
  file.base = unpack(reader, Buffer.from(encoded.join(""), "base64"), Number(size), `the original of ${file.path}`);
  return true;
}
