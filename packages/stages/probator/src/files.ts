import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { ignoring } from "@scriptor/disk";
import { parse, TomlError } from "smol-toml";

const UNREADABLE = ["ENOENT", "ENOTDIR", "EISDIR", "EACCES", "ELOOP", "ENAMETOOLONG"] as const;
const NOT_SOURCE = /^(\..*|node_modules|venv|build|dist|target|vendor|__pycache__|.*\.egg)$/;
const NOT_SOURCE_MARKS = ["pyvenv.cfg", "conda-meta", "CACHEDIR.TAG"];
const MAX_FOLDERS = 20_000;

export const has = (folder: string, ...names: string[]): boolean =>
  names.some((name) => existsSync(join(folder, name)));

/** Empty for a file that is not there. */
export const readText = (...path: string[]): string =>
  ignoring(UNREADABLE, () => readFileSync(join(...path), "utf8"))?.replace(/^\uFEFF/, "") ?? "";

export const namesIn = (...path: string[]): string[] => ignoring(UNREADABLE, () => readdirSync(join(...path))) ?? [];

/** Runners give real paths, and the root may be reached through a link. */
export const realRootOf = ({ root }: { root: string }): string => (existsSync(root) ? realpathSync(root) : root);

export type Table = Record<string, unknown>;

/** Empty for a file that is missing or broken, which its own tool will complain about. */
export function readToml(...path: string[]): Table {
  try {
    return parse(readText(...path), { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (error instanceof TomlError) return {};
    throw error;
  }
}

/** The table that these keys lead to, or an empty one. */
export function tableAt(value: unknown, ...[key, ...rest]: string[]): Table {
  const table = typeof value === "object" && value !== null ? (value as Table) : {};
  return key === undefined ? table : tableAt(table[key], ...rest);
}

export const stringsIn = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((each) => typeof each === "string") : [];

/** The files under a folder, relative to it and nearest first, less dependencies and what was built. */
export function listFiles(top: string, skipped = NOT_SOURCE): string[] {
  const folders = [""];
  const files: string[] = [];
  for (const folder of folders) {
    const entries = ignoring(UNREADABLE, () => readdirSync(join(top, folder), { withFileTypes: true })) ?? [];
    if (folder && entries.some(({ name }) => NOT_SOURCE_MARKS.includes(name))) continue;
    for (const entry of entries) {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (!entry.isDirectory()) files.push(path);
      else if (!skipped.test(entry.name) && folders.length < MAX_FOLDERS) folders.push(path);
    }
  }
  return files;
}

/** Text that stands for itself in a regular expression. */
export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
