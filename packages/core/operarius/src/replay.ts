import { readVerdict, replaceVerdict, type Verdict } from "@scriptor/inbox";
import { type InboxOptions, inboxFor, recheckPatch } from "./shelved.js";

export interface Replay {
  recorded: Pick<Verdict, "status" | "reason" | "message">;
  /** What the patch would get now. */
  verdict: Verdict;
  differs: boolean;
}

/** Checks a quarantined patch again and keeps nothing of it. With `accept`, a verdict that differs is recorded. */
export async function replayPatch(id: string, options: InboxOptions & { accept?: boolean } = {}): Promise<Replay> {
  const inbox = await inboxFor(options);
  const stored = readVerdict(inbox, id);
  if (stored?.status !== "rejected") throw new Error(`no patch with the id ${id} is quarantined in ${inbox}`);
  const { status, reason, message } = stored.replayed ?? stored;
  const verdict = await recheckPatch(id, options);
  const differs = verdict.status !== status || verdict.reason !== reason;
  if (differs && options.accept) {
    const replayed = {
      status: verdict.status,
      reason: verdict.reason,
      message: verdict.message,
      finished: verdict.finished,
    };
    // One that passes now has still not landed, so its record stays a rejection.
    replaceVerdict(
      inbox,
      verdict.status === "rejected" ? { ...verdict, saved: stored.saved } : { ...stored, replayed },
    );
  }
  return { recorded: { status, reason, message }, verdict, differs };
}
