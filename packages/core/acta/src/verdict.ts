import type { Status, Verdict, VerdictConflict, VerdictFile } from "@scriptor/inbox";
import { type Paint, plain, type Style, safe } from "@scriptor/terminal";
import { renderLeftovers, withoutCommands } from "./leftovers.js";

const MARKS: Record<Status, [Style, string]> = {
  queued: ["cyan", "→"],
  held: ["yellow", "‖"],
  applied: ["green", "✓"],
  unchanged: ["green", "="],
  rejected: ["red", "✗"],
  verified: ["green", "✓"],
  planned: ["green", "✓"],
};

const SHOWN_LINES = 8;

/** The id, the outcome and why, on one line. */
export function headline({ id, status, reason, message }: Verdict, paint: Paint = plain): string {
  const [style, mark] = MARKS[status] ?? MARKS.queued;
  return `${paint(style, mark)} ${paint("bold", safe(id))} ${paint(style, safe(reason ? `${status} (${reason})` : status))}: ${safe(message)}`;
}

/** A verdict for a person: what happened, and to which files. */
export function renderVerdict(verdict: Verdict, paint: Paint = plain, maxFiles = 20): string[] {
  const { files, conflicts = [], warnings, commit, illustrations } = verdict;
  return [
    headline({ ...verdict, message: withoutCommands(verdict) }, paint),
    ...files.slice(0, maxFiles).map((file) => `    ${describeFile(file, paint)}`),
    ...(files.length > maxFiles ? [`    and ${files.length - maxFiles} more files`] : []),
    ...conflicts.flatMap((conflict) => renderConflict(conflict, paint)),
    ...(illustrations ? [`  ${describeIllustrations(illustrations)}`] : []),
    ...renderLeftovers(verdict, paint),
    ...(commit ? [`  Committed as ${safe(commit.slice(0, 10))}.`] : []),
    ...warnings.slice(0, maxFiles).map((warning) => `  ${paint("yellow", "warning:")} ${safe(warning)}`),
    ...(warnings.length > maxFiles ? [`  and ${warnings.length - maxFiles} more warnings`] : []),
  ];
}

function describeIllustrations(count: number): string {
  return count === 1
    ? "1 block was passed over as an illustration."
    : `${count} blocks were passed over as illustrations.`;
}

export function describeFile(
  file: Omit<VerdictFile, "method"> & { method?: string | null },
  paint: Paint = plain,
): string {
  const { path, oldPath, action, added, removed, method, formatted } = file;
  const counts = added === null ? "binary" : `${paint("green", `+${added}`)} ${paint("red", `-${removed}`)}`;
  const notes = [action !== "modify" && action, method, formatted && "formatted"].filter(Boolean).join(", ");
  return `${oldPath === undefined ? "" : `${safe(oldPath)} → `}${safe(path)}  ${counts}${notes && `  ${paint("dim", safe(notes))}`}`;
}

function renderConflict({ path, hunk, line, expected, found }: VerdictConflict, paint: Paint): string[] {
  // Lines on which both sides agree would push the ones that differ out of view.
  const same = expected.findIndex((text, i) => text !== found[i]);
  const skip = Math.max(expected.length, found.length) > SHOWN_LINES ? Math.max(0, same - 2) : 0;
  const block = (lines: string[], style: Style, others: string[]): string[] => [
    ...lines
      .slice(skip, skip + SHOWN_LINES)
      .map((text) => `      │ ${paint(others.includes(text) ? "dim" : style, safe(text))}`),
    ...(lines.length > skip + SHOWN_LINES ? ["      │ …"] : []),
  ];
  return [
    ...(expected.length > 0 ? [`    hunk ${hunk} of ${safe(path)} expected:`, ...block(expected, "red", found)] : []),
    ...(found.length > 0
      ? [`    found at line ${line + skip} of ${safe(path)}:`, ...block(found, "yellow", expected)]
      : []),
  ];
}
