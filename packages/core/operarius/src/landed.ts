// What the record says of the patches that have landed in a project.
import { ScriptorError } from "@scriptor/errors";
import { listVerdicts, locatePatch, readAttachment, type Verdict } from "@scriptor/inbox";
import { type FileChange, readPatch } from "@scriptor/patch-format";
import { planPatch } from "@scriptor/perfector";

/** The patches that have landed and have not been undone, newest first. Undoings themselves do not count. */
export function listStanding(inbox: string, root: string): Verdict[] {
  const undone = new Set<string>();
  const standing: Verdict[] = [];
  for (const verdict of listVerdicts(inbox, ["applied"])) {
    if (verdict.root !== root || undone.has(verdict.id)) continue;
    if (verdict.undoes === undefined) standing.push(verdict);
    else undone.add(verdict.undoes);
  }
  return standing;
}

/** What a patch did to the tree, formatting and all. Empty if it changed nothing. */
export async function readLanded(inbox: string, { id, root }: Pick<Verdict, "id" | "root">): Promise<FileChange[]> {
  const located = locatePatch(inbox, id, ["applied"]);
  const bytes = located && readAttachment(inbox, located, "landed");
  return bytes && root ? changesIn(bytes, root) : [];
}

/** Both sides of each file of a patch that carries its originals. */
export async function changesIn(bytes: Uint8Array, root: string): Promise<FileChange[]> {
  const patch = readPatch(bytes);
  const originals = new Map(
    patch.files.flatMap(({ path, oldPath = path, base, oldMode = 0o100644 }) =>
      base ? [[oldPath, { content: base, mode: oldMode }]] : [],
    ),
  );
  const plan = await planPatch(patch, (path) => originals.get(path) ?? null, { root, force: true });
  if (!plan.ok || !patch.sealed)
    throw new ScriptorError("damaged-record", "the record of what landed is damaged", {
      hint: "Take the change out by hand.",
    });
  return plan.changes;
}
