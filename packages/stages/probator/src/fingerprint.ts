import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bestEffort } from "@scriptor/disk";
import { runGit } from "@scriptor/subprocess";
import { listFiles } from "./files.js";

/** A larger file is known by its size and time. */
const MAX_READ_BYTES = 2 ** 20;
/** Outside git every file has to be read, which past this many costs more than it saves. */
const MAX_READ_FILES = 5000;

/** New contents by path, where null deletes the file. */
export type Contents = ReadonlyMap<string, Uint8Array | null>;

/**
 * Short names for what a tree holds now, and will hold with these contents. A commit or a restore changes neither.
 * Ignored files do not count. Undefined for a tree that is too large to tell.
 */
export async function fingerprints(
  root: string,
  contents: Contents,
): Promise<{ before: string; after: string } | undefined> {
  const { hashes, unknown } = (await askGit(root)) ?? { hashes: new Map<string, string>(), unknown: listFiles(root) };
  if (unknown.length > MAX_READ_FILES) return undefined;
  // The index may hold a file with other line ends than the tree does.
  for (const path of new Set([...unknown, ...contents.keys()])) hashes.set(path, hashOfFile(join(root, path)));
  const before = digest(hashes);
  for (const [path, content] of contents) hashes.set(path, content ? hashOfBlob(content) : "");
  return { before, after: digest(hashes) };
}

async function askGit(root: string): Promise<{ hashes: Map<string, string>; unknown: string[] } | undefined> {
  const list = async (...flags: string[]): Promise<string[]> => {
    const { ok, stdout } = await runGit(["ls-files", "-z", ...flags], { cwd: root, timeout: 60 });
    return ok ? stdout.toString().split("\0").slice(0, -1) : [];
  };
  const [staged, unknown] = await Promise.all([list("--stage"), list("--modified", "--others", "--exclude-standard")]);
  const hashes = new Map(staged.map((line) => [line.slice(line.indexOf("\t") + 1), line.split(" ")[1] ?? ""]));
  return staged.length > 0 ? { hashes, unknown } : undefined;
}

function hashOfFile(path: string): string {
  const stats = bestEffort(() => lstatSync(path));
  if (!stats) return "";
  const content = stats.isFile() && stats.size <= MAX_READ_BYTES ? bestEffort(() => readFileSync(path)) : undefined;
  return content ? hashOfBlob(content) : `${stats.size} ${stats.mtimeMs}`;
}

/** As git names it. */
function hashOfBlob(content: Uint8Array): string {
  return createHash("sha1").update(`blob ${content.length}\0`).update(content).digest("hex");
}

function digest(hashes: Map<string, string>): string {
  const lines = [...hashes].flatMap(([path, hash]) => (hash ? `${path}\0${hash}` : []));
  return createHash("sha256").update(lines.sort().join("\n")).digest("hex");
}
