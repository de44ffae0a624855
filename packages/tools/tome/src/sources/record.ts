import { listPatches, locatePatch, type Place, readAttachment, type Verdict, verdictOf } from "@scriptor/inbox";
import { type FilePatch, readPatch } from "@scriptor/patch-format";
import { mapInTurns } from "../pace.js";
import type { Change, Evidence } from "../story.js";
import { diffOf, landedDiffs } from "./diffs.js";
import { readStored } from "./stored.js";

/** An inbox's finished patches, oldest first. */
export interface History {
  inbox: string;
  applied: Verdict[];
  rejected: Verdict[];
  /** The id of each patch that was taken out again, and that of its undoing. */
  undoings: Map<string | undefined, string>;
}

export async function readHistory(inbox: string, signal?: AbortSignal): Promise<History> {
  const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
  const read = async (place: Place): Promise<Verdict[]> => {
    const verdicts = await mapInTurns(listPatches(inbox, place), (located) => verdictOf(inbox, located), signal);
    return verdicts.sort((a, b) => order(timeOf(a), timeOf(b)) || order(a.id, b.id));
  };
  const [applied, rejected] = [await read("applied"), await read("quarantine")];
  const landed = applied.filter(({ status }) => status === "applied").reverse();
  return { inbox, applied, rejected, undoings: new Map(landed.map(({ undoes, id }) => [undoes, id])) };
}

export const timeOf = ({ finished, submitted }: Verdict): string => finished ?? submitted ?? new Date(0).toISOString();

export function readLanded({ inbox }: History, { id }: Verdict): FilePatch[] | undefined {
  const located = locatePatch(inbox, id, ["applied"]);
  const bytes = located && readAttachment(inbox, located, "landed");
  return bytes && readPatch(bytes).files;
}

export function evidenceOf({ id, tests, testRun, flaky, warnings }: Verdict): Evidence {
  return { id, tests, testRun, flaky, warnings };
}

export function changeOf(history: History, verdict: Verdict): Change {
  const { id, root, description, commit, undoes, files, finished } = verdict;
  const landed = readLanded(history, verdict);
  const authored = landed || verdict.status !== "applied" ? undefined : readStored(history.inbox, id, "applied");
  return {
    kind: "patch",
    id,
    root: root ?? "",
    time: timeOf(verdict),
    message: description?.trim() || null,
    files: landed ? landedDiffs(landed, files) : (authored?.files.map(diffOf) ?? []),
    // Python Scriptor stored no verdicts.
    evidence: finished === undefined ? null : evidenceOf(verdict),
    commit,
    undoes,
    undoneBy: history.undoings.get(id),
    attempts: [],
  };
}
