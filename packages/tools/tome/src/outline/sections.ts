import { count } from "@scriptor/terminal";
import { type Block, heading, type Inline, paragraph, remark } from "../document.js";
import { isBefore } from "../sources/attempts.js";
import type { Attempt, Change, FileDiff, Story } from "../story.js";
import { ACTIONS, inlinesOf, linesOf, momentOf, nameOf, quote, subjectOf } from "./phrases.js";

const MAX_DIFFS = 50;
const MAX_ATTEMPTS = 5;

export function describeOrigin(change: Change): Inline[] {
  const { kind, time, author, commit, undoes, undoneBy, evidence } = change;
  const mention = (words: string, code: string | undefined): Inline[] => (code ? [` ${words} `, { code }, "."] : []);
  return [
    kind === "commit" ? "Commit " : "Patch ",
    { code: nameOf(change) },
    `${author ? ` by ${author}` : ""}, ${momentOf(time)}.`,
    ...mention("Committed as", commit?.slice(0, 10)),
    ...mention("It undoes", undoes),
    ...mention("It was later undone by", undoneBy),
    ...(evidence ? [] : [" No test evidence was recorded."]),
  ];
}

/** What a message says beyond the `title` that is shown above it. */
export function describeReason({ message }: Pick<Change, "message">, title: string): Block[] {
  const [subject, ...rest] = message?.split(/\r?\n/) ?? [];
  const text = subject?.trim() === title ? rest.join("\n").replace(/^\s*\n/, "") : message;
  return text ? [quote(text)] : [];
}

export function describeFiles(change: Change): Block[] {
  const { files, kind } = change;
  if (files.length === 0)
    return [remark(kind === "patch" ? "No file changed: the change was there already." : "No file changed.")];
  // The diff of a lone edit says all that its row would.
  const isPlain = files.length === 1 && files.every(isPlainEdit);
  const rows = files.map((file): Inline[][] => {
    const { path, action, oldPath, became, formatted } = file;
    const source = oldPath === undefined ? [] : [" from ", { code: oldPath }];
    const notes = `${became ? `, now ${became}` : ""}${formatted ? ", then formatted" : ""}`;
    return [[{ code: path }], [ACTIONS[action], ...source, notes], [linesOf([file])]];
  });
  const table: Block = { kind: "table", head: ["File", "Change", "Lines"], rows };
  return [
    ...(isPlain ? [] : [table]),
    ...diffsOf(
      files,
      ", before (-) and after (+):",
      `${kind === "commit" ? "git" : "scriptor"} show ${nameOf(change)}`,
    ),
  ];
}

const isPlainEdit = ({ action, became, formatted, hunks, omitted }: FileDiff): boolean =>
  action === "modify" && !became && !formatted && hunks.length > 0 && omitted === 0;

function diffsOf(files: readonly FileDiff[], caption: string, command: string): Block[] {
  const more = (what: string): Block => remark(`Left out: ${what}. See `, { code: command }, ".");
  const shown = files.filter(({ hunks }) => hunks.length > 0);
  return [
    ...shown
      .slice(0, MAX_DIFFS)
      .flatMap((file): Block[] => [
        remark({ code: file.path }, caption),
        { kind: "diff", file },
        ...(file.omitted > 0 ? [more(count(file.omitted, "more line"))] : []),
      ]),
    ...(shown.length > MAX_DIFFS ? [more(`the diffs of ${count(shown.length - MAX_DIFFS, "more file")}`)] : []),
  ];
}

/** Those nearest in time to the change are told in full, and the others in a line each. */
export function describeAttempts(change: Change, level: number): Block[] {
  const distance = ({ time }: Attempt): number => Math.abs(Date.parse(time) - Date.parse(change.time));
  const byDistance = change.attempts.toSorted((a, b) => distance(a) - distance(b));
  const [near, far] = [byDistance.slice(0, MAX_ATTEMPTS), byDistance.slice(MAX_ATTEMPTS)];
  const rows = far.map(({ id, reason, rejection }): Inline[][] => [
    [{ code: id }],
    [`${reason}: `, ...inlinesOf(rejection)],
  ]);
  const others: Block[] = [
    heading(level, "Other rejected attempts"),
    { kind: "table", head: ["Patch", "Rejected for"], rows },
  ];
  return [
    ...change.attempts
      .filter((attempt) => near.includes(attempt))
      .flatMap((attempt) => describeAttempt(attempt, change, level)),
    ...(far.length > 0 ? others : []),
  ];
}

function describeAttempt(attempt: Attempt, change: Change, level: number): Block[] {
  const { id, time, message, reason, rejection, files, output } = attempt;
  const title = message === null ? `an attempt on ${files[0]?.path ?? "the same files"}` : subjectOf(attempt);
  const ending: Block[] = output ? [remark("The end of the test output:"), { kind: "code", text: output }] : [];
  return [
    heading(level, `Rejected: ${title}`),
    remark("Patch ", { code: id }, `, ${momentOf(time)}, ${isBefore(time, change) ? "before" : "after"} this change.`),
    ...describeReason(attempt, title),
    { kind: "paragraph", tone: "failed", content: [{ strong: `Rejected (${reason}):` }, " ", ...inlinesOf(rejection)] },
    ...diffsOf(files, ", as it was proposed:", `scriptor show ${id}`),
    ...ending,
  ];
}

/** A model's explanation and its glossary, each a chapter that says what it is. */
export function describeInference({ inference }: Story): [explanation: Block[], glossary: Block[]] {
  if (!inference) return [[], []];
  const { audience, explanation, glossary } = inference;
  const notice = paragraph(
    { strong: "Inference." },
    ` A model wrote this for ${audience} readers. It is not part of the record, and may be wrong.`,
  );
  const rows = glossary.map(({ term, meaning }) => [inlinesOf(term), inlinesOf(meaning)]);
  return [
    explanation ? [heading(2, "Explanation (inference)"), notice, quote(explanation, "doubt")] : [],
    rows.length > 0
      ? [heading(2, "Glossary (inference)"), notice, { kind: "table", head: ["Term", "Meaning"], rows }]
      : [],
  ];
}
