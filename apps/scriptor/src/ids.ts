import { UsageError } from "@scriptor/cli-kit";
import { type Located, matchPatches, type Place } from "@scriptor/inbox";

const STATES: Record<Place, string> = {
  waiting: "queued",
  held: "held",
  applied: "applied",
  quarantine: "quarantined",
};

/** The one patch, among those in `places`, that an id or the start of one stands for. */
export function findPatch(inbox: string, prefix: string, places?: readonly Place[]): Located {
  const all = matchPatches(inbox, prefix);
  const [only, ...others] = all.filter(({ place }) => places?.includes(place) ?? true);
  if (only && others.length === 0) return only;
  if (only) {
    const ids = [only, ...others].map(({ id }) => id).sort();
    throw new UsageError(
      `"${prefix}" is the start of ${ids.length} ids: ${ids.slice(0, 5).join(", ")}${ids.length > 5 ? ", …" : ""}`,
    );
  }
  const wanted = places?.map((place) => STATES[place]).join(" or ");
  if (all.length === 1 && all[0]) throw new UsageError(`${all[0].id} is ${STATES[all[0].place]}, not ${wanted}`);
  throw new UsageError(
    `no ${wanted ? `${wanted} ` : ""}patch in ${inbox} has an id that starts with "${prefix}"; see scriptor log`,
  );
}

/** Looks all up before anything is done, so that a mistake in one leaves the others alone. */
export function findPatches(inbox: string, prefixes: readonly string[], places: readonly Place[]): Located[] {
  const found = prefixes.map((prefix) => findPatch(inbox, prefix, places));
  return [...new Map(found.map((located) => [located.id, located])).values()];
}
