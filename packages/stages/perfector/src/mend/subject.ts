import type { Hunk, HunkLine } from "@scriptor/patch-format";

/** The hunks of one file beside its lines, both decoded. */
export interface Subject {
  path: string;
  hunks: Hunk[];
  file: string[];
  /** The hunk is a code block or a whole file, in which any line may be an old one. */
  isCode: boolean;
}

/** The hunks with some damage undone, or why it cannot be. Undefined where there is none. */
export type Mending = { hunks: Hunk[]; damage: string } | { doubt: string } | undefined;

export const linesOf = ({ hunks }: Pick<Subject, "hunks">): HunkLine[] => hunks.flatMap(({ lines }) => lines);
export const oldLinesOf = (subject: Subject): string[] =>
  linesOf(subject).flatMap(({ kind, text }) => (kind !== "+" || subject.isCode ? text : []));

export function mapLines(hunks: Hunk[], change: (line: HunkLine) => string): Hunk[] {
  const map = (lines: HunkLine[]): HunkLine[] => lines.map((line) => ({ ...line, text: change(line) }));
  return hunks.map((hunk) => ({
    ...hunk,
    lines: map(hunk.lines),
    ...(hunk.rivals && { rivals: hunk.rivals.map(map) }),
  }));
}

/** A file of words, in which typography is no accident. */
export const isProse = (path: string): boolean =>
  /\.(mdx?|markdown|rst|adoc|txt|tex|po)$|(^|\/)[^./]+(?<!file)$/.test(path);
