import { describeSelection } from "@scriptor/inbox";
import { count, duration } from "@scriptor/terminal";
import { type Block, type Inline, paragraph } from "../document.js";
import type { Change, Evidence } from "../story.js";

const OUTCOMES: Record<Evidence["tests"], [brief: string, sentence: string]> = {
  passed: ["passed", "The tests passed."],
  "no-new-failures": ["no new failures", "There were no new failures, but the tests did not all pass."],
  failed: ["failed", "The tests failed."],
  none: ["none found", "No tests ran: none were found in the project."],
  skipped: ["skipped", "No tests ran: they were skipped."],
};

export function briefEvidence({ evidence }: Change): string {
  if (!evidence) return "not recorded";
  const selected = evidence.testRun?.selected;
  const brief = OUTCOMES[evidence.tests][0] + (evidence.flaky ? " on a retry" : "");
  return selected ? `${brief} (${describeSelection(selected)})` : brief;
}

export function describeEvidence({ kind, evidence }: Change): Block[] {
  if (!evidence) return [];
  const { id, tests, testRun, flaky, warnings } = evidence;
  const content: Inline[] = [{ strong: flaky ? "The tests passed only on a retry." : OUTCOMES[tests][1] }];
  if (testRun?.selected) content.push(` Only the affected tests were run: ${describeSelection(testRun.selected)}.`);
  if (testRun && testRun.selected?.ran !== 0) {
    const { command, passed, seconds, batch } = testRun;
    content.push(" ", { code: command }, ` ran for ${duration(seconds)}`);
    content.push(passed === undefined ? "." : `, and ${count(passed, "test")} passed.`);
    if (batch > 1) content.push(` That run tested a batch of ${batch} patches together.`);
  }
  if (kind === "commit") content.push(" This is the record of patch ", { code: id }, ", which the commit holds.");
  return [
    { kind: "paragraph", content, tone: tests === "passed" && !flaky ? "passed" : "doubt" },
    ...listOf("These failed both before and after the change:", testRun?.failedBefore.map((code) => [{ code }]) ?? []),
    ...listOf(
      "Scriptor warned:",
      warnings.map((warning) => [warning]),
    ),
  ];
}

function listOf(caption: string, items: Inline[][]): Block[] {
  return items.length > 0 ? [paragraph(caption), { kind: "list", items }] : [];
}
