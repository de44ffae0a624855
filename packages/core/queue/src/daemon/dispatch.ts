import { join } from "node:path";
import { messageOf } from "@scriptor/errors";
import { identify, idOf, type PatchFile } from "@scriptor/inbox";
import type { RunOptions } from "@scriptor/pipeline";
import type { Settings } from "@scriptor/settings";
import { refuseWaiting } from "../refuse.js";
import { type Route, routePatch } from "../route.js";
import { openHosts } from "./hosts.js";
import type { Intake } from "./intake.js";
import type { Lanes } from "./lanes.js";

export interface Dispatcher {
  /** Sends what has arrived to its projects, or into quarantine. */
  dispatch(files: PatchFile[], projects: Settings["projects"]): void;
  /** Gives the files that were passed over another chance, if they or the projects have changed. */
  review(projects: Settings["projects"]): void;
}

const RETRY_MS = 30_000;

export function openDispatcher(
  inbox: string,
  intake: Intake,
  lanes: Lanes,
  options: RunOptions & { shared?: boolean },
): Dispatcher {
  const { onEvent, shared } = options;
  const parked = new Map<string, { identity: string; until: number }>();
  const hosts = openHosts(inbox, shared);
  let listed = "";
  const park = ({ name, identity }: PatchFile, until: number, why?: string): void => {
    parked.set(name, { identity, until });
    if (why) onEvent?.({ type: "warning", message: `${idOf(name)} is left waiting: ${why}` });
  };
  const dispatchOne = (file: PatchFile, projects: Settings["projects"]): void => {
    const { name, identity } = file;
    const here = routePatch(file, projects, shared);
    const why = hosts.whyLeave(file, here.kind === "project" ? here.root : undefined);
    const route: Route = why ? { kind: "elsewhere", why } : here;
    if (route.kind !== "elsewhere") onEvent?.({ type: "arrival", id: idOf(name) });
    if (route.kind === "elsewhere") park(file, Infinity, shared ? undefined : route.why);
    else if (route.kind === "project") lanes.add(route.root, { name, identity });
    else
      lanes.aside(() =>
        refuseWaiting(inbox, { name, identity }, route, options).then(
          () => intake.forget(name),
          (error) => park(file, performance.now() + RETRY_MS, messageOf(error)),
        ),
      );
  };
  return {
    dispatch(files: PatchFile[], projects: Settings["projects"]): void {
      hosts.sign(projects);
      for (const file of files) dispatchOne(file, projects);
    },
    review(projects: Settings["projects"]): void {
      const isSame = listed === JSON.stringify(projects);
      listed = JSON.stringify(projects);
      for (const [name, { identity, until }] of parked) {
        if (isSame && until > performance.now() && identify(join(inbox, name)) === identity) continue;
        parked.delete(name);
        intake.forget(name);
      }
    },
  };
}
