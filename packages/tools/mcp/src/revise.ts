import { isUtf8 } from "node:buffer";
import { lstatSync, readFileSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { findRealPath, ignoring } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { idFor, newVerdict } from "@scriptor/inbox";
import type { RunOptions } from "@scriptor/operarius";
import { type FileChange, type FileState, isSameState, makePatch } from "@scriptor/patch-format";
import { withProject } from "@scriptor/queue";
import { loadSettings, type Settings } from "@scriptor/settings";
import { findReverted } from "./others.js";
import type { Answer } from "./results.js";
import type { Session } from "./session.js";

const BOM = "\uFEFF";

const MAX_SHOWN = 200_000;

export interface Revision {
  path: string;
  content: string;
  /** The text that the author read. */
  base?: string;
}

/** The patch that makes a revision; or its rejection, with the file's `present` text, if it would revert someone. */
export function patchForRevision(session: Session, revision: Revision, options: RunOptions): Promise<Buffer | Answer> {
  const { root } = session;
  // Under the lock, the file holds no patch that is still being tested, and has no verdict yet.
  return withProject(root, options, async () => {
    const change = changeFor(root, revision, await loadSettings(root));
    const { path, before, after } = change;
    // A patch without changes is unreadable, whereas creating what is there already is `unchanged`.
    if (isSameState(before, after)) return makePatch([{ ...change, before: null }]);
    const reverted = revision.base === undefined ? await findReverted(session, change) : undefined;
    if (!reverted) return makePatch([change]);
    const message = `this would undo ${reverted}, which someone else has landed in ${path}`;
    const verdict = newVerdict(idFor(path), "rejected", message, {
      reason: "conflict",
      root,
      via: "mcp",
      untouched: true,
    });
    const text = before && Buffer.from(before.content).toString();
    return { ...verdict, present: text && text.length > MAX_SHOWN ? undefined : text };
  });
}

/**
 * The change that gives a file this text. A file that the client may not reach is never read, or its contents would
 * travel in the patch; that patch only names the path, and the pipeline refuses and records it.
 */
function changeFor(root: string, { path: given, content: text, base }: Revision, { limits }: Settings): FileChange {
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
    const before = isLink ? plainFile(text ? "" : "\n") : base ? plainFile(base) : null;
    return { path, before, after: plainFile(text) };
  }

  const content = readFileSync(real);
  if (!isUtf8(content) || content.includes(0))
    throw new ScriptorError("bad-usage", `${path} is not UTF-8 text`, {
      hint: "Use apply_patch, which keeps a file's encoding.",
    });
  const mode = stats.mode & 0o100 ? 0o100755 : 0o100644;
  const stateOf = (own: string): FileState => ({ content: Buffer.from(inStyleOf(content.toString(), own)), mode });
  const present = { content, mode };
  // Whoever changes nothing asks for the file as it is now.
  if (base === text) return { path: relative(root, real), before: present, after: present };
  return { path: relative(root, real), before: base === undefined ? present : stateOf(base), after: stateOf(text) };
}

const plainFile = (text: string): FileState => ({ content: Buffer.from(text), mode: 0o100644 });
const isReachable = (path: string): boolean => !/(^|\/)(\.\.|\.git)(\/|$)/i.test(path);

/** A model sees neither a byte order mark nor carriage returns, so leaving them out is not a change that it means. */
function inStyleOf(old: string, text: string): string {
  const [crlf, lf] = [old.split("\r\n").length - 1, old.split("\n").length - 1];
  const ended = crlf * 2 > lf && !text.includes("\r") ? text.replaceAll("\n", "\r\n") : text;
  return old.startsWith(BOM) && !ended.startsWith(BOM) ? BOM + ended : ended;
}
