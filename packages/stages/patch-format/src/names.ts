import { QUOTED, unquote } from "./quoting.js";
import type { FilePatch } from "./types.js";

export type Naming = Pick<FilePatch, "path" | "otherPaths">;

/** One side of a file header. `absent` means that the file does not exist on this side. */
export interface Side {
  name: string;
  absent: boolean;
}

const TRAILER =
  /(\t| +\d{4}-\d\d-\d\d[ T]\d\d:| +(Mon|Tue|Wed|Thu|Fri|Sat|Sun),? \w+ +\w+ | *\((revision \d+|working copy|nonexistent|original|modified|updated|fixed|old|new|before|after)\)).*$/;
const ABSENT =
  /(1970-01-01|1969-12-31) \d\d:([03]0|[14]5):00|Jan +0?1 \d\d:([03]0|[14]5):00 1970|Dec 31 \d\d:([03]0|[14]5):00 1969|\(nonexistent\)|\(revision 0\)/;

/** Reads what follows "--- ", "+++ " or "*** ". */
export function readSide(rest: string): Side {
  const text = rest.slice(0, 8192).replace(/^ +/, "");
  const written =
    QUOTED.exec(text)?.[0] ?? (text.includes("\t") ? (text.split("\t", 1)[0] ?? "") : text.replace(TRAILER, ""));
  const name = unquote(written.replace(/ +$/, ""));
  return { name, absent: /^([ab]\/+|\/)?dev\/null$/.test(name) || ABSENT.test(text.slice(written.length)) };
}

const dropFolder = (name: string): string => name.slice(name.indexOf("/") + 1).replace(/^\/+/, "");
const leavesRoot = (name: string): boolean => name.startsWith("/") || name.split("/").includes("..");
const tidy = (name: string): string => name.replace(/^(\.\/+)+/, "");

export function naming(paths: string[]): Naming {
  const [path = "", ...otherPaths] = new Set(paths.map(tidy));
  return otherPaths.length > 0 ? { path, otherPaths } : { path };
}

/** What a diff's two names may mean in a tree, best first. */
export function nameFile(oldName: string | undefined, newName: string | undefined): Naming {
  const names = [oldName, newName].filter((name) => name !== undefined).map(tidy);
  if (oldName?.startsWith("a/") !== false && newName?.startsWith("b/") !== false) {
    const paths = names.map((name) => name.slice(2));
    const illegal = paths.find(leavesRoot);
    if (illegal) return { path: illegal };
    return paths.length === 1 ? naming([...paths, ...names]) : namePair(paths, false);
  }
  return namePair(names, true);
}

function namePair(names: string[], mayHavePrefix: boolean): Naming {
  // Of "f.orig" and "f", or "f" and "f.new", the shorter is the file.
  const legal = names.filter((name) => !leavesRoot(name)).sort((x, y) => x.length - y.length);
  if (legal.length === 0) return { path: names.at(-1) ?? "" };
  const shared = sharedTail(names[0] ?? "", names.at(-1) ?? "");
  if (shared !== "" && !names.includes(shared)) {
    return /^[a-z12]\//.test(legal[0] ?? "") ? naming([shared, ...legal]) : naming([...legal, shared]);
  }
  return naming([...legal, ...(mayHavePrefix ? legal.map(dropFolder) : [])]);
}

/** The longest path that both names end with. */
export function sharedTail(first: string, second: string): string {
  const [a, b] = [first.split("/"), second.split("/")];
  let count = 0;
  while (count < Math.min(a.length, b.length) && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count === 0 ? "" : a.slice(-count).join("/");
}
