import { realpathSync } from "node:fs";
import { delimiter } from "node:path";
import { messageOf } from "@scriptor/errors";
import type { Stage } from "@scriptor/inbox";
import { applyPatch } from "@scriptor/operarius";
import { editablePaths, redirectWorkspaceLinks } from "@scriptor/scratch";
import { loadSettings } from "@scriptor/settings";
import type { Outcome } from "../wire.js";
import { checkOut, UnknownCommitError } from "./checkout.js";

export interface Trial {
  /** The project's folder on this node. */
  folder: string;
  commit?: string;
  patch: Uint8Array;
}

/** Tests a patch in a copy at its commit. It sets variables of this process meanwhile, so one runs at a time. */
export async function tryPatch(trial: Trial, signal: AbortSignal, onStage: (stage: Stage) => void): Promise<Outcome> {
  try {
    const project = realpathSync(trial.folder);
    const { test, queue } = await loadSettings(project);
    const { copy, root, revision } = await checkOut(project, trial.commit, signal);
    try {
      redirectWorkspaceLinks(copy);
      const imports = await editablePaths(copy, project, signal);
      const variables = {
        ...(imports.length > 0 && { PYTHONPATH: [...imports, process.env.PYTHONPATH || []].flat().join(delimiter) }),
        // Naming a commit from before the sandbox is no way out of it.
        ...(test.isolation === "sandbox" && { SCRIPTOR_TEST_ISOLATION: test.isolation }),
      };
      const verdict = await withVariables(variables, () =>
        applyPatch(trial.patch, {
          root,
          mode: queue.approve ? "plan" : "check",
          remote: true,
          via: "praetor",
          signal,
          onEvent: (event) => event.type === "stage" && onStage(event.stage),
        }),
      );
      if (verdict.status === "planned")
        verdict.message = "the patch fits, but was not tested: under [queue] approve a node runs no sender's code";
      return { kind: "tested", verdict: { ...verdict, root: project }, revision };
    } finally {
      copy.remove();
    }
  } catch (error) {
    return { kind: "declined", why: messageOf(error), isUnknownCommit: error instanceof UnknownCommitError };
  }
}

async function withVariables<T>(variables: Record<string, string>, work: () => Promise<T>): Promise<T> {
  const before = { ...process.env };
  Object.assign(process.env, variables);
  try {
    return await work();
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
    Object.assign(process.env, before);
  }
}
