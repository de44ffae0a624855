import { type LetterparserNode, parse, parseHeaders } from "letterparser";
import { toByteString } from "../bytes.js";
import { findLine, withoutCr } from "../markers.js";

export interface Mail {
  subject: string;
  /** Its header lines, less those of an encoding that was undone. */
  head: string[];
  body: string[];
  wasEncoded?: true;
}

const ENCODED = /^(base64|quoted-printable)$/i;
/** The first bytes of gzip, zip, bzip2, xz and zstd. */
const ARCHIVES = ["\x1f\x8b", "PK\x03\x04", "BZh9", "\xfd7zXZ", "(\xb5/\xfd"];
/** Flowed text breaks a line only where the next word would not fit into about this width. */
const FLOWED_WIDTH = 60;

/** Undoes a mail's transfer encoding, its parts and its flowed lines. A plain body stays byte for byte. */
export function decodeMail(lines: string[]): Mail | { problem: string } {
  const blank = findLine(lines, 0, (line) => line === "");
  const head = lines.slice(0, blank < 0 ? undefined : blank).map(withoutCr);
  const subject = decodeSubject(
    /^Subject: *(.*(?:\n[ \t].*)*)/im.exec(head.join("\n"))?.[1]?.replace(/\s+/g, " ") ?? "",
  );
  const plain = { subject, head, body: lines.slice(head.length + 1) };
  if (!head.some((line) => /^Content-T/i.test(line))) return plain;
  try {
    const headers = parseHeaders(`${head.join("\n")}\n\n`);
    const isWrapped =
      ENCODED.test(headers["Content-Transfer-Encoding"] ?? "") ||
      /multipart|flowed/i.test(headers["Content-Type"] ?? "");
    if (!isWrapped) return plain;
    const texts = textsOf(parse([...head, "", ...plain.body].join("\n").concat("\n")));
    if (texts.some((text) => text.includes(toByteString("\ufffd"))))
      return { problem: `the mail "${subject}" is not in the character set that it names` };
    if (texts.some((text) => ARCHIVES.some((start) => text.startsWith(start))))
      return { problem: `the mail "${subject}" has a compressed attachment; unpack it, and send what it holds` };
    const rest = head.join("\n").replace(/^Content-T.*(\n[ \t].*)*\n?/gim, "");
    return { subject, head: rest.split("\n").filter(Boolean), body: texts.flatMap(splitBody), wasEncoded: true };
  } catch (error) {
    return {
      problem: `the mail "${subject}" is damaged or cut off (${error instanceof Error ? error.message : error})`,
    };
  }
}

/** The parts that may hold a patch, as strings of bytes. */
function textsOf({ contentType, headers, body }: LetterparserNode): string[] {
  const { type = "", parameters = {} } = contentType;
  if (Array.isArray(body)) {
    const texts = body.map(textsOf).filter((each) => each.length > 0);
    return type === "multipart/alternative" ? (texts[0] ?? []) : texts.flat();
  }
  if (typeof body !== "string" && !(body instanceof Uint8Array)) return textsOf(body);
  if (/^(text\/html|image\/|audio\/|video\/)|signature/.test(type)) return [];
  const isDecoded = ENCODED.test(headers["Content-Transfer-Encoding"] ?? "");
  const text = typeof body !== "string" ? Buffer.from(body).toString("latin1") : isDecoded ? toByteString(body) : body;
  const isFlowed = parameters.format?.toLowerCase() === "flowed";
  return [isFlowed ? unflow(text, parameters.delsp?.toLowerCase() === "yes") : text];
}

function splitBody(text: string): string[] {
  const lines = text.replace(/\n$/, "").split("\n");
  // Base64 keeps the CRLF that a mail's text travels with.
  return lines.every((line) => line === "" || line.endsWith("\r")) ? lines.map(withoutCr) : lines;
}

/** RFC 3676, except that a short line is never joined: in a diff its last space is the file's own. */
function unflow(text: string, deletesSpace: boolean): string {
  const lines = text.split(/\r?\n/).map((line) => line.replace(/^ /, ""));
  const joined = lines.map((line, at) => {
    const nextWord = /^\S*/.exec(lines[at + 1] ?? "")?.[0] ?? "";
    const isSoft = line.endsWith(" ") && line.length + nextWord.length >= FLOWED_WIDTH;
    return isSoft ? line.slice(0, deletesSpace ? -1 : undefined) : `${line}\n`;
  });
  return joined.join("").replace(/\n$/, "");
}

/** A subject that is not ASCII comes as RFC 2047 words. One in an unknown character set stays so. */
export function decodeSubject(subject: string): string {
  try {
    return subject.includes("=?") ? (parseHeaders(`Subject: ${subject}\n\n`).Subject ?? subject) : subject;
  } catch {
    return subject;
  }
}
