import { UsageError } from "@scriptor/cli-kit";
import { LAST, type Located, listPatches, locatePatch, matchIds, type Place } from "@scriptor/inbox";
import { listLocal, PLACES } from "./record.js";
import { currentRoot, isProject } from "./root.js";

const STATES: Record<Place, string> = {
  waiting: "queued",
  held: "held",
  applied: "applied",
  quarantine: "quarantined",
};

const UNKNOWN = { code: "unknown-id", hint: "See scriptor log, or scriptor status." };

/** The one patch, among those in `places`, that an id, a part of one or "last" stands for. */
export function findPatch(inbox: string, typed: string, places?: readonly Place[], root?: string): Located {
  if (typed === LAST) return findLast(inbox, places, root ?? currentRoot());
  const exact = locatePatch(inbox, typed);
  const all = exact ? [exact] : PLACES.flatMap((place) => listPatches(inbox, place));
  const wanted = all.filter(({ place }) => places?.includes(place) ?? true);
  const [elsewhere, ...others] = matchIds(all, typed);
  if (elsewhere && others.length === 0 && matchIds(wanted, typed).length === 0)
    throw new UsageError(`${elsewhere.id} is ${STATES[elsewhere.place]}, not ${statesOf(places)}`, UNKNOWN);
  return chooseById(wanted, typed, `${statesOf(places)} patch in ${inbox}`.trim());
}

/** Looks all up before anything is done, so that a mistake in one leaves the others alone. */
export function findPatches(
  inbox: string,
  typed: readonly string[],
  places: readonly Place[],
  root?: string,
): Located[] {
  const found = typed.map((each) => findPatch(inbox, each, places, root));
  return [...new Map(found.map((located) => [located.id, located])).values()];
}

/** For "last", `patches` must be newest first. `what` says what one of them is. */
export function chooseById<T extends { id: string }>(patches: readonly T[], typed: string, what: string): T {
  const matches = typed === LAST ? patches.slice(0, 1) : matchIds(patches, typed);
  const [only, ...others] = matches;
  if (!only)
    throw new UsageError(typed === LAST ? `there is no ${what}` : `no ${what} has "${typed}" in its id`, UNKNOWN);
  if (others.length === 0) return only;
  const ids = matches.map(({ id }) => id).sort();
  const shown = `${ids.slice(0, 5).join(", ")}${ids.length > 5 ? ", …" : ""}`;
  throw new UsageError(`"${typed}" is part of ${ids.length} ids: ${shown}`, {
    code: "ambiguous-id",
    hint: "Give more of the id.",
  });
}

/** In a project, a command that asks for certain `places` never reaches for another project's patch. */
function findLast(inbox: string, places: readonly Place[] | undefined, root: string): Located {
  const verdicts = listLocal(inbox, PLACES);
  const own = verdicts.filter((verdict) => verdict.root === root);
  const isOwn = own.length > 0 || (places !== undefined && isProject(root));
  for (const { id } of isOwn ? own : verdicts) {
    const located = locatePatch(inbox, id, places);
    if (located) return located;
  }
  return chooseById<Located>([], LAST, `${statesOf(places)} patch in ${isOwn ? root : inbox}`.trim());
}

const statesOf = (places: readonly Place[] = []): string => places.map((place) => STATES[place]).join(" or ");
