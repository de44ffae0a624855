import { ScriptorError } from "@scriptor/errors";
import { type Copy, checkSandbox, environmentIn } from "@scriptor/scratch";
import { describeFailure, findTool, projectPath } from "@scriptor/subprocess";
import { runCommand } from "./command.js";
import { type Proposal, proposalOf } from "./proposal.js";
import { readyCommandFor } from "./ready-agents.js";
import type { State, Store } from "./state.js";
import type { Arc, Evidence } from "./types.js";
import type { Workshop } from "./workshop.js";

type Answer = { ok: true; proposal: Proposal | undefined } | { ok: false; agent: Evidence };

/** Runs the agent for one round. What a try that fails has edited is thrown away. */
export async function askAgent(arc: Arc, store: Store, workshop: Workshop, verify: Evidence): Promise<Answer> {
  const { state, onSpawn, mark } = store;
  const { timeout, signal, onEvent, onOutput } = arc;
  const command = commandFor(arc);
  const round = state.rounds.length + 1;
  for (;;) {
    onEvent?.({ type: "step", step: "copying", round });
    const copy = await workshop.prepare();
    onEvent?.({ type: "step", step: "agent", round });
    const { result, evidence } = await runCommand(
      command,
      {
        ...{ cwd: copy.path, timeout, signal, onSpawn, onOutput },
        input: promptFor(arc, state, verify, copy),
        env: { ...environmentIn(copy), ...mark, SCRIPTOR_ARC_ROUND: String(round), SCRIPTOR_ARC_VERIFY: arc.verify },
        maxStdout: arc.settings.limits.patch_mib * 2 ** 20,
      },
      await guardFor(arc, copy),
    );
    if (result.ok) return { ok: true, proposal: await proposalOf(arc, workshop, result.stdout) };
    if (state.failures >= arc.retries) return { ok: false, agent: evidence };
    store.save({ failures: state.failures + 1 });
    const retry = `retry ${state.failures} of ${arc.retries}`;
    onEvent?.({ type: "warning", message: `in round ${round} the agent ${describeFailure(result)}; ${retry}` });
  }
}

function commandFor({ agent, root }: Arc): string {
  const ready = readyCommandFor(agent);
  if (ready && !findTool(agent.trim(), projectPath(root, root)))
    throw new ScriptorError("tool-missing", `${agent} is not installed`, { hint: "Install it, and log in to it." });
  return ready ?? agent;
}

/** The verdict is the last line. Its paths are the copy's, since a model edits the path that it is shown. */
function promptFor({ goal }: Arc, { rounds }: State, verify: Evidence, copy: Copy): string {
  const verdict = rounds.at(-1)?.verdict;
  if (!verdict) return goal;
  const json = JSON.stringify(verdict, (_, value) => (typeof value === "string" ? copy.translate(value) : value));
  const parts = [
    goal.trimEnd(),
    "## The goal is not reached yet",
    copy.translate(`$ ${verify.command}\n${verify.output}${verify.timedOut ? "\n(timed out)" : ""}`).trimEnd(),
    "## The verdict on your last change",
    verdict.status === "applied" ? "It is in the files now." : "It was not kept, so make the whole change again.",
    json,
  ];
  return `${parts.join("\n\n")}\n`;
}

/** Where the user has asked for a sandbox, the real project is read-only too. The agent keeps its network and its home. */
async function guardFor({ root, settings }: Arc, { path }: Copy): Promise<string[]> {
  if (settings.test.isolation !== "sandbox") return [];
  const fault = await checkSandbox();
  if (fault)
    throw new ScriptorError("tool-missing", `test.isolation is "sandbox", but ${fault}`, {
      hint: 'Install it, or choose "in-place".',
    });
  return ["bwrap", "--dev-bind", "/", "/", "--ro-bind", root, root, "--bind", path, path, "--"];
}
