import { keyOf } from "@scriptor/disk";
import { blobId, type FileChange, makePatch, readPatch } from "@scriptor/patch-format";
import type { Arc } from "./types.js";

export interface Proposal {
  /** In base64. */
  patch: string;
  /** The same for the same change, whenever it was made and whatever was said around it. */
  digest: string;
}

const STARTS_A_PATCH = /^(\+\+\+ \S|@@[ \r\n]|diff --git |<{5,} ?SEARCH|\*\*\* Begin Patch|--- (target|project): )/m;

/** The agent's edits; or, if it made none, the patch that it printed. Agents that edit often print their diff too. */
export function proposalOf({ settings, onEvent }: Arc, edits: FileChange[], stdout: Buffer): Proposal | undefined {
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
  return { patch: makePatch(edits).toString("base64"), digest: keyOf(JSON.stringify(states)) };
}
