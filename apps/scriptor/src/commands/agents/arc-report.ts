import { headline } from "@scriptor/acta";
import type { ArcReport } from "@scriptor/arc";
import { fitProse, paintFor } from "@scriptor/cli-kit";
import { duration, type Paint, safe, safeLines } from "@scriptor/terminal";

const OUTPUT_LINES = 15;

/** The closing report. `inbox` is the flag that the commands in it need, if any. */
export function renderReport(report: ArcReport, undo: string[], inbox: string): string[] {
  const { status, reason, message, rounds, verify, agent, warnings } = report;
  const paint = paintFor(1);
  const held = reason === "held" && rounds.at(-1)?.verdict?.id;
  return fitProse([
    `${status === "done" ? paint("green", "✓ done") : paint("red", `✗ stopped (${reason})`)}: ${safe(message)}`,
    ...rounds.map((round) => `  round ${round.round}: ${describeRound(round, paint)}`),
    ...(agent ? renderEvidence("Agent", agent, paint) : []),
    ...renderEvidence("Verify", verify, paint),
    ...warnings.map((warning) => `  ${paint("yellow", "warning:")} ${safe(warning)}`),
    undo.length > 0 ? "  To undo what landed, in this order:" : "  No patch landed.",
    ...undo.map((command) => `    ${safe(command)}`),
    ...(held ? [`  Next: scriptor approve ${safe(held + inbox)}, then run this command again.`] : []),
  ]);
}

export function describeRound({ change, verdict }: ArcReport["rounds"][number], paint?: Paint): string {
  if (verdict) return headline(verdict, paint);
  return change === "repeated" ? "a change that was tried before" : "no change";
}

function renderEvidence(title: string, evidence: ArcReport["verify"], paint: Paint): string[] {
  const { command, exitCode, timedOut, seconds, output } = evidence;
  const ending = timedOut ? "timed out" : exitCode === null ? "was killed" : `exited with ${exitCode}`;
  const lines = output.trim() === "" ? [] : safeLines(output.trim()).slice(-OUTPUT_LINES);
  return [
    `  ${title}: \`${safe(command)}\` ${ending} after ${duration(seconds)}`,
    ...lines.map((line) => `    ${paint("dim", `│ ${line}`)}`),
  ];
}
