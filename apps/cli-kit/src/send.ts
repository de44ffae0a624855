import { ScriptorError } from "@scriptor/errors";
import { deliver, findDaemon, idFor, newVerdict, openInbox, type Verdict, waitForVerdict } from "@scriptor/inbox";
import { listActivities } from "@scriptor/pipeline";
import type { Parcel, SendOptions } from "@scriptor/reception";
import { type Call, EXIT, type Flag, UsageError } from "./command.js";
import { warn } from "./output.js";
import { startProgress } from "./progress.js";
import { report, showStage } from "./verdicts.js";

export const SEND_FLAGS: readonly Flag[] = [
  ["--project <name>", "Send it to the project of this name, as the receiving side lists it"],
  ["--wait", "Wait for the verdict, and exit with its code"],
];

export function projectOf(call: Call): string | undefined {
  const project = call.text("project");
  if (project?.trim() === "") throw new UsageError("--project needs a name");
  return project;
}

/** Queues a patch that has its line 1, and prints the `queued` verdict; or, with --wait, the final one. */
export async function send(call: Call, patch: Uint8Array, label: string, known: Partial<Verdict>): Promise<number> {
  const given = await call.inbox();
  if (!given.startsWith("/")) return (await import("./send-remote.js")).sendRemote(call, given, patch, label, known);
  const inbox = openInbox(given);
  const id = deliver(inbox, patch, label);
  if (!findDaemon(inbox)) {
    warn(
      `no speculator is running on ${inbox}${known.project ? " from this machine" : ""}; the patch waits until one does (start it with: speculator)`,
    );
  }
  if (!call.has("wait")) return report(newVerdict(id, "queued", "waiting for the speculator", known), call.json);
  const verdict = await follow(inbox, id, call.signal());
  if (!verdict)
    throw new ScriptorError("patch-gone", `${id} was removed from ${inbox} before it got a verdict`, {
      hint: "Send it again.",
    });
  return call.signal().aborted ? EXIT.done : report(verdict, call.json);
}

/** Prints the verdict of a patch that is not queued at all. */
export function tooLarge(call: Call, label: string, why: string, known: Partial<Verdict>): number {
  const verdict = newVerdict(idFor(label), "rejected", `${why}, so it was not sent`, {
    ...known,
    reason: "too-large",
    untouched: true,
  });
  return report(verdict, call.json, false);
}

/** Sends a parcel to an inbox that is a URL, and prints nothing. */
export async function sendParcel(url: string, parcel: Parcel, options: SendOptions = {}): Promise<Verdict> {
  return (await import("./send-remote.js")).carrierFor(url)(url, parcel, options);
}

async function follow(inbox: string, id: string, signal: AbortSignal): Promise<Verdict | undefined> {
  const progress = startProgress();
  const onPoll = ({ status }: Verdict): void => {
    const activity = listActivities(inbox).find(({ ids }) => ids.includes(id));
    if (activity) showStage(progress, activity.stage, activity.progress);
    else progress.show(status === "held" ? `held until: scriptor approve ${id}` : `${id} is queued`);
  };
  return waitForVerdict(inbox, id, signal, onPoll).finally(progress.stop);
}
