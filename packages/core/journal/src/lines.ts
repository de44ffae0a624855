import type { LineEdit } from "@scriptor/patch-format";

export const isSame = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;
export const textOf = (content: Uint8Array): string => Buffer.from(content).toString("latin1");
export const linesOf = (content: Uint8Array): string[] => textOf(content).split(/(?<=\n)/);

/** `from`, with only these of the edits that lead to `to`. */
export function applyEdits(from: string[], to: string[], edits: LineEdit[]): Uint8Array {
  const parts = edits.flatMap(({ oldStart, newStart, newEnd }, i) => [
    from.slice(edits[i - 1]?.oldEnd ?? 0, oldStart).join(""),
    to.slice(newStart, newEnd).join(""),
  ]);
  return Buffer.from(parts.join("") + from.slice(edits.at(-1)?.oldEnd ?? 0).join(""), "latin1");
}
