import { dirname, join } from "node:path";
import { exists } from "@scriptor/disk";
import type { Remnant } from "@scriptor/journal";
import type { FileChange } from "@scriptor/patch-format";
import { shellQuote } from "@scriptor/subprocess";
import type { Rejection, VerdictRecord } from "../types.js";
import { list } from "../words.js";
import type { SaveFile } from "./copies.js";
import type { Disturbance } from "./disturbance.js";
import { reversal } from "./leftovers.js";

const branchName = (name: string | null): string => name ?? "a detached HEAD";

/** Why a patch can neither be kept nor simply be tried again. */
export interface Obstacle extends Rejection {
  /** The files that the change may still be in. */
  doubtful: string[];
  /** The whole project has left its path. */
  isProjectGone: boolean;
}

/** `paths` are those of the patch's files that were written. */
export function findObstacle(
  root: string,
  paths: string[],
  disturbance: Disturbance,
  remnants: readonly Remnant[],
): Obstacle | undefined {
  const { branches } = disturbance;
  if (!disturbance.root.isHere) return projectGone(root, disturbance.root.movedTo, paths);
  const fates = new Map(remnants.map(({ path, fate }) => [path, fate]));
  const gone = paths.filter((path) => disturbance.gone.has(path) || fates.get(path) === "gone");
  const edited = paths.filter((path) => fates.get(path) === "edited");
  const withdrawn = branches ? [] : paths.filter((path) => disturbance.withdrawn.has(path));
  const sentences = [
    branches &&
      `the checkout went from ${branchName(branches.from)} to ${branchName(branches.to)} while it was being tested, and it does not land on another branch`,
    withdrawn.length > 0 &&
      `someone took the change out of ${list(withdrawn)} while it was being tested, so it was not put back`,
    gone.length > 0 &&
      `${list(gone)} was moved or deleted while it was being tested, and the change may still be in it`,
    edited.length > 0 &&
      `someone edited the patch's own lines in ${list(edited)}, so those were left as they are and may still hold the change`,
  ].filter((sentence) => typeof sentence === "string");
  if (sentences.length === 0) return undefined;
  const reason = gone.some((path) => !exists(join(root, dirname(path)))) ? "io-error" : "conflict";
  return { reason, message: sentences.join("; "), doubtful: [...gone, ...edited], isProjectGone: false };
}

function projectGone(root: string, movedTo: string | undefined, doubtful: string[]): Obstacle {
  const what = movedTo
    ? `the project was moved from ${root} to ${movedTo}`
    : `the project ${root} was moved or deleted`;
  const message = doubtful.length > 0 ? `${what}, and the change may still be in it` : what;
  return { reason: "io-error", message, doubtful, isProjectGone: true };
}

/** Saves the originals of the files that the change may still be in. */
export function rejectFor(
  { reason, message, doubtful, isProjectGone }: Obstacle,
  record: VerdictRecord,
  changes: readonly FileChange[],
  save: SaveFile,
  isRecorded: boolean,
): VerdictRecord {
  const { verdict } = record;
  const isDoubtful = new Set(doubtful);
  const saved = changes.flatMap(({ path, before }) =>
    before && isDoubtful.has(path) ? { path, copy: save(path, before.content) } : [],
  );
  const offersRetry = isRecorded && !isProjectGone && doubtful.length === 0;
  const command = isProjectGone && doubtful.length > 0 ? reversal(save, changes, doubtful) : undefined;
  const sentences = [
    !isProjectGone && verdict.reason && verdict.message,
    message,
    command && `take it out there with \`${command}\``,
    ...saved.slice(0, 3).map(({ path, copy }) => `the original ${path} is saved as ${copy}`),
    offersRetry && `\`scriptor retry ${shellQuote(verdict.id)}\` runs it again`,
  ];
  return {
    ...record,
    verdict: {
      ...verdict,
      status: "rejected",
      reason: reason === "io-error" ? reason : (verdict.reason ?? reason),
      message: sentences.filter(Boolean).join("; "),
      ...(doubtful.length > 0 && { saved, leftovers: [{ where: "tree", paths: doubtful, command }] }),
    },
  };
}
