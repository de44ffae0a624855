import { createHash } from "node:crypto";
import { type Reader, unpack } from "../reader.js";

const CLOSING = "\n# scriptor-end ";

const checksum = (text: string): string => createHash("sha256").update(text, "latin1").digest("hex");

export function checkSeal(text: string): "intact" | "edited" | "missing" {
  const end = text.lastIndexOf(CLOSING) + 1;
  const [, stated, rest = ""] = /^# scriptor-end ([0-9a-f]{64})(.*)$/s.exec(text.slice(end)) ?? [];
  if (!stated) return "missing";
  return stated === checksum(text.slice(0, end)) && rest.trim() === "" ? "intact" : "edited";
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
