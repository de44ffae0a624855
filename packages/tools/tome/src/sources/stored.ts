import { locatePatch, type Place, readPatchFile } from "@scriptor/inbox";
import { type Patch, readPatch } from "@scriptor/patch-format";

const MAX_BYTES = 2 ** 26;

/** A patch as its author sent it. A rejected one may be anything, so it is read within limits. */
export function readStored(inbox: string, id: string, place: Place): Patch | undefined {
  const located = locatePatch(inbox, id, [place]);
  const bytes = located && readPatchFile(located.path, MAX_BYTES)?.bytes;
  return bytes && readPatch(bytes, { maxUnpackedBytes: MAX_BYTES });
}
