import { findRealPath } from "@scriptor/disk";
import {
  bySubmission,
  type Located,
  listPatches,
  locatePatch,
  type Place,
  readPatchFile,
  type Status,
  type Verdict,
  verdictOf,
} from "@scriptor/inbox";
import { routePatch } from "@scriptor/queue";
import type { Settings } from "@scriptor/settings";
import { Refusal } from "./problems.js";

type Projects = Settings["projects"];

/** What never changes about a patch: its place in the order, and the name or the folder that it is for. */
interface Card {
  name: string;
  submitted: number;
  project?: string;
  root?: string | null;
}

/** The part of an inbox that remote callers may see: the patches of the given projects. */
export interface Catalogue {
  find(id: string, projects: Projects): { located: Located; verdict: Verdict } | undefined;
  list(
    projects: Projects,
    query: { status?: Status; limit: number; cursor?: string },
  ): { items: Verdict[]; nextCursor: string | null };
}

const PLACES: Partial<Record<Status, Place>> = { queued: "waiting", held: "held", rejected: "quarantine" };
/** In the order in which patches move, so that one on its way is not missed. */
const ALL_PLACES: Place[] = ["waiting", "held", "applied", "quarantine"];

export function openCatalogue(inbox: string): Catalogue {
  const cards = new Map<string, Card>();
  const cardOf = (located: Located): Card => {
    const card = cards.get(located.path) ?? readCard(inbox, located);
    // A waiting file may still be replaced.
    if (located.place !== "waiting") cards.set(located.path, card);
    return card;
  };
  return {
    find(id: string, projects: Projects): ReturnType<Catalogue["find"]> {
      const located = locatePatch(inbox, id);
      if (!located) return undefined;
      const verdict = verdictOf(inbox, located);
      return isAmong(projects)(readCard(inbox, located, verdict)) ? { located, verdict } : undefined;
    },
    list(projects: Projects, { status, limit, cursor }): ReturnType<Catalogue["list"]> {
      const after = cursor === undefined ? undefined : readCursor(cursor);
      const all = ALL_PLACES.flatMap((place) => listPatches(inbox, place));
      const paths = new Set(all.map(({ path }) => path));
      for (const path of cards.keys()) if (!paths.has(path)) cards.delete(path);
      const isListed = isAmong(projects);
      const candidates = [...new Map(all.map((located) => [located.id, located])).values()]
        .filter(({ place }) => !status || place === (PLACES[status] ?? "applied"))
        .map((located) => ({ located, card: cardOf(located) }))
        .filter(({ card }) => isListed(card) && (!after || isBefore(card, after)))
        .sort((a, b) => bySubmission(b.card, a.card));
      const items: Verdict[] = [];
      let last: Card | undefined;
      for (const { located, card } of candidates) {
        const verdict = verdictOf(inbox, located);
        // An id can be used again once its patch is discarded, so the card alone does not clear a verdict.
        if ((status && verdict.status !== status) || !isListed(readCard(inbox, located, verdict))) continue;
        if (last && items.length === limit) return { items, nextCursor: writeCursor(last) };
        items.push(verdict);
        last = card;
      }
      return { items, nextCursor: null };
    },
  };
}

function readCard(inbox: string, located: Located, verdict = verdictOf(inbox, located)): Card {
  const { project, submitted } = verdict;
  // A local patch names a file, and has a root only once it has run.
  const glance = project === undefined && verdict.status === "queued" ? readPatchFile(located.path) : undefined;
  const route = glance && routePatch(glance, Object.create(null));
  const root = route?.kind === "project" ? route.root : verdict.root;
  return { name: `${located.id}.patch`, submitted: Date.parse(submitted ?? "") || 0, project, root };
}

function isAmong(projects: Projects): (card: Card) => boolean {
  const roots = Object.values(projects).map((path) => findRealPath(path) ?? path);
  return ({ project, root }) =>
    project === undefined ? typeof root === "string" && roots.includes(root) : Object.hasOwn(projects, project);
}

const isBefore = (card: Card, other: Card): boolean => card.name !== other.name && bySubmission(card, other) < 0;

const writeCursor = ({ submitted, name }: Card): string => Buffer.from(`1:${submitted}:${name}`).toString("base64url");

function readCursor(cursor: string): Card {
  const [, submitted, name] = /^1:(-?\d+):(.+\.patch)$/s.exec(Buffer.from(cursor, "base64url").toString()) ?? [];
  if (!name) throw new Refusal(400, "the cursor is not the nextCursor of a page");
  return { submitted: Number(submitted), name };
}
