import { writeCopy } from "@scriptor/journal";
import { amend, hasChanges, type Outcome, warn } from "./outcome.js";
import { prepare } from "./pipeline.js";
import { record } from "./record.js";
import { place } from "./stages/place.js";
import type { Job, Project } from "./types.js";
import type { Verdict } from "./verdict.js";

/** A patch as it would land: placed, formatted and checked for syntax. */
export interface Preview {
  /** `planned`, `unchanged` or `rejected`. */
  verdict: Verdict;
  /** The files that would change. */
  paths: string[];
  /** Makes the change in a copy of the project. False if the copy's files are not those that it was planned against. */
  writeTo(copy: string): boolean;
}

function asPlanned(outcome: Outcome, message: string): Outcome {
  const doubts = outcome.unlessTested ? [outcome.unlessTested.message] : [];
  return hasChanges(outcome) ? warn(amend(outcome, { status: "planned", message }), ...doubts) : outcome;
}

export async function previewJob(project: Project, job: Job): Promise<Preview> {
  const [outcome] = (await prepare(project, [job])) as [Outcome];
  return {
    verdict: asPlanned(outcome, "the patch fits").verdict,
    paths: outcome.changes.map(({ path }) => path),
    writeTo: (copy) => writeCopy(copy, outcome.changes),
  };
}

/** The verdict of the first stage alone. */
export async function planOnly(project: Project, job: Job): Promise<Verdict[]> {
  const placed = await place(project, [job], [], []);
  return record(
    project,
    placed.map((outcome) => asPlanned(outcome, "the patch fits; nothing was changed or tested")),
  );
}
