// Whether two edits of one reply are about the same lines.
import type { FilePatch, HunkLine } from "../types.js";

const MAX_COMPARED = 200;

export const isSameFile = (a: FilePatch, b: FilePatch): boolean => a.path === "" || b.path === "" || a.path === b.path;
const linesOf = ({ hunks }: FilePatch): HunkLine[] =>
  hunks.flatMap(({ lines }) => lines).filter(({ text }) => text.trim() !== "");

/** Whether a diff only repeats changes of another: without a place of its own, or at the same places. */
export function isExcerpt(file: FilePatch, other: FilePatch): boolean {
  if (!isSameFile(file, other) || file.hunks.length === 0 || other.path === "" || other.code) return false;
  const changes = (each: FilePatch): string[] =>
    linesOf(each).flatMap(({ kind, text }) => (kind === " " ? [] : kind + text.trim()));
  const known = new Set(changes(other));
  if (!changes(file).every((line) => known.has(line))) return false;
  const places = placesOf(other);
  return file.path === "" || placesOf(file).every((place) => places.some((each) => meet(place, each)));
}

/** A run of changed lines, by what it removes and what stands on either side. */
interface Place {
  above?: string;
  removed: string[];
  below?: string;
}

function placesOf({ hunks }: FilePatch): Place[] {
  return hunks.flatMap(({ lines }) => {
    const places: Place[] = [];
    let [above, place]: [string | undefined, Place | undefined] = [undefined, undefined];
    for (const { kind, text } of lines) {
      if (kind !== " " && !place) {
        place = { above, removed: [] };
        places.push(place);
      }
      if (text.trim() === "") continue;
      if (kind === "-") place?.removed.push(text.trim());
      if (kind !== " ") continue;
      if (place) place.below = text.trim();
      [above, place] = [text.trim(), undefined];
    }
    return places;
  });
}

function meet(a: Place, b: Place): boolean {
  const agree = (x?: string, y?: string): boolean => x === undefined || y === undefined || x === y;
  if (a.removed.length + b.removed.length === 0)
    return agree(a.above, b.above) && agree(a.below, b.below) && (a.above === b.above || a.below === b.below);
  const sharesLine = a.removed.some((line) => line.length > 3 && b.removed.includes(line));
  if (sharesLine && a.removed.join("\n") === b.removed.join("\n"))
    return agree(a.above, b.above) && agree(a.below, b.below);
  return (
    (sharesLine && (agree(a.above, b.above) || agree(a.below, b.below))) ||
    (a.above !== undefined && a.above.length > 3 && a.above === b.above)
  );
}

/** Whether two changes are for the same lines, and the later knows nothing of what the earlier added. */
export function areRivals(earlier: FilePatch, later: FilePatch): boolean {
  if (!isSameFile(earlier, later)) return false;
  if (earlier.action === "create" && later.action === "create") return true;
  const own = linesOf(earlier);
  const old = new Set(own.flatMap(({ kind, text }) => (kind === "+" ? [] : text.trim())));
  const added = new Set(own.flatMap(({ kind, text }) => (kind === "+" && !old.has(text.trim()) ? text.trim() : [])));
  if (linesOf(later).some(({ kind, text }) => kind !== "+" && added.has(text.trim()))) return false;
  const places = placesOf(earlier).slice(0, MAX_COMPARED);
  return placesOf(later).some((place) => places.some((each) => meet(place, each)));
}
