import { describeProgress, renderVerdict } from "@scriptor/acta";
import type { Stage, TestProgress, Verdict } from "@scriptor/inbox";
import { safe, safeLines } from "@scriptor/terminal";
import { EXIT } from "./command.js";
import { fitProse, isTerminal, paintFor, say, sayJson, screenWidth } from "./output.js";
import type { Progress } from "./progress.js";

export const STAGE_NAMES: Record<Stage, string> = {
  waiting: "waiting for other work in this project",
  recovering: "restoring an unfinished change",
  planning: "planning",
  formatting: "formatting",
  writing: "writing",
  testing: "testing",
  baseline: "testing without the patch",
  restoring: "restoring",
};

/** How far the `tests` are is shown only on a terminal, where it does not fill a log. */
export function showStage(progress: Progress, stage: Stage, tests?: TestProgress): void {
  const detail = tests && isTerminal(2) && describeProgress(tests);
  if (detail) progress.show(`${STAGE_NAMES[stage]}: ${detail}`, true);
  else progress.show(STAGE_NAMES[stage], stage === "planning" || stage === "writing" || stage === "restoring");
}

const OUTPUT_LINES = 15;
/** Blank lines and the frames of Node itself would push the failure out of view. */
const NOISE = /^\s*$|^\s+at (.* \()?node:/;

/** One long line of output could fill the screen; `scriptor show` has all of it. */
const cut = (line: string, most: number): string => (line.length > most ? `${line.slice(0, most - 1)}…` : line);

/** Prints a verdict and gives its exit code. One that is not `recorded` in the user's inbox has no next step. */
export function report(verdict: Verdict, json: boolean, recorded = true): number {
  if (json) sayJson(verdict);
  else {
    const paint = paintFor(1);
    const output = verdict.testRun?.output?.trim();
    const tail = output
      ? safeLines(output)
          .filter((line) => !NOISE.test(line))
          .slice(-OUTPUT_LINES)
          .map((line) => paint("dim", cut(`    │ ${line}`, 2 * screenWidth())))
      : [];
    const advice = [
      verdict.status === "rejected" && verdict.untouched && "Nothing was changed.",
      recorded && nextStep(verdict),
    ].filter(Boolean);
    say([
      ...fitProse(renderVerdict(verdict, paint)),
      ...tail,
      ...fitProse(advice.length > 0 ? [`  ${advice.join(" ")}`] : []),
    ]);
  }
  return verdict.status === "rejected" ? EXIT.rejected : EXIT.done;
}

export function nextStep({ id, status, reason, message, conflicts, leftovers }: Verdict): string | undefined {
  if (status !== "held" && status !== "rejected") return undefined;
  const isStillIn = leftovers?.some(({ where }) => where === "tree");
  const mayPassNow =
    !isStillIn && (reason === "tool-missing" || reason === "io-error" || message.includes("`scriptor retry "));
  const command = status === "held" ? "approve" : mayPassNow ? "retry" : conflicts?.length ? "resolve" : "show";
  return `Next: scriptor ${command} ${/^[\w.-]+$/.test(id) ? id : `'${safe(id).replaceAll("'", "'\\''")}'`}`;
}
