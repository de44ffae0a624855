/** Stands for the newest patch, wherever an id is asked for. */
export const LAST = "last";

const nameIn = (id: string): string => id.replace(/^\d{8}-\d{6}-/, "");

/** Ways in which typed text may fit an id, the closest first. */
const FITS: ((id: string, typed: string) => boolean)[] = [
  (id, typed) => id === typed || id === typed.replace(/\.(patch|diff)$/, ""),
  (id, typed) => id.startsWith(typed),
  (id, typed) => nameIn(id) === typed,
  (id, typed) => id.includes(typed),
];

/** Those whose id fits best. So "guide" is …-guide, also beside …-guide-2. */
export function matchIds<T extends { id: string }>(patches: readonly T[], typed: string): T[] {
  const matches = typed === "" ? [] : FITS.map((fits) => patches.filter(({ id }) => fits(id, typed)));
  return matches.find(({ length }) => length > 0) ?? [];
}
