import { join } from "node:path";
import { ignoring } from "@scriptor/disk";
import { type Claim, idOf, makeIdUnique, readPatchFile, recorderFor, releaseClaim, takeClaim } from "@scriptor/inbox";
import {
  barredJob,
  type Rejection,
  type RunOptions,
  refuse,
  runHooks,
  tooLarge,
  type Verdict,
} from "@scriptor/pipeline";
import { loadSettings } from "@scriptor/settings";
import { aboutStored, maxStoredBytes } from "./stored-job.js";
import type { Waiting } from "./take.js";

/** Quarantines a waiting patch that reaches no project. Undefined if it is gone, or someone else has it. */
export async function refuseWaiting(
  inbox: string,
  waiting: Waiting & { claim?: Claim },
  rejection: Rejection,
  options: RunOptions = {},
): Promise<Verdict | undefined> {
  const name = waiting.claim ? waiting.name : ignoring(["ENOENT"], () => makeIdUnique(inbox, waiting.name));
  const claim = name && (waiting.claim ?? takeClaim(inbox, idOf(name), { root: null, approved: false }));
  if (!name || !claim) return undefined;
  try {
    const file = readPatchFile(join(inbox, name));
    if (!file || (waiting.identity ?? file.identity) !== file.identity) return undefined;
    const settings = await loadSettings();
    const why = (file.header && file.size > maxStoredBytes(settings) && tooLarge(file.size, settings)) || rejection;
    const recording = { recorder: recorderFor(inbox), onEvent: options.onEvent };
    const verdict = await refuse(recording, claim.root, barredJob(aboutStored(file), why), why);
    await runHooks([verdict], settings.hooks, options);
    return verdict;
  } finally {
    releaseClaim(inbox, idOf(name));
  }
}
