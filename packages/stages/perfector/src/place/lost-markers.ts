import type { Edit } from "../document.js";
import type { Outcome } from "./outcome.js";
import type { Shape } from "./shape.js";
import { isBlank, squeeze, type Views } from "./view.js";

const LOST: Outcome = {
  kind: "conflict",
  why: 'a line among its added ones is not in the file, and may have lost its "+"',
};

/** Context that the file lacks is passed over, except in the midst of added lines: there it is one of them. */
export function keepLostMarkers(views: Views, shape: Shape, outcome: Outcome): Outcome {
  if (outcome.kind !== "placed" || outcome.edits.length !== shape.groups.length) return outcome;
  if (outcome.method !== "fuzzy" && outcome.method !== "whitespace") return outcome;
  const edits: Edit[] = [];
  for (const [index, group] of shape.groups.entries()) {
    const [edit, next] = [outcome.edits[index] as Edit, shape.groups[index + 1]];
    const after = shape.old.slice(group.end, next?.start);
    const isEnclosed =
      group.added.length > 0 && next && next.start === next.end && outcome.edits[index + 1]?.start === edit.end;
    if (isEnclosed && !after.every(isBlank)) return LOST;
    const [following = ""] = after;
    const opened = depthOf(group.added) - depthOf(shape.old.slice(group.start, group.end));
    const isMissing = !views
      .squeezed()
      .keys.slice(edit.end, edit.end + 4)
      .includes(squeeze(following));
    if (opened > 0 && isMissing && depthOf([following]) < 0 && depthOf([views.lines[edit.end] ?? ""]) >= 0) return LOST;
    edits.push(isEnclosed ? { ...edit, lines: [...edit.lines, ...after] } : edit);
  }
  return { ...outcome, edits };
}

/** How many more brackets these lines open than they close. */
function depthOf(lines: string[]): number {
  const text = lines.join("");
  return (text.match(/[([{]/g)?.length ?? 0) - (text.match(/[)\]}]/g)?.length ?? 0);
}
