import { isUtf8 } from "node:buffer";
import type { Document } from "./document.js";

/** Converts between text and one file's bytes. Bytes are strings with one per character. */
export interface Codec {
  decode(bytes: string): string;
  /** Undefined when the encoding lacks one of the characters. */
  encode(text: string): string | undefined;
}

const CANDIDATES = [
  "windows-1252",
  "shift_jis",
  "euc-jp",
  "gbk",
  "big5",
  "euc-kr",
  "windows-1251",
  "koi8-r",
  "windows-1250",
];
const DECLARED = /(?:coding[:=]|charset[= ])\s*["']?([\w-]+)/i;

const toBuffer = (bytes: string): Buffer => Buffer.from(bytes, "latin1");
export const isAscii = (bytes: string): boolean => !/[\x80-\xff]/.test(bytes);
export const isValidUtf8 = (bytes: string): boolean => isUtf8(toBuffer(bytes));

/** Decodes for display: what is not UTF-8 is shown as Latin-1. */
export const UTF8: Codec = {
  decode: (bytes) => (isValidUtf8(bytes) ? toBuffer(bytes).toString() : bytes),
  encode: (text) => Buffer.from(text).toString("latin1"),
};

/**
 * The encoding of some lines, or undefined when it cannot be told.
 * `known` are UTF-8 lines that ought to be among them, which is the best evidence there is.
 */
export async function detectCodec(lines: Document["lines"], known: string[] = []): Promise<Codec | undefined> {
  const wide = lines.filter((line) => !isAscii(line));
  const declared = DECLARED.exec(lines.slice(0, 2).join("\n").slice(0, 500))?.[1];
  const isDeclaredLatin = /^(latin-?1|iso-8859-1|(cp|windows-)1252|shift.jis)$/i.test(declared ?? "");
  if (wide.length === 0 ? !isDeclaredLatin : wide.filter(isValidUtf8).length * 2 > wide.length) return UTF8;
  const { default: iconv } = await import("iconv-lite");
  const codecFor = (name: string): Codec => ({
    decode: (bytes) => iconv.decode(toBuffer(bytes), name),
    encode(text: string): string | undefined {
      const bytes = iconv.encode(text, name);
      return iconv.decode(bytes, name) === text ? bytes.toString("latin1") : undefined;
    },
  });
  if (declared && !/^utf/i.test(declared) && iconv.encodingExists(declared)) return codecFor(declared);
  const present = new Set(wide.map((line) => line.trim()));
  const samples = known.filter((line) => !isAscii(line)).map(UTF8.decode);
  const proven = CANDIDATES.map(codecFor).find((codec) =>
    samples.some((text) => present.has(codec.encode(text)?.trim() ?? "")),
  );
  if (proven) return proven;
  const whole = wide.join("\n");
  const asJapanese = codecFor("shift_jis").decode(whole);
  // Western text has its accents one or two at a time, and never kana or the lead bytes of common kanji in a row.
  const hasJapanese = /[\u3041-\u30f6]/.test(asJapanese) || /([\x88-\x9f][\x40-\xfc]){2}/.test(whole);
  if (hasJapanese && !/[\ufffd\uff61-\uff9f]/.test(asJapanese)) return codecFor("shift_jis");
  return /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/.test(whole) ? undefined : codecFor("windows-1252");
}
