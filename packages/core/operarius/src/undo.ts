import { ignoring, parseJson } from "@scriptor/disk";
import { ScriptorError, withScriptorErrors } from "@scriptor/errors";
import { locatePatch, readAttachment, type Terms, type Verdict, verdictOf } from "@scriptor/inbox";
import { LINK_MODE, readState, statInside } from "@scriptor/journal";
import { type FileChange, makePatch } from "@scriptor/patch-format";
import { mergeContents } from "@scriptor/perfector";
import { applyPatch } from "./apply-patch.js";
import { changesIn, listStanding } from "./landed.js";
import { type InboxOptions, inboxFor, openRoot, setUp } from "./project.js";

export interface UndoOptions extends InboxOptions {
  /** False skips the tests. */
  test?: boolean;
  /** The undoing has a remote sender's rights. */
  remote?: boolean;
  /** Globs of paths that it may not touch. */
  protect?: string[];
  via?: string;
}

/** The latest patch that landed in a project, or `among` these ids, and has not been undone. Undoings themselves do not count. */
export function findLastLanded(
  root: string,
  options: InboxOptions & { among?: ReadonlySet<string> } = {},
): Promise<Verdict | undefined> {
  return withScriptorErrors(async () =>
    listStanding(await inboxFor(options), openRoot(root)).find(
      ({ id, status }) => status === "applied" && (options.among?.has(id) ?? true),
    ),
  );
}

/** Takes a landed patch out again, formatting and all, as a new patch through the pipeline. Later edits stay. */
export function undoPatch(id: string, options: UndoOptions = {}): Promise<Verdict> {
  return withScriptorErrors(() => undo(id, options));
}

async function undo(id: string, options: UndoOptions): Promise<Verdict> {
  const inbox = await inboxFor(options);
  const located = locatePatch(inbox, id, ["applied"]);
  const landed = located && readAttachment(inbox, located, "landed");
  const { root, description, files = [] }: Partial<Verdict> = located ? verdictOf(inbox, located) : {};
  if (!located || !landed || !root)
    throw new ScriptorError("nothing-to-undo", `${id} has not changed any file, so there is nothing to undo`, {
      hint: "`scriptor log` shows which patches landed.",
    });
  const reversed = (await changesIn(landed, root)).map(({ path, before, after }) => ({
    path,
    before: after,
    after: before,
  }));
  for (const { action, path, oldPath } of files) if (action === "rename") carryEdits(root, reversed, path, oldPath);
  const { modes } = parseJson<Pick<Terms, "modes">>(readAttachment(inbox, located, "modes")?.toString()) ?? {};
  const about = { force: true, message: `Undo ${id}${description ? `: ${description}` : ""}` };
  const { settings } = await setUp(openRoot(root), { root, inbox });
  const maxBytes = settings.limits.patch_mib * 2 ** 20;
  // A small patch to a large file may land, so it must come out again, by its context alone.
  const patch =
    ignoring(["too-large"], () => makePatch(reversed, { ...about, maxBytes })) ??
    makePatch(reversed, { ...about, base: false });
  // Formatting would keep the old bytes from coming back.
  return applyPatch(patch, {
    via: "undo",
    ...options,
    root,
    inbox,
    label: "undo",
    format: false,
    undoes: id,
    modes: fitting(modes),
  });
}

/** An envelope holds 64 KiB. */
function fitting(modes: Terms["modes"]): Terms["modes"] {
  let room = 32_768;
  const fits = ([path]: [string, number]): boolean => {
    room -= Buffer.byteLength(JSON.stringify(path)) + 6;
    return room > 0;
  };
  return modes && Object.fromEntries(Object.entries(modes).filter(fits));
}

/** Edits to a file since its renaming go back with it to its old name. */
function carryEdits(root: string, reversed: FileChange[], path: string, oldPath: string | undefined): void {
  const [leaving, returning] = [path, oldPath].map((name) => reversed.find((change) => change.path === name));
  if (!leaving?.before || leaving.after || !returning?.after || returning.before) return;
  const current = statInside(root, path)?.isFile() ? readState(root, path) : null;
  if (!current || leaving.before.mode === LINK_MODE) return;
  const content = mergeContents(leaving.before.content, current.content, returning.after.content);
  if (!content) return;
  returning.after = { content, mode: current.mode === leaving.before.mode ? returning.after.mode : current.mode };
  leaving.before = current;
}
