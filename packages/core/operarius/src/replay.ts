import { withScriptorErrors } from "@scriptor/errors";
import { readVerdict, recorderFor, replaceVerdict } from "@scriptor/inbox";
import { refuse, runPipeline, type Verdict } from "@scriptor/pipeline";
import { withProject } from "@scriptor/queue";
import { loadSettings } from "@scriptor/settings";
import { type InboxOptions, inboxFor } from "./project.js";
import { findSetAside, jobOf, unknownId, whyNoProject } from "./set-aside.js";

export interface Replay {
  recorded: Pick<Verdict, "status" | "reason" | "message">;
  /** What the patch would get now. */
  verdict: Verdict;
  differs: boolean;
}

/** Checks a quarantined patch again and keeps nothing of it. With `accept`, a verdict that differs is recorded. */
export function replayPatch(id: string, options: InboxOptions & { accept?: boolean } = {}): Promise<Replay> {
  return withScriptorErrors(() => replay(id, options));
}

async function replay(id: string, options: InboxOptions & { accept?: boolean }): Promise<Replay> {
  const inbox = await inboxFor(options);
  const stored = readVerdict(inbox, id);
  if (stored?.status !== "rejected") throw unknownId(id, `quarantined in ${inbox}`);
  const { status, reason, message } = stored.replayed ?? stored;
  const verdict = await recheck(id, options);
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

/** The verdict that the patch would get now. It is tested, but nothing is kept or recorded. */
async function recheck(id: string, options: InboxOptions): Promise<Verdict> {
  const found = await findSetAside(id, options);
  const { route } = found;
  if (route.kind !== "project")
    return refuse({ recorder: recorderFor(null) }, null, jobOf(found, await loadSettings()), whyNoProject(route));
  return withProject(route.root, options, async (tree) => {
    const settings = await loadSettings(route.root);
    const job = { ...jobOf(found, settings), source: undefined };
    return (await runPipeline({ ...tree, settings, isCheck: true }, [job]))[0] as Verdict;
  });
}
