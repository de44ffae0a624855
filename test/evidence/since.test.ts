import { expect, onTestFinished, test, vi } from "vitest";
import { parseSince } from "../../apps/scriptor/src/commands/evidence/since.js";

test.each([
  ["90s", new Date(2025, 2, 31, 11, 58, 30)],
  ["5m", new Date(2025, 2, 31, 11, 55)],
  ["2 hours ago", new Date(2025, 2, 31, 10)],
  ["1 month ago", new Date(2025, 1, 28, 12)],
  ["last year", new Date(2024, 2, 31, 12)],
  ["yesterday", new Date(2025, 2, 30)],
  ["2025-1-5", new Date(2025, 0, 5)],
  ["January 5, 2025", new Date(2025, 0, 5)],
  ["2025-01-05 17:15:00 +0200", new Date("2025-01-05T15:15Z")],
  ["Sun Jan 5 17:15:00 2025 +0200", new Date("2025-01-05T15:15Z")],
  ["Sun Jan  5 17:15:00 UTC 2025", new Date("2025-01-05T17:15Z")],
])("--since %s", (text, date) => {
  vi.setSystemTime(new Date(2025, 2, 31, 12));
  onTestFinished(() => void vi.useRealTimers());
  expect(parseSince(text)).toEqual(date);
});

test.each(["", "5", "Jan 5", "01/05/2025", "3 fortnights"])("--since %j would be a guess", (text) => {
  expect(() => parseSince(text)).toThrow("must be a date");
});
