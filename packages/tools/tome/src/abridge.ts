import type { Change, FileDiff } from "./story.js";

const SHOWN = { landed: 400, rejected: 60, output: 20, characters: 1000 };

export const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).toWellFormed()}…` : text;

/** Cuts diffs and test output down to what a person would read. */
export function abridge(change: Change): Change {
  return {
    ...change,
    files: change.files.map((file) => cut(file, SHOWN.landed)),
    attempts: change.attempts.map((attempt) => ({
      ...attempt,
      files: attempt.files.map((file) => cut(file, SHOWN.rejected)),
      output: attempt.output
        ?.split("\n")
        .slice(-SHOWN.output)
        .map((line) => shorten(line, SHOWN.characters))
        .join("\n"),
    })),
  };
}

function cut(file: FileDiff, most: number): FileDiff {
  let [room, omitted] = [most, file.omitted];
  const hunks = file.hunks.flatMap(({ start, lines }) => {
    const kept = lines.slice(0, room).map(({ kind, text }) => ({ kind, text: shorten(text, SHOWN.characters) }));
    omitted += lines.length - kept.length;
    room -= kept.length;
    return kept.length > 0 ? [{ start, lines: kept }] : [];
  });
  return { ...file, hunks, omitted };
}
