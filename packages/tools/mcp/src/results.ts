import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { renderVerdict } from "@scriptor/acta";
import { fromSystem, ScriptorError } from "@scriptor/errors";
import type { Verdict, VerdictConflict } from "@scriptor/inbox";
import { formattingOf } from "./formatting.js";

/** `present` is the text of a file whose revision would have reverted someone; null if they deleted it. */
export type Answer = Verdict & { present?: string | null };

const MAX_CONFLICTS = 5;
const MAX_FAILURES = 20;

/**
 * A call's result. Where the call `isChange`, a rejection is flagged as an error, so that the model repairs it. An
 * error's text has its code and its hint.
 */
export async function answer(inbox: string, work: Promise<Answer>, isChange = true): Promise<CallToolResult> {
  try {
    const verdict = await work;
    const result = resultOf(verdict, formattingOf(inbox, verdict));
    return isChange ? { ...result, isError: verdict.status === "rejected" } : result;
  } catch (thrown) {
    const error = fromSystem(thrown);
    if (!(error instanceof ScriptorError)) throw error;
    return { content: [{ type: "text", text: `${error.message} (${error.code}). ${error.hint}` }], isError: true };
  }
}

/** Hosts show a model either the text or the structure, so each is enough by itself. */
function resultOf(verdict: Answer, formatting: string | undefined): CallToolResult {
  const { conflicts = [], testRun } = verdict;
  const parts = [
    renderVerdict({ ...verdict, conflicts: [] }).join("\n"),
    ...conflicts.slice(0, MAX_CONFLICTS).map(describeConflict),
    conflicts.length > MAX_CONFLICTS && `${conflicts.length - MAX_CONFLICTS} more hunks do not fit.`,
    testRun?.failures.length && `Failing tests:\n${testRun.failures.slice(0, MAX_FAILURES).join("\n")}`,
    testRun?.output && `The end of the tests' output:\n${fenced([testRun.output.trim()])}`,
    formatting &&
      `The formatter then changed this, so write your next patch against its result:\n${fenced([formatting])}`,
    "present" in verdict ? describePresent(verdict.present) : adviceFor(verdict),
  ];
  return {
    content: [{ type: "text", text: parts.filter(Boolean).join("\n\n") }],
    structuredContent: { ...verdict, formatting },
  };
}

function describePresent(text: Answer["present"]): string {
  if (text === null) return 'Nothing was changed. The file is deleted; to create it again, give base as "".';
  const file = text === undefined ? "Read the file again." : `The file is now:\n${fenced([text.replace(/\n$/, "")])}`;
  const advice = "Make your change to that text. Or give base, the text that you started from, and the two are merged.";
  return `Nothing was changed. ${file}\n${advice}`;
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
  "too-large": "Send the change in smaller parts.",
  "tool-missing": "Tell the user; another patch will not help.",
};

function adviceFor({ id, status, reason, untouched, origin }: Verdict): string | undefined {
  if (status === "queued") return `It is not done yet. Call get_verdict with the id ${id} and a wait, until it is.`;
  if (status === "held") return `Nothing is changed until the user runs: scriptor approve ${id}`;
  if (!reason) return undefined;
  const isInSource = origin && ["conflict", "syntax", "tests-failed"].includes(reason);
  const repair = isInSource ? `Repair it in ${origin.name}, and land that again.` : REPAIRS[reason];
  return [untouched && "Nothing was changed.", repair].filter(Boolean).join(" ");
}
