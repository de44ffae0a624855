import { idFor, type Terms, type Verdict } from "@scriptor/inbox";
import { loadSettings } from "@scriptor/settings";
import { openRoot } from "./apply-patch.js";
import { buildManifest } from "./journal/manifest.js";
import { writeTree } from "./journal/write.js";
import { withProject } from "./project.js";
import { readWithin, tooLarge } from "./queue/admit.js";
import { type Draft, isWritten } from "./stages/draft.js";
import { prepare } from "./stages/prepare.js";
import type { Job, RunOptions } from "./types.js";

/** A patch as it would land: planned, formatted and checked for syntax. */
export interface Preview {
  /** `planned`, `unchanged` or `rejected`. */
  verdict: Verdict;
  /** The files that would change. */
  paths: string[];
  /** Makes the change in a copy of the project. False if the copy's files are not those that it was planned against. */
  writeTo(copy: string): boolean;
}

/** Gives `use` a patch's preview. The project is locked meanwhile, so a copy made there holds no patch under test. */
export async function previewPatch<T>(
  patch: Uint8Array | string,
  options: RunOptions & Terms & { root: string; label?: string },
  use: (preview: Preview) => T | Promise<T>,
): Promise<T> {
  const root = openRoot(options.root);
  const settings = await loadSettings(root);
  const barred = tooLarge(Buffer.byteLength(patch), settings);
  const job: Job = {
    id: idFor(options.label ?? "patch"),
    patch: readWithin(barred ? "" : patch, settings),
    terms: options,
    submitted: new Date().toISOString(),
    barred,
  };
  return withProject(root, options, async (key) => {
    const { signal, onEvent } = options;
    const [draft] = (await prepare({ signal, onEvent, root, key, inbox: null, settings }, [job])) as [Draft];
    return use({
      verdict: isWritten(draft) ? { ...draft.verdict, status: "planned", message: "the patch fits" } : draft.verdict,
      paths: draft.changes.map(({ path }) => path),
      writeTo: (copy) => writeTree(copy, buildManifest(copy, draft.changes)),
    });
  });
}
