import { realpathSync } from "node:fs";
import { withScriptorErrors } from "@scriptor/errors";
import { openInbox } from "@scriptor/inbox";
import { loadSettings } from "@scriptor/settings";
import { askAgent } from "./agent.js";
import { boundReached, isRepeat, isTooEarly } from "./bounds.js";
import { landPending } from "./land.js";
import { type Ending, reportOf } from "./report.js";
import { addRound, openState, type Store } from "./state.js";
import type { Arc, ArcOptions, ArcReport } from "./types.js";
import { runVerify } from "./verify.js";
import { openWorkshop, type Workshop } from "./workshop.js";

/** Drives an agent until the verify command passes or a bound stops it. It resumes a run that was cut short. */
export function runArc(options: ArcOptions): Promise<ArcReport> {
  return withScriptorErrors(() => drive(options));
}

async function drive(options: ArcOptions): Promise<ArcReport> {
  const arc = await withDefaults(options);
  const store = await openState(arc);
  const workshop = openWorkshop(arc);
  try {
    const ending = await loop(arc, store, workshop);
    if (ending.reason !== "held") store.finish(ending.reason === null);
    return reportOf(arc, store.state, ending);
  } finally {
    await store.close();
    workshop.remove();
  }
}

async function loop(arc: Arc, store: Store, workshop: Workshop): Promise<Ending> {
  const { state } = store;
  for (;;) {
    await landPending(arc, store);
    const verify = await runVerify(arc, store);
    const isUntouched = state.rounds.length === 0 && !state.pending;
    if (verify.passed && isUntouched && !store.wasReached) store.save({ wasPassing: true });
    const reason = verify.passed && !isTooEarly(state) ? null : boundReached(arc, state);
    if (reason !== undefined) return { reason, verify };

    const answer = await askAgent(arc, store, workshop, verify);
    if (!answer.ok) return { reason: answer.agent.timedOut ? "timeout" : "agent-failed", verify, agent: answer.agent };
    const { proposal } = answer;
    if (!proposal) addRound(arc, store, "none");
    else if (isRepeat(state, proposal.digest)) addRound(arc, store, "repeated");
    else store.save({ pending: proposal, failures: 0 });
  }
}

async function withDefaults(options: ArcOptions): Promise<Arc> {
  const root = realpathSync(options.root);
  const settings = await loadSettings(root);
  const inbox = options.inbox ?? settings.inbox;
  return {
    ...options,
    root,
    settings,
    inbox: openInbox(inbox),
    maxIterations: options.maxIterations ?? settings.arc.max_iterations,
    timeout: options.timeout ?? settings.arc.timeout,
    retries: options.retries ?? settings.arc.retries,
    protect: [...settings.arc.protect, ...(options.protect ?? [])],
  };
}
