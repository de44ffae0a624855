import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { REASONS, STATUSES, TEST_OUTCOMES, type Verdict, type VerdictConflict } from "@scriptor/inbox";
import { renderVerdict } from "@scriptor/terminal";
import * as z from "zod";

/** The fields that every verdict has. It is open, since fields may be added. */
export const VERDICT = z.looseObject({
  version: z.int(),
  id: z.string(),
  status: z.enum(STATUSES),
  reason: z.enum(REASONS).nullable(),
  message: z.string(),
  root: z.string().nullable(),
  files: z.array(z.looseObject({ path: z.string(), action: z.string() })),
  tests: z.enum(TEST_OUTCOMES),
});

const MAX_CONFLICTS = 5;
const MAX_FAILURES = 20;

/** The result of a call that tried a change. A rejection is flagged as an error, so that the model repairs it. */
export function outcomeOf(verdict: Verdict): CallToolResult {
  return { ...resultOf(verdict), isError: verdict.status === "rejected" };
}

/** Hosts show a model either the text or the structure, so each is enough by itself. */
export function resultOf(verdict: Verdict): CallToolResult {
  const { conflicts = [], testRun } = verdict;
  const parts = [
    renderVerdict({ ...verdict, conflicts: [] }).join("\n"),
    ...conflicts.slice(0, MAX_CONFLICTS).map(describeConflict),
    conflicts.length > MAX_CONFLICTS && `${conflicts.length - MAX_CONFLICTS} more hunks do not fit.`,
    testRun?.failures.length && `Failing tests:\n${testRun.failures.slice(0, MAX_FAILURES).join("\n")}`,
    testRun?.output && `The end of the tests' output:\n${fenced([testRun.output.trim()])}`,
    adviceFor(verdict),
  ];
  return { content: [{ type: "text", text: parts.filter(Boolean).join("\n\n") }], structuredContent: { ...verdict } };
}

/** The lines stand bare, so that they can be copied into the next patch. */
function describeConflict({ path, hunk, line, expected, found, above, below }: VerdictConflict): string {
  const real = [...above, ...found, ...below];
  return [
    ...(expected.length > 0 ? [`Hunk ${hunk} of ${path} expected:`, fenced(expected)] : []),
    ...(real.length > 0 ? [`${path} really has, from line ${line - above.length}:`, fenced(real)] : []),
  ].join("\n");
}

function fenced(lines: string[]): string {
  const text = lines.join("\n");
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}\n${text}\n${fence}`;
}

const REPAIRS: Partial<Record<NonNullable<Verdict["reason"]>, string>> = {
  conflict: "Write the patch against the file's real lines, and send all of it again.",
  ambiguous: "Add context lines until only one place fits, and send the whole patch again.",
  placeholder: "Write the code out in full; or, if the comment is meant, set force.",
  syntax: "Repair it, and send the whole change again.",
  "tests-failed": "Repair it, and send the whole change again.",
  forbidden: "Only the user can make this change.",
  "tool-missing": "Tell the user; another patch will not help.",
};

function adviceFor({ id, status, reason, files, saved }: Verdict): string | undefined {
  if (status === "held") return `Nothing is changed until the user runs: scriptor approve ${id}`;
  if (reason) return [!saved && "Nothing was changed.", REPAIRS[reason]].filter(Boolean).join(" ");
  return status === "applied" && files.some(({ formatted }) => formatted)
    ? "A formatter changed the text further, so read those files again before the next patch."
    : undefined;
}
