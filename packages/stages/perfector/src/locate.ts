import type { FilePatch } from "@scriptor/patch-format";
import { decodeDocument } from "./document.js";
import { confinePath } from "./paths.js";
import { isTelling, squeeze } from "./place/view.js";
import { type Entry, type Refusal, refusal } from "./types.js";
import type { Work } from "./work.js";

/** Decides which reading of each file's name the tree bears out. */
export async function locateFiles(written: FilePatch[], work: Work): Promise<FilePatch[] | Refusal> {
  const hasFolderB = written.some(hasDiffPrefix) && (await entryAt("b", work)) === "folder";
  const files = written.map((file) =>
    hasDiffPrefix(file) && !hasFolderB ? { ...file, path: file.path.slice(2) } : inRoot(file, work.options.root),
  );
  const made = new Set(
    files.filter(({ action }) => action !== "modify" && action !== "delete").map(({ path }) => path),
  );
  const isFile = async (path: string): Promise<boolean> =>
    made.has(path) || typeof ((await entryAt(path, work)) ?? "missing") === "object";
  const dropped = new Set<string>();
  const located: FilePatch[] = [];
  for (const file of files) {
    const readings = [
      file.path,
      ...(file.otherPaths ?? []),
      ...(file.path.includes("\\") ? [file.path.replaceAll("\\", "/")] : []),
    ];
    let path = file.path;
    for (const reading of readings.length > 1 && file.action !== "create" ? readings : []) {
      const prefixOf = (name: string): string[] =>
        name.endsWith(`/${reading}`) ? [name.slice(0, -reading.length)] : [];
      const [prefix] = prefixOf(file.path);
      // A folder that the project really has is no prefix: its file is simply missing.
      if (!(await isFile(reading)) || (prefix && (await entryAt(prefix, work)) !== null)) continue;
      // Each side of a diff between two folders has its own.
      for (const each of prefix ? readings.flatMap(prefixOf) : [])
        if ((await entryAt(each, work)) === null) dropped.add(each);
      path = reading;
      break;
    }
    located.push({ ...file, path });
  }
  const prefixes = [...dropped];
  const unprefixed = located.map((file) => {
    const prefix =
      file.action === "create" || file.action === "delete"
        ? prefixes.find((each) => file.path.startsWith(each))
        : undefined;
    return prefix ? { ...file, path: file.path.slice(prefix.length) } : file;
  });
  return work.patch.sealed || !work.options.listFiles ? unprefixed : findFolders(unprefixed, isFile, work);
}

/** Models carry a diff's "b/" over into dialects that have none. */
const hasDiffPrefix = ({ path, dialect }: FilePatch): boolean =>
  path.startsWith("b/") && (dialect === "code" || dialect === "search-replace");

async function entryAt(path: string, { read, options }: Work): Promise<Entry> {
  const real = await confinePath(path, read, false, options.root);
  return typeof real === "string" ? read(real) : null;
}

/** An agent's tools take absolute paths, and a reply from Windows has backslashes. */
function inRoot(file: FilePatch, root: string | undefined): FilePatch {
  const { path, dialect, action } = file;
  const isByModel =
    dialect === "tool-call" || dialect === "code" || dialect === "search-replace" || dialect === "begin-patch";
  if (isByModel && root && path.startsWith(`${root}/`)) return { ...file, path: path.slice(root.length + 1) };
  const mayBeFromWindows =
    action === "create" && (isByModel || dialect === "unified") && /^[\w. -]+(\\[\w. -]+)+$/.test(path);
  return mayBeFromWindows ? { ...file, path: path.replaceAll("\\", "/") } : file;
}

/** A file that is named without its folder is found, if just one fits. */
async function findFolders(
  files: FilePatch[],
  isFile: (path: string) => Promise<boolean>,
  work: Work,
): Promise<FilePatch[] | Refusal> {
  let all: Promise<string[]> | undefined;
  const isNew = new Set(files.filter(mayBeNew).map(({ path }) => path));
  const located: FilePatch[] = [];
  for (const file of files) {
    const isSought =
      (file.action === "modify" || file.overwrites === true) &&
      file.path !== "" &&
      !isNew.has(file.path) &&
      (file.overwrites ? (await entryAt(file.path, work)) === null : !(await isFile(file.path))) &&
      !(await isByOurGit(file, work));
    all ??= isSought ? work.options.listFiles?.() : undefined;
    const fits: string[] = [];
    for (const path of isSought ? new Set(await all) : [])
      if (path.endsWith(`/${file.path}`) && (await isFile(path))) fits.push(path);
    const isWrittenAnew = isSought && (file.overwrites || (file.code !== undefined && fits.length === 0));
    const original = isWrittenAnew ? await findOriginal(file, (await all) ?? [], work) : undefined;
    if (original)
      return refusal(
        "ambiguous",
        `${file.path} may be a new file, or be meant for ${original}; say which, or use that name`,
      );
    if (file.overwrites) fits.length = 0;
    // The reply may give the folder elsewhere.
    const named = fits.filter((path) => files.some((other) => other.path === path));
    const [path, other] = named.length > 0 && file.code ? named : fits;
    const isAside =
      file.code !== undefined && file.code.intent !== "change" && file.code.tie !== "name" && files.length > 1;
    if (other && !(isAside && file.code?.intent !== "unstated"))
      return refusal("ambiguous", `${file.path} may be ${path} or ${other}; name it with its folder`);
    if (path && !other && named.length === 0) work.warnings.add(`${file.path} was taken for ${path}`);
    located.push(path && !other ? { ...file, path } : file);
  }
  return located;
}

/** A file of the same name, most of whose lines a supposedly new one has. One path must end with the other. */
async function findOriginal({ path, hunks }: FilePatch, all: string[], work: Work): Promise<string | undefined> {
  const fresh = new Set(hunks.flatMap(({ lines }) => lines.map(({ text }) => squeeze(text))));
  for (const other of all.filter((each) => each.endsWith(`/${path}`) || path.endsWith(`/${each}`))) {
    const entry = await entryAt(other, work);
    const old = entry && entry !== "folder" ? decodeDocument(entry.content).lines.map(squeeze).filter(isTelling) : [];
    if (old.filter((key) => fresh.has(key)).length * 2 > old.length) return other;
  }
  return undefined;
}

/** Models make blob ids up. One that the repository has shows that git wrote the path, and git writes all of it. */
async function isByOurGit({ oldBlob }: FilePatch, { options }: Work): Promise<boolean> {
  return oldBlob !== undefined && (await options.readBlob?.(oldBlob)) !== undefined;
}

function mayBeNew({ code, hunks }: FilePatch): boolean {
  if (code) return /\b(create|new (file|module|script))\b/i.test(code.intro);
  return hunks.length === 1 && hunks[0]?.offset === 0 && hunks[0].lines.every(({ kind }) => kind === "+");
}
