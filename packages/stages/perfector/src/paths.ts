import { posix } from "node:path";
import { asBuffer } from "./document.js";
import { type Entry, type ReadEntry, type Refusal, refusal } from "./types.js";

export const LINK_MODE = 0o120000;
const MAX_LINKS = 40;

export function isLink(entry: Entry): boolean {
  return entry !== null && entry !== "folder" && entry.mode === LINK_MODE;
}

/** Some file systems fold case, drop trailing dots and spaces, or pass over invisible characters. */
const isGitFolder = (name: string): boolean => /^\.git[. ]*$/i.test(name.replace(/\p{Cf}/gu, ""));

/** Checks a path as the patch wrote it, and returns where it really leads. */
export async function confinePath(
  path: string,
  read: ReadEntry,
  followsLast: boolean,
  root?: string,
): Promise<string | Refusal> {
  if (path === "") return refusal("unreadable", "the patch does not say which file to change");
  if (path.startsWith("/") || path.includes("\0") || path.split(/[/\\]/).includes("..")) {
    return refusal("forbidden", `${path} is not a path inside the project`);
  }
  if (path.length > 4096) return refusal("unreadable", "the patch names a path that is too long");
  return followLinks(path, read, followsLast, root);
}

/** Refuses a link that leads out of the root or into .git. */
export async function confineLink(path: string, read: ReadEntry, root?: string): Promise<Refusal | undefined> {
  const end = await followLinks(path, read, true, root);
  return typeof end === "string" ? undefined : end;
}

async function followLinks(
  path: string,
  read: ReadEntry,
  followsLast: boolean,
  root?: string,
): Promise<string | Refusal> {
  const leaves = refusal("forbidden", `${path} leads out of the project through a link`);
  let done: string[] = [];
  const todo = path.split("/").filter((name) => name !== "" && name !== ".");
  for (let links = 0; todo.length > 0; ) {
    const name = todo.shift() ?? "";
    if (isGitFolder(name)) return refusal("forbidden", `${path} is inside .git`);
    if (name === ".." && done.pop() === undefined) return leaves;
    if (name === ".." || name === "." || name === "") continue;
    const entry = todo.length > 0 || followsLast ? await read([...done, name].join("/")) : null;
    if (entry === null || entry === "folder" || !isLink(entry)) {
      done.push(name);
      continue;
    }
    let destination = asBuffer(entry.content).toString();
    if (++links > MAX_LINKS) return refusal("forbidden", `${path} leads into a loop of links`);
    if (posix.isAbsolute(destination)) {
      if (!root || !`${destination}/`.startsWith(`${root}/`)) return leaves;
      [done, destination] = [[], destination.slice(root.length)];
    }
    todo.unshift(...destination.split("/"));
  }
  return done.join("/");
}
