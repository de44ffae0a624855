import { hasMoved, measureChange, watchFiles, writeCopy } from "@scriptor/journal";
import type { PlannedChange } from "@scriptor/perfector";
import type { Isolation } from "@scriptor/probator";
import type { Project } from "../types.js";
import type { Writer } from "./writer.js";

type Run<T> = (isolation?: Isolation) => Promise<T>;

/**
 * Each of these brings the tree into one state and calls `run`, a second time if files were replaced under it. Once
 * someone has interfered they give undefined without a call; the workspace then sees to the verdicts.
 */
export interface Runs {
  withChange<T>(run: Run<T>): Promise<T | undefined>;
  withoutChange<T>(run: Run<T>): Promise<T | undefined>;
}

export function openRuns(project: Project, writer: Writer): Runs {
  const runOn = project.settings.test.isolation === "sandbox" ? runInSandbox : runInPlace;
  return {
    withChange: (run) => runOn(project.root, writer, true, run),
    withoutChange: (run) => runOn(project.root, writer, false, run),
  };
}

/**
 * A run counts if the tree stood still under it. Some suites rewrite files every time, and some people save all the
 * time, so a second run also counts if it was only that: git kept still, and each look found the change as it should be.
 */
async function runInPlace<T>(root: string, writer: Writer, isChanged: boolean, run: Run<T>): Promise<T | undefined> {
  let git = await writer.watch();
  for (let isRepeat = false; ; isRepeat = true) {
    if (!(await (isChanged ? writer.write() : writer.takeOut()))) return undefined;
    const stop = watchFiles(root, writer.changes, (change, current) => {
      const { has, lacks } = measureChange(change, current);
      return isChanged ? lacks : has;
    });
    const result = await run().finally(stop);
    const [{ wasReplaced, wasWrong }, calm] = [stop(), await writer.inspect()];
    const isMoved = hasMoved(git, calm?.git);
    if (!calm || !(wasReplaced || isMoved)) return result;
    if (isRepeat && (wasWrong || (wasReplaced && isMoved))) writer.spoil();
    if (isRepeat) return result;
    git = calm.git;
  }
}

/** On a copy, which leaves the tree as it is. If git changes the tree meanwhile, as by a pull, a new copy is tested. */
async function runInSandbox<T>(root: string, writer: Writer, isChanged: boolean, run: Run<T>): Promise<T | undefined> {
  const { makeCopy, sandboxFor } = await import("@scriptor/scratch");
  let git = await writer.watch();
  const changes: PlannedChange[] = isChanged ? writer.changes : [];
  for (let isRepeat = false; ; isRepeat = true) {
    const copy = makeCopy(root, { share: "mount", changing: changes.map(({ path }) => path) });
    try {
      if (!writeCopy(copy.path, changes)) return void writer.spoil();
      const result = await run(sandboxFor(copy));
      const calm = await writer.inspect();
      if (!calm || !hasMoved(git, calm.git)) return result;
      if (isRepeat) return void writer.spoil();
      git = calm.git;
    } finally {
      copy.remove();
    }
  }
}
