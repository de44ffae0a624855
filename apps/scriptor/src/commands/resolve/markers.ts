import type { Conflict } from "@scriptor/perfector";

const [FIRST, LAST] = ["<<<<<<< the file", ">>>>>>> the patch"];

/** A conflict as git would write it. */
export function withMarkers({ found, proposed }: Conflict): string[] {
  return [FIRST, ...found, "=======", ...proposed, LAST];
}

export function hasMarkers(text: string): boolean {
  return [FIRST, LAST].some((marker) => text.includes(marker));
}
