import { fromByteString } from "./bytes.js";
import { isBullet, isChange, isSignature } from "./dialects/hunk-body.js";
import { addBareHunks } from "./dialects/unified.js";
import { closesFence, outdent, peek, type Reader, refuse } from "./reader.js";

const COMMIT = /^(From [0-9a-f]{40} |commit [0-9a-f]{7,64}\b|# HG changeset patch)/;
/** What `git log --oneline` puts over each commit's diff. */
const ONE_LINE = /^[0-9a-f]{7,64} \S/;
const FENCE = /^( {0,8}(?:(?:\d+\.|[-*]) +)?)(`{3,}|~{3,}(?!~))([^`]*)$/;
const FENCE_AFTER_WORDS = /^()[A-Z][^`]*(`{3,})(diff|patch)$/;

/** Returns a function that passes over one line outside any diff: a reply's prose and fences, or a mail. */
export function proseReader(reader: Reader): () => void {
  // In a commit's message, fences and leading dashes mean nothing.
  let filesBeforeMessage = -1;
  let fence = { holdsDiff: false, files: 0 };
  let hadDiffFence = false;
  return () => {
    const line = peek(reader);
    const { files } = reader.patch;
    const opening = reader.fence ? null : (FENCE.exec(line) ?? FENCE_AFTER_WORDS.exec(line));
    if (ONE_LINE.test(line) && peek(reader, 1).startsWith("diff --git ")) reader.step++;
    if (COMMIT.test(line) || line.startsWith("Subject: ") || isSignature(reader.lines, reader.at)) {
      filesBeforeMessage = files.length;
      if (COMMIT.test(line)) reader.step++;
      if (line.startsWith("Subject: ")) reader.patch.message ??= readMailMessage(reader);
    } else if (closesFence(reader, line.trimStart())) reader.fence = undefined;
    else if (filesBeforeMessage === files.length) reader.prose.push(line);
    else if (opening) {
      fence = { holdsDiff: /^\s*u?(diff|patch)\b/.test(opening[3] ?? ""), files: files.length };
      hadDiffFence ||= fence.holdsDiff;
      openFence(reader, opening);
    } else if (outdentDiff(reader)) return;
    else if (reader.fence && fence.holdsDiff && fence.files === files.length && startsBareLines(reader)) {
      const start = reader.at;
      addBareHunks(reader);
      if (reader.at > start) return;
    } else {
      const mayBeHunk = reader.fence ? fence.holdsDiff || fence.files < files.length : files.length > 0;
      // A fence that is marked as code may hold a diff all the same.
      const isSwap = reader.fence !== undefined && /^-(?!-)/.test(line) && /^\+(?![-+=])/.test(peek(reader, 1));
      if (isSwap && !mayBeHunk && files.length > 0 && !isKnown(reader, peek(reader, 1)))
        refuse(reader, `line ${reader.at + 1} looks like a change, but its fence is not marked as a diff`);
      if (mayBeHunk && isStrayChange(reader, line, hadDiffFence))
        refuse(reader, `line ${reader.at + 1} looks like a change but belongs to no hunk`);
      if (line.trim() !== "") reader.prose.push(line);
    }
    reader.at++;
  };
}

function openFence(reader: Reader, [, indent = "", marker = "", info = ""]: RegExpExecArray): void {
  reader.fence = marker;
  const name = /(?:[:=]"?|\s|^)([\w./-]+\.\w+)"?\s*$/.exec(info.slice(0, 300))?.[1];
  if (name) reader.prose.push(name);
  // A fence inside a list item is indented as a whole.
  reader.lines[reader.at] = "";
  outdent(reader, " ".repeat(indent.length), (line) => closesFence(reader, line));
}

/** Brings a diff that is indented as a whole to the margin, where it can be read. */
function outdentDiff(reader: Reader): boolean {
  const indent = /^([ \t]{1,16})(diff --git |--- )\S/.exec(peek(reader))?.[1];
  const next = indent && peek(reader, 1).startsWith(indent) ? peek(reader, 1).slice(indent.length) : "";
  if (!indent || !/^(\+\+\+|---|index|new|old|deleted|similarity) /.test(next)) return false;
  let end = reader.at;
  while (reader.lines[end]?.startsWith(indent) || reader.lines[end]?.trim() === "") end++;
  let left = end - reader.at;
  outdent(reader, indent, () => --left === 0);
  return true;
}

/** Whether an added line only repeats one of the last change, to explain it. */
function isKnown(reader: Reader, line: string): boolean {
  const hunks = reader.patch.files.at(-1)?.hunks.slice(-20) ?? [];
  return hunks.some(({ lines }) =>
    lines.slice(0, 200).some(({ kind, text }) => kind === "+" && text.trim() === line.slice(1).trim()),
  );
}

/** Whether a diff fence goes straight to its lines, with no header to come. */
function startsBareLines(reader: Reader): boolean {
  if (!/^[-+ ]/.test(peek(reader))) return false;
  return isChange(peek(reader)) || !/^ \S+ +\| +\w|^ \d+ files? changed/.test(peek(reader));
}

function isStrayChange(reader: Reader, line: string, followsFence: boolean): boolean {
  if (followsFence && !reader.fence && /^(\+ |--?> |-\*\*)\S/.test(line)) return false;
  if (!isChange(line) || /^-+\s*$|^--+ ?\w|^-{4}/.test(line)) return false;
  return reader.fence !== undefined || !isBullet(line);
}

function readMailMessage(reader: Reader): string {
  const lines = reader.lines.slice(reader.at, reader.at + 200).map((line) => line.replace(/\r$/, ""));
  const end = lines.findIndex((line) => line === "---" || line.startsWith("diff "));
  const [head = "", ...body] = fromByteString(lines.slice(0, Math.max(end, 1)).join("\n")).split("\n\n");
  const subject = (head.replace(/\n[ \t]+/g, " ").split("\n", 1)[0] ?? "").replace(/^Subject: (\[[^\]]*\] *)*/, "");
  return [decodeWords(subject), ...body].join("\n\n").trim();
}

/** Git writes a subject that is not ASCII as RFC 2047 words. */
function decodeWords(subject: string): string {
  const joined = subject.replace(/\?= =\?utf-8\?q\?/gi, "");
  return joined.replace(/=\?utf-8\?q\?([^?]*)\?=/gi, (_, word: string) => {
    const bytes = word
      .replace(/_/g, " ")
      .replace(/=([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    return fromByteString(bytes);
  });
}
