import { readFence } from "../fence.js";
import { findLine, withoutCr } from "../markers.js";
import { decodeMail, type Mail } from "./mime.js";
import { chooseMails } from "./series.js";
import { findPlaces, type Unwrapped } from "./wrapping.js";

const SEPARATOR = /^From \S+ +\w{3} \w{3} +\d+ \d\d:\d\d/;
const HEADER = /^[A-Za-z][\w-]*:( |$)/;

/** Decodes each mail of a mailbox, and keeps those of a series that count, in their order. */
export function unwrapMails(lines: string[]): Partial<Unwrapped> {
  const top = findLine(lines, 0, (line) => line !== "");
  const first = top >= 0 && startsMail(lines, top, true) ? top : findPasted(lines);
  if (first < 0) return {};
  const starts = [first];
  for (let at = first + 1; at < lines.length; at++) if (startsMail(lines, at, false)) starts.push(at);
  const mails: Mail[] = [];
  for (const [index, start] of starts.entries()) {
    const hasSeparator = SEPARATOR.test(lines[start] ?? "");
    const mail = decodeMail(lines.slice(start + Number(hasSeparator), starts[index + 1]));
    if ("problem" in mail) return { problems: [mail.problem] };
    mails.push(mail);
  }
  const { chosen, ...notes } = chooseMails(mails);
  const words = lines.slice(0, first);
  if (!words.some((line) => readFence(line)))
    return { ...notes, lines: [...words, ...chosen.flatMap(({ head, body }) => [MAIL_START, ...head, "", ...body])] };
  // Where a mail ends among fences is for splitting to say, so none can be moved or left out here.
  const isAsGiven =
    chosen.length === mails.length && mails.every((mail, at) => mail === chosen[at] && !mail.wasEncoded);
  return isAsGiven ? notes : { problems: ["the mails in this reply need decoding or sorting; send them on their own"] };
}

/** The first mail of a mailbox that was pasted after some words. */
function findPasted(lines: string[]): number {
  const first = findLine(lines, 0, (line, at) => SEPARATOR.test(line) && startsMail(lines, at, false));
  const isPatch = first >= 0 && lines.slice(first, first + 20).some((line) => /^Subject: .*PATCH/.test(line));
  return isPatch && findPlaces(lines)[first] !== "edit" ? first : -1;
}

/** Git's own first line, which tells splitting that a commit starts. */
const MAIL_START = `From ${"0".repeat(40)} Mon Sep 17 00:00:00 2001`;

/** A mailbox parts its mails by a "From " line. Saved mails that are joined have only their headers. */
function startsMail(lines: string[], at: number, isFirst: boolean): boolean {
  const line = lines[at] ?? "";
  if (SEPARATOR.test(line)) return HEADER.test(withoutCr(lines[at + 1] ?? ""));
  if (!HEADER.test(line) || !(isFirst || withoutCr(lines[at - 1] ?? "") === "")) return false;
  const end = findLine(lines, at, (each) => !HEADER.test(each) && !/^[ \t]/.test(each));
  const has = (header: RegExp): boolean => lines.slice(at, end).some((each) => header.test(each));
  if (withoutCr(lines[end] ?? "-") !== "") return false;
  return isFirst
    ? has(/^(Subject|MIME-Version|Content-Type):/i)
    : has(/^Subject: \[.*PATCH/) && has(/^Date:/) && has(/^From:/);
}
