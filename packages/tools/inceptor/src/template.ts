import { isUtf8 } from "node:buffer";
import { lstatSync, readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { join } from "node:path";
import { exists, findStats } from "@scriptor/disk";
import { PROJECT_FILE } from "@scriptor/settings";
import { InceptionError } from "./error.js";
import { COMMON } from "./templates/common.js";
import { NODE } from "./templates/node.js";
import { PYTHON } from "./templates/python.js";

interface Entry {
  /** For a link, its destination. */
  content: Buffer;
  mode: number | "link" | "folder";
}

export type Files = Map<string, Entry>;

const BUILT_IN = new Map([
  ["python", PYTHON],
  ["node", NODE],
]);
const LEFT_OUT = [".git", "node_modules", ".venv", "__pycache__", ".pytest_cache", ".ruff_cache"];

const plainFile = (text: string): Entry => ({ content: Buffer.from(text), mode: 0o644 });

/** A built-in template; or a folder, with the files added that every project needs and it lacks. */
export function readTemplate(template: string): { files: Files; isBuiltIn: boolean } {
  const builtIn = BUILT_IN.get(template);
  if (!builtIn && !findStats(template)?.isDirectory())
    throw new InceptionError(`the template must be python, node or a folder, and "${template}" is none of them`);
  const files: Files = new Map(builtIn ? [] : readFolder(template, ""));
  if (!builtIn && files.size === 0) throw new InceptionError(`the template ${template} is empty`);
  const hasReadme = [...files.keys()].some((path) => /^readme(\.\w+)?$/i.test(path));
  for (const [path, text] of Object.entries(builtIn ?? COMMON))
    if (!files.has(path) && !(hasReadme && path === "README.md")) files.set(path, plainFile(text));
  return { files, isBuiltIn: builtIn !== undefined };
}

function readFolder(top: string, folder: string): [string, Entry][] {
  return readdirSync(join(top, folder)).flatMap((name): [string, Entry][] => {
    const [path, from] = [join(folder, name), join(top, folder, name)];
    if (LEFT_OUT.includes(name) || exists(join(from, "pyvenv.cfg"))) return [];
    // The settings will be edited, so a link to them is followed.
    const stats = path === PROJECT_FILE ? statSync(from) : lstatSync(from);
    if (stats.isSymbolicLink()) return [[path, { content: readlinkSync(from, "buffer"), mode: "link" }]];
    if (stats.isDirectory()) return [[path, { content: Buffer.alloc(0), mode: "folder" }], ...readFolder(top, path)];
    return stats.isFile() ? [[path, { content: readFileSync(from), mode: stats.mode & 0o100 ? 0o755 : 0o644 }]] : [];
  });
}

/** Puts the values in the place of {{name}}, {{module}} and {{user}}, in paths and in text files. */
export function fillTemplate(files: Files, values: Record<"name" | "module" | "user", string>): Files {
  const fill = (text: string, encode: (value: string) => string): string =>
    text.replace(/(?<!\$)\{\{(name|module|user)\}\}/g, (_, key: keyof typeof values) => encode(values[key]));
  const inString = (value: string): string => JSON.stringify(value).slice(1, -1);
  const inPath = (value: string): string => value.replace(/\/|^\./g, "-");
  return new Map(
    [...files].map(([path, { content, mode }]) => {
      const encode = mode === "link" ? inPath : /\.(json|toml)$/.test(path) ? inString : String;
      const isText = isUtf8(content) && !content.includes(0);
      return [fill(path, inPath), { content: isText ? Buffer.from(fill(content.toString(), encode)) : content, mode }];
    }),
  );
}
