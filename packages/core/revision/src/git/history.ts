import { keyOf } from "@scriptor/disk";
import { gitIn } from "./checkout.js";
import type { Source } from "./source.js";

/** What a source's commits and reflogs tell. */
export interface History {
  /** Its commits that the project lacks, oldest first. */
  commits: { id: string; subject: string; isMerge: boolean }[];
  /** Where the reflogs of its folder and its branch stand now. */
  marks: Record<string, string>;
  /** Whether it has only been worked on since it had these marks, and not been reset, switched or made anew. */
  isSteadySince(marks: Record<string, string>): boolean;
}

const WORKING_ON = /^\S+ \S+ (commit|rebase|merge|pull|cherry-pick|revert|am)\b/;

export async function readHistory({ git, project, checkout, branch, commit }: Source): Promise<History> {
  const { top, repository } = checkout ?? project;
  const logs = new Map<string, string[]>();
  for (const ref of [checkout && "HEAD", branch].filter((each) => each !== undefined)) {
    const flags = ["--walk-reflogs", "--no-show-signature", "--date=unix", "--format=%H %gd %gs"];
    const log = await gitIn(top).ask(["log", ...flags, ref, "--"]);
    if (log) logs.set(keyOf(ref === "HEAD" ? top : `${repository}\0${ref}`), log.split("\n"));
  }
  const range = await git.bytes(["rev-list", "--reverse", "--topo-order", "--format=%P%x00%s", commit, "^HEAD", "--"]);
  const commits = [...range.toString().matchAll(/^commit (\w+)\n([^\0]*)\0(.*)/gm)].map(
    ([, id = "", parents = "", subject = ""]) => ({ id, subject, isMerge: parents.includes(" ") }),
  );
  return {
    commits,
    marks: Object.fromEntries([...logs].map(([key, entries]) => [key, markOf(entries, 0)])),
    isSteadySince(marks) {
      const shared = [...logs].filter(([key]) => key in marks);
      const isSteady = ([key, entries]: [string, string[]]): boolean => {
        const at = entries.findIndex((_, i) => markOf(entries, i) === marks[key]);
        return at >= 0 && entries.slice(0, at).every((entry) => WORKING_ON.test(entry));
      };
      return shared.length > 0 && shared.every(isSteady);
    },
  };
}

/** Two entries of one second may read the same, so their number counts too. */
const markOf = (entries: string[], index: number): string => keyOf(`${entries.length - index} ${entries[index]}`);
