import { isFinal, readVerdict, type Verdict } from "@scriptor/inbox";
import { applyPatch } from "@scriptor/operarius";
import { withProject } from "@scriptor/queue";
import { addRound, type State, type Store } from "./state.js";
import type { Arc } from "./types.js";

type Pending = NonNullable<State["pending"]>;

/** Gets the pending change its verdict, once, however often the run is cut short. A held one stays pending. */
export async function landPending(arc: Arc, store: Store): Promise<void> {
  const { pending } = store.state;
  if (!pending) return;
  const verdict = (await earlierVerdict(arc, pending)) ?? (await send(arc, store, pending));
  if (isFinal(verdict)) addRound(arc, store, "patch", verdict);
  else store.save({ pending: { ...pending, id: verdict.id, held: verdict } });
}

async function earlierVerdict(arc: Arc, { id, held }: Pending): Promise<Verdict | undefined> {
  if (id === undefined) return undefined;
  // Taking the lock finishes or restores what a kill left, and waits for a daemon that has taken the patch up.
  const verdict = await withProject(arc.root, arc, async () => readVerdict(arc.inbox, id));
  if (held && !verdict) return { ...held, status: "rejected", reason: "forbidden", message: "the user discarded it" };
  return verdict?.status === "queued" ? undefined : verdict;
}

async function send(arc: Arc, { state, save }: Store, pending: Pending): Promise<Verdict> {
  const { root, inbox, protect, signal, goal } = arc;
  const title = /[^#\s].{0,99}/.exec(goal)?.[0].trim();
  try {
    const patch = pending.isTooLarge ? { oversize: Number.MAX_SAFE_INTEGER } : Buffer.from(pending.patch, "base64");
    const verdict = await applyPatch(patch, {
      ...{ root, inbox, protect, signal, remote: true, via: "arc", label: "arc" },
      message: `${title} (round ${state.rounds.length + 1})`,
      onProgress: arc.onProgress,
      onEvent(event) {
        if (event.type === "arrival") save({ pending: { ...pending, id: event.id } });
        arc.onEvent?.(event);
      },
    });
    // Under other terms an interrupted patch is not recognised as this one, and lands before it.
    const interrupted = pending.id === undefined ? undefined : readVerdict(inbox, pending.id);
    return interrupted?.status === "applied" ? interrupted : verdict;
  } catch (error) {
    // An interruption is recorded as a rejection, which is not the agent's doing.
    if (signal?.aborted) save({ pending: { ...pending, id: undefined } });
    throw error;
  }
}
