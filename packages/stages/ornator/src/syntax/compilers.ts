import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { projectPath, type RunResult, run } from "@scriptor/subprocess";
import type { ToolOptions } from "../formatter.js";

interface Compiler {
  files: RegExp;
  /** Parses `copy`, a copy of the file, and builds nothing. `folder` holds the file itself. */
  command(copy: string, folder: string, root: string): string[];
  /** Finds a syntax error in its output, as opposed to a header that it lacks. */
  complaint: RegExp;
}

const C_COMPLAINT = /:(?<line>\d+):\d+: error: (?<what>(expected|missing terminating|unterminated|stray) .*)/;
const includes = (folder: string, root: string): string[] =>
  [folder, root, join(root, "include"), join(root, "src")].map((each) => `-I${each}`);

const COMPILERS: Compiler[] = [
  { files: /\.go$/, command: (copy) => ["gofmt", "-l", copy], complaint: /:(?<line>\d+):\d+: (?<what>.*)/ },
  {
    files: /\.rs$/,
    // From stdin it does not look for the file's modules.
    command: (copy) => [
      "sh",
      "-c",
      'for year in 2024 2018 2021; do rustfmt --edition $year <"$0" 2>"$0.log" && exit; done; cat "$0.log" >&2; exit 1',
      copy,
    ],
    complaint: /^error\S*: (?<what>.*)\n\s*--> .*?:(?<line>\d+):/m,
  },
  {
    files: /\.java$/,
    command: (copy) => ["javac", "-proc:none", "-XDshould-stop.ifError=PARSE", "-XDshould-stop.ifNoError=PARSE", copy],
    complaint:
      /:(?<line>\d+): error: (?<what>.*(expected|illegal|unclosed|end of file|not a statement|without|orphaned).*)/,
  },
  {
    files: /\.[ch]$/,
    command: (copy, folder, root) => ["cc", "-fsyntax-only", "-w", ...includes(folder, root), copy],
    complaint: C_COMPLAINT,
  },
  {
    files: /\.([ch](pp|xx)|cc|hh)$/,
    command: (copy, folder, root) => ["c++", "-fsyntax-only", "-w", ...includes(folder, root), copy],
    complaint: C_COMPLAINT,
  },
];

export const isCompiled = (path: string): boolean => COMPILERS.some(({ files }) => files.test(path));

/** What the language's own tool says of a text: its syntax error, or none. Undefined if the tool cannot tell. */
export async function askCompiler(
  path: string,
  text: string,
  { root, timeout = 60, signal, env, onSpawn }: ToolOptions,
): Promise<{ error?: string } | undefined> {
  const compiler = COMPILERS.find(({ files }) => files.test(path));
  if (!compiler) return undefined;
  const [scratch, folder] = [mkdtempSync(join(tmpdir(), "scriptor-syntax-")), dirname(join(root, path))];
  let result: RunResult;
  try {
    const copy = join(scratch, basename(path));
    writeFileSync(copy, text);
    const options = {
      cwd: root,
      timeout,
      signal,
      onSpawn,
      env: { ...env, PATH: projectPath(folder, root), LC_ALL: "C" },
    };
    result = await run(compiler.command(copy, folder, root), { ...options, maxStdout: 2 ** 26 });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  if (result.ok) return {};
  const { what, line } = compiler.complaint.exec(result.output)?.groups ?? {};
  return what ? { error: `${what.slice(0, 200)} on line ${line}` } : undefined;
}
