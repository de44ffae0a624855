export const file = (text, mode = 0o100644) => (text === null ? null : { content: Buffer.from(text), mode });

/** A change from one text to another; null is no file. */
export const change = (path, before, after) => ({ path, before: file(before), after: file(after) });

/** Numbered lines, with some replaced. */
export const lines = (replaced = {}) =>
  Array.from({ length: 20 }, (_, i) => `${replaced[i] ?? `line ${i}`}\n`).join("");
