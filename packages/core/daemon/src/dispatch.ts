import { join } from "node:path";
import { messageOf } from "@scriptor/errors";
import { identify, idOf } from "@scriptor/inbox";
import type { RunOptions } from "@scriptor/operarius";
import { type Route, refuseWaiting, routePatch } from "@scriptor/operarius/internal";
import type { Settings } from "@scriptor/settings";
import { openHosts } from "./hosts.js";
import type { Arrival, Intake } from "./intake.js";
import type { Lanes } from "./lanes.js";

export interface Dispatcher {
  /** Sends what has arrived to its projects, or into quarantine. */
  dispatch(arrivals: Arrival[], projects: Settings["projects"]): void;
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
  const park = ({ name, identity }: Arrival, until: number, why?: string): void => {
    parked.set(name, { identity, until });
    if (why) onEvent?.({ type: "warning", message: `${idOf(name)} is left waiting: ${why}` });
  };
  const dispatchOne = (arrival: Arrival, projects: Settings["projects"]): void => {
    const { name, identity } = arrival;
    const here = routePatch(arrival, projects, shared);
    const why = hosts.whyLeave(arrival, here.kind === "project" ? here.root : undefined);
    const route: Route = why ? { kind: "elsewhere", why } : here;
    if (route.kind !== "elsewhere") onEvent?.({ type: "arrival", id: idOf(name) });
    if (route.kind === "elsewhere") park(arrival, Infinity, shared ? undefined : route.why);
    else if (route.kind === "project") lanes.add(route.root, { name, identity });
    else
      lanes.aside(() =>
        refuseWaiting(inbox, { name, identity }, route, options).then(
          () => intake.forget(name),
          (error) => park(arrival, performance.now() + RETRY_MS, messageOf(error)),
        ),
      );
  };
  return {
    dispatch(arrivals: Arrival[], projects: Settings["projects"]): void {
      hosts.sign(projects);
      for (const arrival of arrivals) dispatchOne(arrival, projects);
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
