import { keyOf } from "@scriptor/disk";
import { blobId, type FileChange, makePatch, readPatch } from "@scriptor/patch-format";
import type { Arc } from "./types.js";

export interface Proposal {
  /** In base64. */
  patch: string;
  /** The same for the same change, whenever it was made and whatever was said around it. */
  digest: string;
}

/** The agent's edits; or, if it made none, the patch that it printed. Agents that edit often print their diff too. */
export function proposalOf({ settings, onEvent }: Arc, edits: FileChange[], stdout: Buffer): Proposal | undefined {
  const { files: maxFiles, file_mib } = settings.limits;
  const { files, dialect } = readPatch(stdout, { maxFiles, maxUnpackedBytes: file_mib * 2 ** 20 });
  if (edits.length === 0)
    return files.length > 0 || dialect !== null
      ? { patch: stdout.toString("base64"), digest: keyOf(JSON.stringify(files)) }
      : undefined;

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
