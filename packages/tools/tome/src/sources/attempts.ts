import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { locatePatch, readAttachment, type Verdict } from "@scriptor/inbox";
import type { FileSummary } from "@scriptor/patch-format";
import type { Attempt, Change } from "../story.js";
import { diffOf } from "./diffs.js";
import { type History, timeOf } from "./record.js";
import { readStored } from "./stored.js";

const pathsOf = (root: string, files: readonly FileSummary[]): string[] =>
  files.flatMap(({ path, oldPath }) => [path, oldPath ?? ""].filter(Boolean).map((each) => join(root, each)));

/** Gives each rejected patch to the next change of one of its files; failing that, to the last. */
export function addAttempts(history: History, changes: readonly Change[]): void {
  const touched = changes.map((change) => ({ change, paths: new Set(pathsOf(change.root, change.files)) }));
  for (const verdict of history.rejected) {
    const paths = verdict.root === null ? [] : pathsOf(verdict.root, verdict.files);
    const related = touched.filter((each) => paths.some((path) => each.paths.has(path))).map(({ change }) => change);
    const next = related.find((change) => isBefore(timeOf(verdict), change));
    (next ?? related.at(-1))?.attempts.push(attemptOf(history.inbox, verdict));
  }
}

/** Git keeps whole seconds. */
export function isBefore(time: string, change: Pick<Change, "kind" | "time">): boolean {
  return Date.parse(time) <= Date.parse(change.time) + (change.kind === "commit" ? 999 : 0);
}

function attemptOf(inbox: string, verdict: Verdict): Attempt {
  const { id, description, reason, message, testRun, files } = verdict;
  const located = locatePatch(inbox, id, ["quarantine"]);
  const log = (located && readAttachment(inbox, located, "log"))?.toString() ?? testRun?.output;
  const diffs = readStored(inbox, id, "quarantine")?.files.map(diffOf) ?? [];
  return {
    id,
    time: timeOf(verdict),
    message: description?.trim() || null,
    reason,
    rejection: message,
    output: log && stripVTControlCharacters(log).replaceAll("\r\n", "\n").trimEnd(),
    files: diffs.length > 0 ? diffs : files.map((file) => ({ ...file, hunks: [], omitted: 0 })),
  };
}
