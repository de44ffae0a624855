import type { FileState } from "@scriptor/patch-format";
import { type Git, unreadable } from "./checkout.js";

export const LINK_MODE = 0o120000;

/** A file as a commit has it. */
export interface Stored {
  path: string;
  mode: number;
  id: string;
}

/** What git does to a file between a commit and a checkout. */
export interface Conversion {
  /** A checkout has other bytes than the commit. */
  converts: boolean;
  /** Line ends make no difference to git. */
  evensLineEnds: boolean;
}

/** A commit's files, by path. */
export async function listTree(git: Git, commit: string): Promise<Map<string, Stored>> {
  const rows = await git.list(["ls-tree", "-r", "-z", commit]);
  return new Map(
    rows.map((row) => {
      const [, mode = "", id = "", path = ""] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(row) ?? [];
      return [path, { path, id, mode: Number.parseInt(mode, 8) }];
    }),
  );
}

export async function findConversions(git: Git, paths: readonly string[]): Promise<Map<string, Conversion>> {
  const names = ["text", "eol", "filter", "ident", "working-tree-encoding"];
  const [values, settings = ""] = await Promise.all([
    git.list(["check-attr", "-z", "--stdin", ...names], paths.map((path) => `${path}\0`).join("")),
    git.ask(["config", "--get-regexp", "^core\\.(autocrlf|eol)$"]),
  ]);
  const wantsCrlf = /autocrlf (true|yes|on|1)|eol crlf/i.test(settings);
  const isSet = (value = ""): boolean => value !== "unspecified" && value !== "unset";
  return new Map(
    paths.map((path, i) => {
      // Each answer is a path, an attribute and its value.
      const [text, eol, ...others] = names.map((_, j) => values[3 * (i * names.length + j) + 2]);
      const evensLineEnds = text !== "unset" && (isSet(text) || isSet(eol) || wantsCrlf || /input/.test(settings));
      const converts = others.some(isSet) || (evensLineEnds && (eol === "crlf" || wantsCrlf));
      return [path, { converts, evensLineEnds }];
    }),
  );
}

/** Reads files as a checkout would have them. `admit` gets each size first, and may throw. */
export async function readBlobs(
  git: Git,
  files: readonly Stored[],
  conversions: ReadonlyMap<string, Conversion>,
  admit: (path: string, size: number) => void,
): Promise<Map<Stored, FileState>> {
  const states = new Map<Stored, FileState>();
  if (files.length === 0) return states;
  const ids = files.map(({ id }) => `${id}\n`).join("");
  const sizes = (await git.bytes(["cat-file", "--batch-check=%(objectsize)"], ids)).toString().split("\n").map(Number);
  if (sizes.some(Number.isNaN)) throw unreadable("git lacks some of its files");
  for (const [i, { path }] of files.entries()) admit(path, sizes[i] ?? 0);
  const all = await git.bytes(["cat-file", "--batch"], ids);
  let at = 0;
  for (const [i, file] of files.entries()) {
    const { path, mode, id } = file;
    const start = all.indexOf("\n", at) + 1;
    at = start + (sizes[i] ?? 0) + 1;
    const content =
      conversions.get(path)?.converts && mode !== LINK_MODE
        ? await git.bytes(["cat-file", "--filters", `--path=${path}`, id])
        : all.subarray(start, at - 1);
    states.set(file, { content, mode });
  }
  return states;
}

/** `state` with the line ends of `model`, where that has but one kind. */
export function withLineEndsOf(model: FileState, state: FileState): FileState {
  const [old, text] = [model, state].map(({ content }) => Buffer.from(content).toString("latin1")) as [string, string];
  const [hasCrlf, hasLf] = [old.includes("\r\n"), /(?<!\r)\n/.test(old)];
  if (hasCrlf === hasLf || old.includes("\0") || text.includes("\0")) return state;
  return { ...state, content: Buffer.from(text.replace(/\r?\n/g, hasCrlf ? "\r\n" : "\n"), "latin1") };
}
