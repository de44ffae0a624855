import type { Call } from "@scriptor/cli-kit";
import { findDaemon, isAbandoned, readClaim, type Status, type Verdict } from "@scriptor/inbox";
import { listActivities, type Stage } from "@scriptor/pipeline";
import { isUrl, listLocal, listRemote } from "../../record.js";

export interface Overview {
  version: 1;
  inbox: string;
  daemon: { running: boolean; pid?: number; since?: string };
  working: { root: string; ids: string[]; stage: Stage; since: string }[];
  waiting: Verdict[];
  held: Verdict[];
  quarantined: Verdict[];
}

const INTERRUPTED = "a crash interrupted it, so its untested change may be in the tree until the next run";

export async function survey(call: Call): Promise<Overview> {
  const inbox = await call.inbox();
  return isUrl(inbox) ? surveyRemote(call, inbox) : surveyFolder(await call.folderInbox());
}

function surveyFolder(inbox: string): Overview {
  const daemon = findDaemon(inbox);
  const working = listActivities(inbox).map(({ root, ids, stage, since }) => ({ root, ids, stage, since }));
  const busy = new Set(working.flatMap(({ ids }) => ids));
  return {
    version: 1,
    inbox,
    daemon: { running: daemon !== undefined, pid: daemon?.owner.pid, since: daemon?.since },
    working,
    waiting: listLocal(inbox, ["waiting"])
      .filter(({ id }) => !busy.has(id))
      .map((verdict) => (wasInterrupted(inbox, verdict.id) ? { ...verdict, warnings: [INTERRUPTED] } : verdict))
      .reverse(),
    held: listLocal(inbox, ["held"]).reverse(),
    quarantined: listLocal(inbox, ["quarantine"]),
  };
}

function wasInterrupted(inbox: string, id: string): boolean {
  const claim = readClaim(inbox, id);
  return claim?.running !== undefined && isAbandoned(claim);
}

/** From afar, a patch that is being run counts as waiting. */
async function surveyRemote(call: Call, url: string): Promise<Overview> {
  const { shown, isServed, verdicts } = await listRemote(call, url);
  const having = (status: Status): Verdict[] => verdicts.filter((verdict) => verdict.status === status);
  return {
    version: 1,
    inbox: shown,
    daemon: { running: isServed },
    working: [],
    waiting: having("queued").reverse(),
    held: having("held").reverse(),
    quarantined: having("rejected"),
  };
}
