import { isUtf8 } from "node:buffer";
import { lstatSync, readFileSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { findRealPath, ignoring } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { type FileState, isSameState, makePatch } from "@scriptor/patch-format";
import type { Settings } from "@scriptor/settings";

const BOM = "\uFEFF";

/**
 * The patch that gives a file this text. A file that the client may not reach is never read, or its contents would
 * travel in the patch; that patch only names the path, and the pipeline refuses and records it.
 */
export function patchForRevision(root: string, given: string, text: string, { limits }: Settings): Buffer {
  const path = isAbsolute(given) ? relative(root, given) : given.replace(/^(\.\/+)+/, "");
  if (path === "" || path.endsWith("/") || path.includes("\0"))
    throw new ScriptorError("bad-usage", `${JSON.stringify(given)} is not the path of a file`, {
      hint: "Give a path from the project's root.",
    });
  const real = isReachable(path) ? findRealPath(resolve(root, path)) : undefined;
  const stats = real !== undefined && isReachable(relative(root, real)) ? statSync(real) : undefined;
  if (!real || !stats?.isFile() || stats.size > limits.file_mib * 2 ** 20) {
    // A link is followed, and so found to lead out, only by a patch that changes a file.
    const isLink =
      isReachable(path) &&
      ignoring(["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "EACCES"], () =>
        lstatSync(resolve(root, path)),
      )?.isSymbolicLink();
    return makePatch([{ path, before: isLink ? plainFile(text ? "" : "\n") : null, after: plainFile(text) }]);
  }

  const content = readFileSync(real);
  if (!isUtf8(content) || content.includes(0))
    throw new ScriptorError("bad-usage", `${path} is not UTF-8 text`, {
      hint: "Use apply_patch, which keeps a file's encoding.",
    });
  const before: FileState = { content, mode: stats.mode & 0o100 ? 0o100755 : 0o100644 };
  const after: FileState = { ...before, content: Buffer.from(inStyleOf(content.toString(), text)) };
  // A patch without changes is unreadable, whereas creating what is there already is `unchanged`.
  return makePatch([{ path: relative(root, real), before: isSameState(before, after) ? null : before, after }]);
}

const plainFile = (text: string): FileState => ({ content: Buffer.from(text), mode: 0o100644 });
const isReachable = (path: string): boolean => !/(^|\/)(\.\.|\.git)(\/|$)/i.test(path);

/** A model sees neither a byte order mark nor carriage returns, so leaving them out is not a change that it means. */
function inStyleOf(old: string, text: string): string {
  const [crlf, lf] = [old.split("\r\n").length - 1, old.split("\n").length - 1];
  const ended = crlf * 2 > lf && !text.includes("\r") ? text.replaceAll("\n", "\r\n") : text;
  return old.startsWith(BOM) && !ended.startsWith(BOM) ? BOM + ended : ended;
}
