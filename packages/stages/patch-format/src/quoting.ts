import { fromByteString, toByteString } from "./bytes.js";

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };
export const QUOTED = /^"(?:[^"\\]|\\.){0,16384}"/;

/** Reads a name, given as a string of bytes, that git may have put in C-style quotes. */
export function unquote(name: string): string {
  const quoted = QUOTED.exec(name)?.[0];
  if (!quoted) return fromByteString(name);
  const bytes = quoted.slice(1, -1).replace(/\\([0-3][0-7]{2}|.)/g, (_, code: string) => {
    return code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code);
  });
  return fromByteString(bytes);
}

/** A name as a string of bytes, quoted where it would not survive on a header line. */
export function quote(name: string): string {
  if (!/[\p{Cc}"\\]|\s$/u.test(name)) return toByteString(name);
  const escaped = toByteString(name).replace(/[^ -~]|["\\]/g, (byte) => {
    return /["\\]/.test(byte) ? `\\${byte}` : `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  });
  return `"${escaped}"`;
}
