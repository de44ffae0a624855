import { resolve } from "node:path";
import { findTool } from "@scriptor/subprocess";
import { bracketsPair, checkersFor, findGrammarError } from "@scriptor/syntax";
import { pathFor, type ToolOptions } from "../formatter.js";
import { askCompiler, isCompiled } from "./compilers.js";
import { findPythonErrors } from "./python.js";

export interface RevisedFile {
  path: string;
  /** Null for a new file. */
  before: Uint8Array | null;
  after: Uint8Array;
}

export interface SyntaxReport {
  path: string;
  /** `broken` only if the file parsed before. `invalid` did not, or is new. */
  status: "valid" | "broken" | "invalid" | "unchecked";
  message?: string;
}

/** Finds the files that parsed before a change and no longer do. The reports are in the order of `files`. */
export async function checkSyntax(files: readonly RevisedFile[], options: ToolOptions): Promise<SyntaxReport[]> {
  const root = resolve(options.root);
  const reports = new Map<RevisedFile, SyntaxReport>();
  const byInterpreter = new Map<string | undefined, RevisedFile[]>();
  for (const file of files.filter(({ path }) => /\.pyi?$/.test(path))) {
    const python = findTool("python3", pathFor(root, file.path));
    (byInterpreter.get(python) ?? byInterpreter.set(python, []).get(python))?.push(file);
  }
  for (const group of byInterpreter.values()) {
    const sources = group.flatMap(({ before, after }) => [before ?? new Uint8Array(), after]);
    const errors = await findPythonErrors(sources, group[0]?.path ?? "", { ...options, root });
    for (const [i, file] of group.entries()) {
      const { path, before } = file;
      reports.set(
        file,
        typeof errors === "string"
          ? { path, status: "unchecked", message: errors }
          : reportOf(path, before !== null && !errors[2 * i], errors[2 * i + 1]),
      );
    }
  }
  // A compiler would read the headers on disk, which lack the macros that these files bring.
  const areHeadersStale = files.some(({ path }) => /\.h(h|pp|xx)?$/.test(path));
  for (const file of files.filter((each) => !reports.has(each))) {
    const trustsCompiler = !(areHeadersStale && /\.(c|cc|cpp|cxx)$/.test(file.path));
    reports.set(
      file,
      await (isCompiled(file.path) ? checkCompiled(file, { ...options, root }, trustsCompiler) : checkInProcess(file)),
    );
  }
  return files.map((file) => reports.get(file) as SyntaxReport);
}

function reportOf(path: string, parsedBefore: boolean, message: string | undefined): SyntaxReport {
  return message === undefined
    ? { path, status: "valid" }
    : { path, status: parsedBefore ? "broken" : "invalid", message };
}

/** A file is held to the strictest checker that took it before. */
async function checkInProcess({ path, before, after }: RevisedFile): Promise<SyntaxReport> {
  const checkers = checkersFor(path);
  if (checkers.length === 0) return { path, status: "unchecked" };
  let message: string | undefined;
  for (const check of checkers) {
    message = await check(decode(after));
    if (message === undefined) break;
    if (before && (await check(decode(before))) === undefined) return reportOf(path, true, message);
  }
  return reportOf(path, false, message);
}

/** The grammar is quick but can be wrong, so its doubt needs a second witness: the compiler, or else the brackets. */
async function checkCompiled(file: RevisedFile, options: ToolOptions, trustsCompiler: boolean): Promise<SyntaxReport> {
  const { path } = file;
  const [before, after] = [file.before && decode(file.before), decode(file.after)];
  const doubt = await findGrammarError(path, after);
  if (doubt === undefined) return { path, status: "valid" };
  const now = trustsCompiler ? await askCompiler(path, after, options) : undefined;
  if (now && !now.error) return { path, status: "valid" };
  const earlier = now && before !== null ? await askCompiler(path, before, options) : undefined;
  if (earlier && !earlier.error) return reportOf(path, true, now?.error);
  if (!bracketsPair(after)) return reportOf(path, before !== null && bracketsPair(before), now?.error ?? doubt);
  return { path, status: "unchecked" };
}

function decode(content: Uint8Array): string {
  return new TextDecoder(content[0] === 0xff ? "utf-16le" : content[0] === 0xfe ? "utf-16be" : "utf-8").decode(content);
}
