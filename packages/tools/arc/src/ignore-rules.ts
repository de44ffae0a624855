import { join, relative, resolve } from "node:path";
import { exists, findText } from "@scriptor/disk";
import { foldersUp, gitText, runGit } from "@scriptor/subprocess";
import picomatch from "picomatch";

/** What a project's repository knows about ignoring, and a copy of the project's folder does not show. */
export interface OuterRules {
  /** Lines for an exclude file, relative to the root, weakest first. */
  patterns: string[];
  /** The files that git follows although a rule matches them, each ended by a NUL. */
  tracked: Buffer;
}

const NONE: OuterRules = { patterns: [], tracked: Buffer.alloc(0) };

/** Reads info/exclude, and each .gitignore above the root. */
export async function readOuterRules(root: string, signal?: AbortSignal): Promise<OuterRules> {
  const top = foldersUp(root).find((folder) => exists(join(folder, ".git")));
  if (top === undefined) return NONE;
  const options = { cwd: root, signal };
  // A repository that ignores the whole project, as one of a home folder may, has no say in it.
  if (top !== root && (await runGit(["check-ignore", "--quiet", "--", root], options)).ok) return NONE;
  const exclude = await runGit(["rev-parse", "--git-path", "info/exclude"], options);
  if (!exclude.ok) return NONE;

  const rulesOf = (file: string, folder: string): string[] =>
    (findText(file) ?? "")
      .split(/^\uFEFF|\r?\n/)
      .flatMap((line) => reanchor(line, relative(folder, root).split("/").filter(Boolean)));
  const parents = foldersUp(root, top).slice(1).reverse();
  return {
    patterns: [
      ...rulesOf(resolve(root, gitText(exclude)), top),
      ...parents.flatMap((folder) => rulesOf(join(folder, ".gitignore"), folder)),
    ],
    tracked: (await runGit(["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"], options)).stdout,
  };
}

/** A line of a .gitignore, as the lines that mean the same in the folder that `steps` lead down to. */
function reanchor(line: string, steps: string[]): string[] {
  const [, negation = "", glob = "", ending = ""] = /^(!?)(.*?)(\/? *)$/s.exec(line) ?? [];
  // Without a slash a rule holds at any depth.
  if (steps.length === 0 || line.startsWith("#") || !glob.includes("/")) return [line];
  return remainders(glob.split("/").filter(Boolean), steps).map((parts) => `${negation}/${parts.join("/")}${ending}`);
}

const AS_GIT = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true };

/** What is left of a glob once it has matched `steps`; `**` leaves more than one way. */
function remainders(parts: string[], steps: string[]): string[][] {
  const [[part, ...rest], [step, ...deeper]] = [parts, steps];
  if (part === undefined) return [];
  if (step === undefined) return [parts];
  if (part === "**") return [...remainders(rest, steps), ...remainders(parts, deeper)];
  return part === step || picomatch.isMatch(step, part, AS_GIT) ? remainders(rest, deeper) : [];
}
