import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describeFailure, foldersUp, type RunOptions, type RunResult } from "@scriptor/subprocess";
import { type Changes, isInside, type Site } from "../choose/site.js";
import { isText, NOT_TEXT, runProgram } from "./pipe.js";
import type { Call, Output } from "./tool.js";

/**
 * The project as a patch leaves it, in a scratch folder: the patch's files, and links to all the rest. A tool that is run
 * there finds its settings, excludes and modules as it will once the patch has landed.
 */
export interface Mirror {
  /** Where a path of the project is in the mirror. */
  pathOf(real: string): string;
  /** The end of the last run on each file, since two must not write it at once. */
  turns: Map<string, Promise<unknown>>;
}

/** Some versions of a tool follow a link to their settings, and take the folder at its end for a second project. */
const COPIED = /\/biome\.jsonc?$|\.(toml|cfg|ini)$/;

const mirrors = new WeakMap<Changes, Mirror>();

/** `site.changes` has the file itself, and belongs to this session. */
export function mirrorFor({ site, session }: Call): Mirror {
  const mirror = mirrors.get(site.changes) ?? makeMirror(site, session.newFolder());
  mirrors.set(site.changes, mirror);
  return mirror;
}

function makeMirror({ root, top, changes, list, read }: Site, scratch: string): Mirror {
  const pathOf = (real: string): string => join(scratch, relative(top, real));
  const files = new Map(
    [...changes].filter(([path]) => isInside(path)).map(([path, content]) => [join(root, path), content]),
  );
  const written = [...files].flatMap(([file, content]) => (content ? [{ file, content }] : []));
  const folders = new Set(written.flatMap(({ file }) => foldersUp(dirname(file), top)));
  for (const folder of folders) mkdirSync(pathOf(folder), { recursive: true });
  for (const { file, content } of written) writeFileSync(pathOf(file), content);
  for (const folder of folders) {
    const entries = list(folder).map((name) => join(folder, name));
    for (const entry of entries.filter((each) => !folders.has(each) && !files.has(each))) {
      const settings = COPIED.test(entry) ? read(entry) : undefined;
      if (settings === undefined) symlinkSync(entry, pathOf(entry));
      else writeFileSync(pathOf(entry), settings);
    }
  }
  return { pathOf, turns: new Map() };
}

/** Runs the tool in the mirror, with these contents at the file's path, and gives them as it left them. */
export function runInMirror(
  content: Uint8Array,
  call: Call,
  argsFor: (file: string) => string[],
  options: RunOptions = {},
): Promise<RunResult & { content: Uint8Array }> {
  const { pathOf, turns } = mirrorFor(call);
  const [file, cwd] = [pathOf(call.site.file), pathOf(call.choice.folder)];
  const work = async (): Promise<RunResult & { content: Uint8Array }> => {
    writeFileSync(file, content);
    const result = await runProgram(call, argsFor(`./${relative(cwd, file)}`), { cwd, ...options });
    return {
      ...result,
      output: result.output.replaceAll(`${pathOf(call.site.root)}/`, ""),
      content: readFileSync(file),
    };
  };
  const turn = Promise.allSettled([turns.get(file)]).then(() => call.session.queue.add(work));
  turns.set(file, turn);
  return turn;
}

/** Lets the tool rewrite the file in the mirror. `skips` is what it says of a file that is not its business. */
export async function rewriteInMirror(
  content: Uint8Array,
  call: Call,
  argsFor: (file: string) => string[],
  skips?: RegExp,
): Promise<Output> {
  if (!isText(content)) return NOT_TEXT;
  const result = await runInMirror(content, call, argsFor);
  if (result.ok) return result.content;
  return skips?.test(result.output) ? content : describeFailure(result);
}
