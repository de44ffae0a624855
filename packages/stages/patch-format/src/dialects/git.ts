import { isFileHeader } from "../markers.js";
import { type Naming, nameFile, readSide, sharedTail } from "../names.js";
import { QUOTED, unquote } from "../quoting.js";
import { addFile, peek, type Reader, refuse } from "../reader.js";
import type { FilePatch } from "../types.js";
import { readBinary } from "./git-binary.js";
import { readHunks } from "./unified.js";

type Draft = Omit<FilePatch, "step">;

const FIELD =
  /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to|old|new)|(?:dis)?similarity index|index) (.*)$/;
/** In a SHA-1 and in a SHA-256 repository. */
const EMPTY_BLOBS = [
  "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",
  "473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813",
];

/** A change under a "diff --git" line. */
export function readGit(reader: Reader): boolean {
  if (!peek(reader).startsWith("diff --git ")) return false;
  // Subversion's git form names the file from the top of the repository, and only its "Index:" line from the checkout.
  const indexed = peek(reader, -1).startsWith("====") ? /^Index: (.+)$/.exec(peek(reader, -2))?.[1] : undefined;
  let [oldName, newName]: (string | undefined)[] = splitNames(peek(reader).slice(11));
  const file: Draft = { action: "modify", path: "", hunks: [] };
  for (reader.at++; readField(peek(reader), file); ) reader.at++;
  if (peek(reader) === "" && isFileHeader(reader.lines, reader.at + 1) && file.action === "modify" && !file.newMode)
    reader.at++;
  const hasSides = isFileHeader(reader.lines, reader.at);
  if (hasSides) {
    const [oldSide, newSide] = [readSide(peek(reader).slice(4)), readSide(peek(reader, 1).slice(4))];
    if (oldSide.absent && /null$|^$/.test(oldSide.name)) file.action = "create";
    else oldName = oldSide.name;
    if (newSide.absent && /null$|^$/.test(newSide.name)) file.action = "delete";
    else newName = newSide.name;
    reader.at += 2;
  }
  if (file.oldPath === undefined || !file.path) Object.assign(file, nameGitFile(oldName, newName, file.action));
  if (indexed && file.oldPath === undefined && file.path.endsWith(`/${unquote(indexed)}`))
    [file.path, file.otherPaths] = [unquote(indexed), [file.path]];
  if (peek(reader) === "GIT binary patch") {
    reader.at++;
    file.binary = readBinary(reader, file.path);
  } else if (/^(Binary files|Files) .* differ$|^Binary file .* has changed$/.test(peek(reader))) {
    reader.at++;
    file.binary = { kind: "missing" };
    refuse(
      reader,
      `the patch says that ${file.path} is binary but does not carry its bytes; make it with git diff --binary`,
    );
  } else {
    file.hunks = readHunks(reader, hasSides);
    if (file.hunks.length === 0) checkEmpty(reader, file, hasSides);
  }
  if (file.oldMode === 0o160000 || file.newMode === 0o160000)
    refuse(reader, `${file.path} is a submodule, which a patch cannot change`);
  addFile(reader, "git", file);
  return true;
}

function readField(line: string, file: Draft): boolean {
  const [, key, value = ""] = FIELD.exec(line) ?? [];
  const mode = Number.parseInt(value, 8) || undefined;
  if (key === "old mode" || key === "deleted file mode") file.oldMode = mode;
  if (key === "new mode" || key === "new file mode") file.newMode = mode;
  if (key === "deleted file mode") file.action = "delete";
  if (key === "new file mode") file.action = "create";
  if (key?.startsWith("rename") || key?.startsWith("copy")) {
    file.action = key.startsWith("copy") ? "copy" : "rename";
    file[/from|old/.test(key) ? "oldPath" : "path"] = unquote(value);
  }
  if (key === "index") {
    const [, oldBlob, newBlob, sameMode] = /^([0-9a-f]{6,64})\.\.([0-9a-f]{6,64})(?: ([0-7]+))?/.exec(value) ?? [];
    if (/[^0]/.test(oldBlob ?? "")) file.oldBlob = oldBlob;
    if (/[^0]/.test(newBlob ?? "")) file.newBlob = newBlob;
    if (sameMode) file.oldMode ??= Number.parseInt(sameMode, 8);
  }
  return key !== undefined;
}

/** A header with no hunks is whole only if nothing in it promises some. */
function checkEmpty(reader: Reader, file: Draft, hasSides: boolean): void {
  const { action, oldBlob, newBlob } = file;
  if (action === "delete") {
    if (oldBlob === undefined) file.blind = true;
    return;
  }
  const promisesContent =
    newBlob !== undefined &&
    newBlob !== oldBlob &&
    !(action === "create" && EMPTY_BLOBS.some((id) => id.startsWith(newBlob)));
  const saysNothing = action === "modify" && (hasSides || file.newMode === undefined);
  if (promisesContent || saysNothing) refuse(reader, `the diff of ${file.path} has no hunks, so it may be cut off`);
}

function nameGitFile(oldName: string | undefined, newName: string | undefined, action: Draft["action"]): Naming {
  if (oldName === undefined || newName === undefined) return nameFile(oldName, newName);
  const naming = nameFile(oldName, newName);
  const shared = sharedTail(oldName, newName);
  const isLegal = !naming.path.startsWith("/") && !naming.path.split("/").includes("..");
  // No tree can tell which reading of a new file's name is right, but two prefixes that differ can.
  return action === "create" && isLegal && shared !== "" && oldName !== newName ? { path: shared } : naming;
}

/** Splits the two names, which may hold spaces, where they best agree. */
function splitNames(rest: string): [string | undefined, string | undefined] {
  const text = rest.slice(0, 8192);
  const quoteAt = QUOTED.exec(text)?.[0].length ?? text.indexOf(' "');
  const spaces = quoteAt > 0 ? [quoteAt] : [...text.matchAll(/ /g)].slice(0, 64).map((match) => match.index);
  const splits = spaces.map((at): [string, string] => [unquote(text.slice(0, at)), unquote(text.slice(at + 1))]);
  const agreement = ([first, second]: [string, string]): number =>
    sharedTail(first, second).length * 2 + Number(second.startsWith("b/"));
  return splits.sort((x, y) => agreement(y) - agreement(x))[0] ?? [undefined, undefined];
}
