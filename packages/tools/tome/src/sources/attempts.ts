import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { locatePatch, readAttachment, type Verdict } from "@scriptor/inbox";
import type { FileSummary } from "@scriptor/patch-format";
import { mapInTurns } from "../pace.js";
import type { Attempt, Change } from "../story.js";
import { diffOf } from "./diffs.js";
import { type History, timeOf } from "./record.js";
import { readStored } from "./stored.js";

const pathsOf = (root: string, files: readonly FileSummary[]): string[] =>
  files.flatMap(({ path, oldPath }) => [path, oldPath ?? ""].filter(Boolean).map((each) => join(root, each)));

/** Gives each rejected patch to the next change of one of its files; failing that, to the last. */
export async function addAttempts(history: History, changes: readonly Change[], signal?: AbortSignal): Promise<void> {
  // For each file, the numbers of its changes, latest first. Rejections come in order, so one that is past is dropped.
  const coming = new Map<string, number[]>();
  const latest = new Map<string, number>();
  for (const [i, { root, files }] of [...changes.entries()].reverse()) {
    for (const path of pathsOf(root, files)) {
      if (!latest.has(path)) latest.set(path, i);
      if (!coming.get(path)?.push(i)) coming.set(path, [i]);
    }
  }
  const nextChange = (path: string, time: string): number => {
    const numbers = coming.get(path) ?? [];
    while (numbers.length > 0 && !isBefore(time, changes[numbers.at(-1) ?? 0] as Change)) numbers.pop();
    return numbers.at(-1) ?? Infinity;
  };
  const place = (verdict: Verdict): void => {
    const paths = verdict.root === null ? [] : pathsOf(verdict.root, verdict.files);
    const next = paths.reduce((first, path) => Math.min(first, nextChange(path, timeOf(verdict))), Infinity);
    const last = paths.reduce((most, path) => Math.max(most, latest.get(path) ?? -1), -1);
    (changes[next] ?? changes[last])?.attempts.push(attemptOf(history.inbox, verdict));
  };
  await mapInTurns(history.rejected, place, signal);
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
