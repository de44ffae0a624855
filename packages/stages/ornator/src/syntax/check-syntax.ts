import { resolve } from "node:path";
import { findTool } from "@scriptor/subprocess";
import { pathFor, type ToolOptions } from "../formatter.js";
import { PARSERS, type Parser } from "./parsers.js";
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
  return Promise.all(files.map((file) => reports.get(file) ?? checkInProcess(file)));
}

function reportOf(path: string, parsedBefore: boolean, message: string | undefined): SyntaxReport {
  return message === undefined
    ? { path, status: "valid" }
    : { path, status: parsedBefore ? "broken" : "invalid", message };
}

async function checkInProcess({ path, before, after }: RevisedFile): Promise<SyntaxReport> {
  const parsers = PARSERS.find(([pattern]) => pattern.test(path))?.[1];
  if (!parsers) return { path, status: "unchecked" };
  let message: string | undefined;
  for (const parser of parsers) {
    message = await firstError(parser, after);
    if (message === undefined) break;
    if (before && (await firstError(parser, before)) === undefined) return reportOf(path, true, message);
  }
  return reportOf(path, false, message);
}

async function firstError(parser: Parser, content: Uint8Array): Promise<string | undefined> {
  const encoding = content[0] === 0xff ? "utf-16le" : content[0] === 0xfe ? "utf-16be" : "utf-8";
  const message = await parser(new TextDecoder(encoding).decode(content)).catch((error: Error) => error.message);
  return message?.split("\n", 1)[0]?.slice(0, 200);
}
