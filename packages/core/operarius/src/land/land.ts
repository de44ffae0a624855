import { hasCode, messageOf, withScriptorErrors } from "@scriptor/errors";
import { abandonClaim, envelop, idFor, idOf, newVerdict, type Terms, type Verdict } from "@scriptor/inbox";
import { makePatch } from "@scriptor/patch-format";
import { runWaiting, withProject } from "@scriptor/queue";
import { findSource, type History, pairRenames, readHistory, type Source } from "@scriptor/revision";
import { loadSettings } from "@scriptor/settings";
import { type ApplyOptions, applyPatch, store } from "../apply-patch.js";
import { checkOptions } from "../check-call.js";
import { listStanding } from "../landed.js";
import { type InboxOptions, inboxFor, openRoot } from "../project.js";
import { isSameSource } from "./earlier.js";
import { findNewWork, originOf, type Place } from "./new-work.js";

export interface LandOptions extends InboxOptions, Omit<Terms, "origin" | "warnings" | "undoes" | "modes" | "folder"> {
  root: string;
  /** Where relative paths start; by default the current folder. */
  cwd?: string;
  mode?: ApplyOptions["mode"];
}

/** A source's new work as a patch. */
interface Made {
  patch: Uint8Array;
  terms: Terms & { label: string };
  /** The files that it renames. */
  oldPaths: string[];
  paths: string[];
}

/**
 * Lands what worktrees, clones, branches or commits have done since their common ancestor with the project, less what
 * has landed from them before. Each is one patch, and they are tested together. Gives a verdict for each, in order.
 * A `remote` caller may name no other clone.
 */
export function landWork(names: readonly string[], options: LandOptions): Promise<Verdict[]> {
  return withScriptorErrors(async () => {
    checkOptions(options);
    const root = openRoot(options.root);
    const sources: { source: Source; history: History }[] = [];
    for (const name of names) {
      const source = await findSource(root, name, { cwd: options.cwd, ownOnly: options.remote });
      sources.push({ source, history: await readHistory(source) });
    }
    const place = { root, inbox: await inboxFor(options), limits: (await loadSettings(root)).limits };
    // A landing that a crash interrupted counts as an earlier one.
    if ((options.mode ?? "land") === "land") await runWaiting(place.inbox, root, [], options);
    const verdicts: Verdict[] = [];
    while (verdicts.length < sources.length) {
      // Under the lock, the tree holds no patch that is still being tested.
      const batch = await withProject(root, options, () =>
        makeBatch({ ...place, standing: listStanding(place.inbox, root) }, sources.slice(verdicts.length)),
      );
      verdicts.push(...(await runAll(place, batch, { via: "land", ...options })));
    }
    return verdicts;
  });
}

/** It ends before a source whose base depends on the verdict of one in it. */
async function makeBatch(place: Place, sources: { source: Source; history: History }[]): Promise<(Made | Verdict)[]> {
  const batch: (Made | Verdict)[] = [];
  for (const { source, history } of sources) {
    const made = await makeOne(place, source, history);
    const isAwaited = ({ terms: { origin }, oldPaths }: Made): boolean =>
      (origin && isSameSource(origin, originOf(source, history))) ||
      history.commits.some(({ id }) => id === origin?.commit) ||
      (isMade(made) && made.paths.some((path) => oldPaths.includes(path)));
    if (batch.filter(isMade).some(isAwaited)) break;
    batch.push(made);
  }
  return batch;
}

const isMade = (each: Made | Verdict): each is Made => "patch" in each;

/** A source that yields no patch has its verdict at once, and leaves no record. */
async function makeOne(place: Place, source: Source, history: History): Promise<Made | Verdict> {
  const { name, label } = source;
  const known = { root: place.root, via: "land", origin: originOf(source, history) };
  try {
    const { changes, origin, message, warnings } = await findNewWork(place, source, history);
    if (changes.length === 0)
      return newVerdict(idFor(label), "unchanged", `${name} has nothing new`, { ...known, origin, warnings });
    const renames = pairRenames(changes);
    const patch = makePatch(changes, { message, renames, maxBytes: place.limits.patch_mib * 2 ** 20 });
    const paths = changes.map(({ path }) => path);
    return { patch, terms: { label, origin, warnings }, oldPaths: [...renames.keys()], paths };
  } catch (error) {
    const reason = (["too-large", "unreadable"] as const).find((code) => hasCode(error, code));
    if (!reason && !hasCode(error)) throw error;
    const fields = { ...known, reason: reason ?? "io-error", untouched: true } as const;
    return newVerdict(idFor(label), "rejected", messageOf(error), fields);
  }
}

/** A rehearsal tries each by itself. */
async function runAll(
  { inbox, root }: Pick<Place, "inbox" | "root">,
  batch: (Made | Verdict)[],
  options: LandOptions,
): Promise<Verdict[]> {
  const [given, names]: [Verdict[], string[]] = [[], []];
  for (const { patch, terms } of batch.filter(isMade)) {
    const own = { ...options, ...terms };
    if ((options.mode ?? "land") !== "land") {
      given.push(await applyPatch(patch, own));
      continue;
    }
    const { name, claim } = store(inbox, root, envelop(patch, { target: root }, own), own);
    options.onEvent?.({ type: "arrival", id: idOf(name) });
    // The claim keeps the user's approval for whoever runs the batch.
    if (claim) abandonClaim(inbox, idOf(name), claim);
    names.push(name);
  }
  if (names.length > 0) given.push(...(await runWaiting(inbox, root, names, options)));
  return batch.map((each) => (isMade(each) ? (given.shift() as Verdict) : each));
}
