import { withProject } from "@scriptor/queue";
import { projectPath } from "@scriptor/subprocess";
import { runCommand } from "./command.js";
import type { Store } from "./state.js";
import type { Arc, Evidence } from "./types.js";

/** Runs the verify command under the project's lock, so that it never sees a patch that is only being tested. */
export function runVerify(arc: Arc, { state, onSpawn, mark }: Store): Promise<Evidence> {
  const { root, timeout, signal } = arc;
  return withProject(root, arc, async () => {
    arc.onEvent?.({ type: "step", step: "verifying", round: state.rounds.length });
    const env = { ...mark, PATH: projectPath(root, root), PYTHONDONTWRITEBYTECODE: "1" };
    return (await runCommand(arc.verify, { cwd: root, env, timeout, signal, onSpawn })).evidence;
  });
}
