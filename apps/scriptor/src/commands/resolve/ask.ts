import { isDeepStrictEqual } from "node:util";
import { paintFor } from "@scriptor/cli-kit";
import type { FileChange } from "@scriptor/patch-format";
import type { Conflict, Resolution } from "@scriptor/perfector";
import { editLines } from "./edit.js";
import { hasMarkers, withMarkers } from "./markers.js";
import { renderPanes } from "./panes.js";
import { previewOf } from "./preview.js";
import type { Screen } from "./screen.js";

/** The changes that the patch makes with its conflicts settled so. Undefined if one is left without an answer. */
export type Planner = (settle: (conflict: Conflict) => Resolution | undefined) => Promise<FileChange[] | undefined>;

interface Answer {
  conflict: Conflict;
  resolution: Resolution;
}

const CHOICES: Record<string, Resolution> = { f: "file", p: "patch", b: "both" };
const KEYS = { f: "keep the file's", p: "take the patch's", b: "both", e: "edit" };
const BACK = { u: "go back" };

/** Asks about each conflict, then shows the result. Undefined when the user quits. */
export async function askAll(
  screen: Screen,
  id: string,
  total: number,
  plan: Planner,
): Promise<FileChange[] | undefined> {
  const answers: Answer[] = [];
  for (;;) {
    const { changes, open } = await replay(plan, answers);
    const number = answers.length + 1;
    const title = `${id}: conflict ${number} of ${Math.max(number, total)}`;
    const choice = open ? await ask(screen, open, title, number > 1) : await confirm(screen, id, changes ?? []);
    if (choice === undefined) return undefined;
    if (choice === "back") answers.pop();
    else if (choice !== "land") answers.push(choice);
    // Nothing holds the files while the user looks, and what was not shown must not land.
    else if (isDeepStrictEqual(changes, (await replay(plan, answers)).changes)) return changes;
  }
}

/** Plans with the answers so far. Those to a conflict that has changed meanwhile are dropped. */
async function replay(plan: Planner, answers: Answer[]): Promise<{ changes?: FileChange[]; open?: Conflict }> {
  let [used, open]: [number, Conflict?] = [0];
  const changes = await plan((conflict) => {
    if (!open && isDeepStrictEqual(answers[used]?.conflict, conflict)) return answers[used++]?.resolution;
    open ??= conflict;
    return undefined;
  });
  answers.length = used;
  return { changes, open };
}

async function ask(
  screen: Screen,
  conflict: Conflict,
  title: string,
  canGoBack: boolean,
): Promise<Answer | "back" | undefined> {
  const page = {
    title: `${title}, in ${conflict.path}`,
    rows: (width: number) => renderPanes(conflict, width, paintFor(2)),
    keys: canGoBack ? { ...KEYS, ...BACK } : KEYS,
  };
  let [lines, remark] = [withMarkers(conflict), ""];
  for (;;) {
    const key = await screen.choose({ ...page, remark });
    if (key === undefined || key === "u") return key && "back";
    const resolution = CHOICES[key] ?? screen.lend(() => editLines(conflict.path, lines));
    if (resolution && !hasMarkers(String(resolution))) return { conflict, resolution };
    if (Array.isArray(resolution)) lines = resolution;
    remark = resolution
      ? "Conflict markers are left in your edit. Press e to go on with it."
      : "The editor failed; check $EDITOR.";
  }
}

async function confirm(screen: Screen, id: string, changes: FileChange[]): Promise<"land" | "back" | undefined> {
  const rows = previewOf(changes, paintFor(2));
  const key = await screen.choose({ title: `${id}: preview`, rows, keys: { y: "land it (or Enter)", ...BACK } });
  return key === undefined ? undefined : key === "y" ? "land" : "back";
}
