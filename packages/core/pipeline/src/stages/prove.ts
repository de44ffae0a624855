import { hasChanges, type Outcome, reject } from "../outcome.js";
import type { Tested } from "../testing/test.js";

/** Why a run says nothing, or nothing good, of a patch. */
const LACKS = {
  none: "no tests were found to run",
  skipped: "tests were skipped",
  "no-new-failures": "some tests fail, as they did before",
  failed: "the tests failed",
};

/** A merge that guessed at the order of two sides' statements is a conflict, unless tests ran and passed on it. */
export function demandProof(batch: Outcome[], tested: Tested): Tested {
  const { passed, outcomes } = tested;
  const isUnproven = (outcome: Outcome): boolean =>
    outcome.unlessTested !== undefined && (!passed || hasChanges(outcome)) && outcome.verdict.tests !== "passed";
  const culprit = outcomes.find(isUnproven);
  if (!culprit?.unlessTested || culprit.verdict.tests === "passed") return tested;
  // The others must be tested again without it.
  if (batch.filter(hasChanges).length > 1) return { passed: false, outcomes: [] };
  const { message, conflicts } = culprit.unlessTested;
  const lack = passed ? LACKS[culprit.verdict.tests] : culprit.verdict.message;
  return {
    passed: false,
    outcomes: [reject(culprit, { reason: "conflict", message: `${message}; ${lack}` }, { conflicts })],
  };
}
