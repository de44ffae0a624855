import type { TestProgress } from "@scriptor/inbox";
import { count, duration } from "@scriptor/terminal";

/** "120 of 340 tests, about 12 s left, 1 failed: test_dates.py::test_leap". Empty while nothing is known. */
export function describeProgress({ done, total, failed, failures, secondsLeft }: TestProgress): string {
  const left = secondsLeft && duration(secondsLeft).replace(".0 ", " ");
  const parts = [
    total ? `${done} of ${count(total, "test")}` : done > 0 && count(done, "test"),
    left && `about ${left} left`,
    failed > 0 && `${failed} failed: ${failures.slice(-3).reverse().join(", ")}`,
  ];
  return parts.filter(Boolean).join(", ");
}
