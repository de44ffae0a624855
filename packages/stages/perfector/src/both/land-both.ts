import { languageOf } from "@scriptor/syntax";
import { editDocument, encodeDocument } from "../document.js";
import { mergeDocuments } from "../merge.js";
import { checkLoose } from "../place/loose.js";
import { placeHunks } from "../place/place-hunks.js";
import type { Revision } from "../revision.js";
import { type Revised, settle } from "../settle.js";
import { leastCertain, type Refusal } from "../types.js";
import type { Guess } from "./guess-base.js";
import { type Kept, keepBoth } from "./keep-both.js";
import type { Three } from "./stretches.js";
import { type Subject, settleDoubles } from "./twice.js";

export { keepBoth };

const UNPROVEN =
  "adds code where the file has gained other code, and only tests that pass can show that their order is right";

/** What becomes of a merge that keeps both sides, once its names are checked and its need of tests is met. */
export async function landBoth(subject: Subject, kept: Kept): Promise<Revised | Refusal> {
  const { path, options } = subject;
  const [, ours, theirs] = kept.sides;
  const both: Revised = {
    ok: true,
    content: encodeDocument(kept.merged),
    method: "both-added",
    bothAdded: kept.places,
  };
  const result = await settleDoubles(subject, both, ours, theirs);
  if (!result.ok || kept.unproven.length === 0) return result;
  const merged = mergeDocuments(...kept.sides);
  const clashes = kept.unproven.map((clash) => ({ ...clash, why: UNPROVEN }));
  if (options.resolve && !options.willTest) return settle(path, ours, merged, options);
  const refused = (await settle(path, ours, { ...merged, clashes }, {})) as Refusal;
  return options.willTest ? { ...result, unlessTested: refused } : refused;
}

/** Merges a plain diff over the base that its context suggests. Undefined leaves it as it was `placed`. */
export async function landOnGuess(
  subject: Subject,
  { base, ours, isDoubtful }: Guess,
  placed: Revision,
): Promise<Revised | Refusal | undefined> {
  const made = await checkLoose(subject.path, base, placeHunks(base, subject.hunks));
  if (made.clashes.length > 0 || made.present > 0) return undefined;
  const sides: Three<typeof base> = [base, ours, editDocument(base, made.edits, made.trim)];
  const kept = await keepBoth(subject.path, sides);
  if (!kept) return undefined;
  // Lines that the file has and the hunk adds too may be context that was marked as added.
  const isOwn = kept.merged.lines.join("\n") === sides[2].lines.join("\n");
  const isThere = kept.merged.lines.join("\n") === ours.lines.join("\n");
  const isVague = !isThere && (!kept.isEven || (kept.unproven.length > 0 && !languageOf(subject.path)));
  if (placed.clashes.length === 0 && ((isDoubtful && isVague) || (isOwn && placed.method === "fuzzy")))
    return undefined;
  const result = await landBoth(subject, kept);
  return result.ok ? { ...result, method: leastCertain([result.method, made.method]) } : result;
}
