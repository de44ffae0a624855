import { keyOf } from "@scriptor/disk";
import { hasCode, messageOf } from "@scriptor/errors";
import { blobId, type FileChange, makePatch, readPatch } from "@scriptor/patch-format";
import type { Arc } from "./types.js";
import type { Workshop } from "./workshop.js";

export interface Proposal {
  /** In base64. */
  patch: string;
  /** The same for the same change, whenever it was made and whatever was said around it. */
  digest: string;
  /** It was over a limit, so `patch` is empty. */
  isTooLarge?: boolean;
}

const STARTS_A_PATCH = /^(\+\+\+ \S|@@[ \r\n]|diff --git |<{5,} ?SEARCH|\*\*\* Begin Patch|--- (target|project): )/m;

/** The agent's edits; or, if it made none, the patch that it printed. Agents that edit often print their diff too. */
export async function proposalOf(arc: Arc, workshop: Workshop, stdout: Buffer): Promise<Proposal | undefined> {
  try {
    return choose(arc, await workshop.changes(), stdout);
  } catch (error) {
    if (!hasCode(error, "too-large")) throw error;
    // It gets its verdict all the same, from which the agent can mend it.
    arc.onEvent?.({ type: "warning", message: messageOf(error) });
    return { patch: "", digest: keyOf(messageOf(error)), isTooLarge: true };
  }
}

function choose({ settings, onEvent }: Arc, edits: FileChange[], stdout: Buffer): Proposal | undefined {
  const { files: maxFiles, file_mib } = settings.limits;
  const { files, problems } = readPatch(stdout, { maxFiles, maxUnpackedBytes: file_mib * 2 ** 20 });
  if (edits.length === 0) {
    // A patch that cannot be read still gets its verdict, from which the agent can mend it.
    if (files.length === 0 && !STARTS_A_PATCH.test(stdout.toString())) return undefined;
    const change = problems.length > 0 ? stdout.toString() : JSON.stringify(files);
    return { patch: stdout.toString("base64"), digest: keyOf(change) };
  }

  const unedited = files.find((file) => !edits.some(({ path }) => path === file.path));
  if (unedited) {
    const message = `the agent edited files, so the patch of ${unedited.path} that it also printed is left out`;
    onEvent?.({ type: "warning", message });
  }
  const states = edits.map(({ path, before, after }) => [
    path,
    ...[before, after].map((state) => state && [state.mode, blobId(state.content)]),
  ]);
  const patch = makePatch(edits, { maxBytes: settings.limits.patch_mib * 2 ** 20 });
  return { patch: patch.toString("base64"), digest: keyOf(JSON.stringify(states)) };
}
