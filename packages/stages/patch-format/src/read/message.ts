import { fromByteString } from "../bytes.js";
import { startsEdit } from "../dialects/marked.js";
import { withoutCr } from "../markers.js";
import { countIllustrations, type Reader } from "../reader.js";
import { decodeSubject } from "../unwrap/mime.js";

/** A commit's headers and message. What follows belongs to a new commit. */
export function readMessage(reader: Reader): void {
  const lines = reader.lines.map(withoutCr);
  const subject = lines.findIndex((line) => line.startsWith("Subject: "));
  reader.step++;
  reader.isMailed = subject >= 0;
  if (subject >= 0) reader.patch.message ??= readMailMessage(lines.slice(subject, subject + 200));
  const trimmed = lines.map((line) => line.trimStart());
  if (trimmed.some((_, at) => startsEdit(trimmed, at))) countIllustrations(reader);
}

function readMailMessage(lines: string[]): string {
  const end = lines.indexOf("---");
  const [head = "", ...body] = fromByteString(lines.slice(0, end < 0 ? undefined : end).join("\n")).split("\n\n");
  const subject = (head.replace(/\n[ \t]+/g, " ").split("\n", 1)[0] ?? "").replace(/^Subject: (\[[^\]]*\] *)*/, "");
  return [decodeSubject(subject), ...body].join("\n\n").trim();
}
