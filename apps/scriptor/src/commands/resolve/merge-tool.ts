import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { isTerminal, UsageError } from "@scriptor/cli-kit";
import { ignoring } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { type FileChange, type FileState, isSameState } from "@scriptor/patch-format";
import type { Conflict, Resolution } from "@scriptor/perfector";
import { hasMarkers, withMarkers } from "./markers.js";

/** The changes that the patch makes if each conflict is settled as `choose` says. */
type Planner = (choose: (conflict: Conflict) => Resolution) => Promise<FileChange[]>;

/** Runs `git mergetool` in a repository of its own, so that the project's index stays as it is. Undefined if it is given up. */
export async function mergeWithTool(root: string, plan: Planner): Promise<FileChange[] | undefined> {
  const settings = toolSettings(root);
  const [marked, base, ours, theirs] = [
    await plan(withMarkers),
    await plan(({ expected }) => expected),
    await plan(() => "file"),
    await plan(() => "patch"),
  ];
  const stateIn = (side: FileChange[], { path, before }: FileChange): FileState | null =>
    (side.find((change) => change.path === path) ?? { after: before }).after;
  const conflicted = marked.filter((change) => !isSameState(change.after, stateIn(ours, change)));

  const folder = mkdtempSync(join(tmpdir(), "scriptor-merge-"));
  const env = { ...process.env, GIT_DIR: join(folder, ".git"), GIT_WORK_TREE: folder, GIT_INDEX_FILE: undefined };
  const git = (args: string[], input?: Uint8Array | string): string =>
    execFileSync("git", args, { cwd: folder, env, input, encoding: "utf8" });
  try {
    git(["init", "-q", "-b", "main"]);
    for (const change of conflicted) {
      mkdirSync(dirname(join(folder, change.path)), { recursive: true });
      writeFileSync(join(folder, change.path), change.after?.content ?? "");
      const stages = [base, ours, theirs].map((side, i) => {
        const blob = git(["hash-object", "-w", "--stdin"], stateIn(side, change)?.content ?? "").trim();
        return `100644 ${blob} ${i + 1}\t${change.path}\0`;
      });
      git(["update-index", "-z", "--index-info"], stages.join(""));
    }
    const stdio = [isTerminal(0) ? 0 : ("ignore" as const), 2, 2];
    if (spawnSync("git", [...settings, "mergetool", "--no-prompt"], { cwd: folder, env, stdio }).status !== 0)
      return undefined;
    const merged = marked.map((change): FileChange => {
      if (!conflicted.includes(change) || !change.after) return change;
      const content = ignoring(["ENOENT"], () => readFileSync(join(folder, change.path))) ?? Buffer.alloc(0);
      if (hasMarkers(content.toString("latin1").replaceAll("\0", "")))
        throw new UsageError(`conflict markers are left in ${change.path}, so nothing was changed`, {
          code: "unresolved",
          hint: "Resolve it again, and settle every conflict.",
        });
      return {
        ...change,
        after: content.length === 0 && !stateIn(theirs, change) ? null : { ...change.after, content },
      };
    });
    return merged.filter(({ before, after }) => !isSameState(before, after));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The merge tool may be set in the project's own git settings. */
function toolSettings(root: string): string[] {
  const { stdout, error } = spawnSync(
    "git",
    ["config", "-z", "--get-regexp", "^(merge\\.(gui)?tool|mergetool\\..*)$"],
    { cwd: root, encoding: "utf8" },
  );
  if (error)
    throw new ScriptorError("tool-missing", "--tool needs git, which is not installed", {
      hint: "Install git, or resolve without --tool.",
      cause: error,
    });
  const pairs = stdout.split("\0").filter(Boolean);
  if (!pairs.some((pair) => pair.startsWith("merge.tool\n"))) {
    throw new UsageError("git has no merge tool", { hint: "Choose one with: git config --global merge.tool NAME" });
  }
  return pairs.flatMap((pair) => ["-c", pair.replace("\n", "=")]);
}
