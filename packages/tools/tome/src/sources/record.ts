import { locatePatch, readAttachment, type Verdict } from "@scriptor/inbox";
import { type FilePatch, readPatch } from "@scriptor/patch-format";
import type { Change, Evidence } from "../story.js";
import { diffOf, landedDiffs } from "./diffs.js";
import { readStored } from "./stored.js";

/** An inbox's finished patches, oldest first. */
export interface History {
  inbox: string;
  applied: Verdict[];
  rejected: Verdict[];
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
    undoneBy: history.applied.find((other) => other.undoes === id && other.status === "applied")?.id,
    attempts: [],
  };
}
