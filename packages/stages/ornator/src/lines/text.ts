/** Contents as lines, one character for each byte, so that any encoding comes back as it was. */
export interface Text {
  bom: string;
  /** Without their ends. The last is empty if the contents end with a line end. */
  lines: string[];
  ends: string[];
}

/** The positions from `start` up to, but without, `end`. */
export interface Span {
  start: number;
  end: number;
}

const BOM = "\xef\xbb\xbf";

export function readLines(content: Uint8Array): Text {
  const text = Buffer.from(content).toString("latin1");
  const bom = text.startsWith(BOM) ? BOM : "";
  return { bom, lines: text.slice(bom.length).split(/\r?\n/), ends: text.match(/\r?\n/g) ?? [] };
}

export const isBlank = (line: string): boolean => /^[ \t\f]*$/.test(line);

export const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";

export const isSame = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;

export const positionsIn = ({ start, end }: Span): number[] => Array.from({ length: end - start }, (_, i) => start + i);

/** Of values that are equally common, the first. */
export function mostCommon(values: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
