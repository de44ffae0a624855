import { ScriptorError } from "@scriptor/errors";
import { type Located, locatePatch, readPatchFile, verdictOf } from "@scriptor/inbox";
import { barredJob, type Job, type Rejection, type Verdict } from "@scriptor/pipeline";
import { aboutStored, maxStoredBytes, type Route, readStoredJob, routePatch } from "@scriptor/queue";
import { loadSettings, type Settings } from "@scriptor/settings";
import { type InboxOptions, inboxFor } from "./project.js";

/** A patch that is quarantined or held. */
export interface SetAside {
  inbox: string;
  located: Located;
  verdict: Verdict;
  route: Route;
  /** The user has seen it, so it is not held again. */
  approved: boolean;
}

export function unknownId(id: string, what: string): ScriptorError {
  return new ScriptorError("unknown-id", `no patch with the id ${id} is ${what}`, {
    hint: "`scriptor log` lists the ids.",
  });
}

export async function findSetAside(id: string, options: InboxOptions): Promise<SetAside> {
  const inbox = await inboxFor(options);
  const located = locatePatch(inbox, id, ["quarantine", "held"]);
  const file = located && readPatchFile(located.path);
  if (!located || !file) throw unknownId(id, `quarantined or held in ${inbox}`);
  const verdict = verdictOf(inbox, located);
  // A patch that was quarantined unread, as under broken settings, has never been put before the user.
  const approved =
    located.place === "held" || verdict.files.length > 0 || ["apply", "land", "undo"].includes(verdict.via ?? "");
  return { inbox, located, verdict, approved, route: routePatch(file, (await loadSettings()).projects) };
}

export function whyNoProject(route: Exclude<Route, { kind: "project" }>): Rejection {
  return route.kind === "refused" ? route : { reason: "forbidden", message: route.why };
}

/** Its job, from where its file is now. */
export function jobOf({ located, route, approved }: SetAside, settings: Settings, path = located.path): Job {
  const file = readPatchFile(path, maxStoredBytes(settings));
  if (!file) throw unknownId(located.id, "there any more");
  return route.kind === "project"
    ? readStoredJob(file, { approved, crashes: 0 }, route, settings)
    : barredJob(aboutStored(file), whyNoProject(route));
}
