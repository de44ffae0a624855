import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import {
  bestEffort,
  exists,
  ignoring,
  makeFolder,
  removeFile,
  replaceFile,
  statePath,
  syncFolder,
} from "@scriptor/disk";
import { isParcelId, openParcel, type Parcel } from "@scriptor/reception";

/** It lies beside a kept patch until that is sent. */
const markerOf = (id: string): string => statePath("unsent", `.${id}.pending`);

/** Writes a patch that could not be sent to a file, and gives its path. */
export function keepUnsent({ id, patch }: Parcel): string {
  const keepIn = (folder: string): string => {
    makeFolder(folder, 0o700);
    replaceFile(join(folder, `${id}.patch`), patch, 0o600);
    syncFolder(folder);
    return join(folder, `${id}.patch`);
  };
  const path =
    ignoring(["EACCES", "EPERM", "EROFS", "ENOSPC", "EDQUOT", "ENOENT", "ENOTDIR", "EEXIST"], () =>
      keepIn(statePath("unsent")),
    ) ?? keepIn(mkdtempSync(join(tmpdir(), "scriptor-unsent-")));
  bestEffort(() => writeFileSync(markerOf(id), ""));
  return path;
}

/** The id under which this very patch was tried before. It may have arrived all the same, and must not land twice. */
export function findUnsent(label: string, patch: Uint8Array): string | undefined {
  const id = basename(label, ".patch");
  if (!isParcelId(id) || !exists(markerOf(id))) return undefined;
  const kept = ignoring(["ENOENT"], () => readFileSync(statePath("unsent", `${id}.patch`)));
  return kept && Buffer.compare(openParcel({ patch: kept }).content, openParcel({ patch }).content) === 0
    ? id
    : undefined;
}

export function markSent(id: string): void {
  bestEffort(() => removeFile(markerOf(id)));
}
