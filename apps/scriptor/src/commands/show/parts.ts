import { type Patch, readPatch } from "@scriptor/patch-format";
import type { Settings } from "@scriptor/settings";
import { columns, localTime, safeLines } from "@scriptor/terminal";

export const WHOLE_FILES =
  "This patch holds the whole original files, secrets and all;\ncompara --no-base leaves them out.";

export function readWithin(bytes: Uint8Array, { files, file_mib }: Settings["limits"]): Patch {
  return readPatch(bytes, { maxFiles: files, maxUnpackedBytes: file_mib * 2 ** 20 });
}

export const holdsOriginals = ({ files }: Patch): boolean => files.some(({ base }) => base !== undefined);

export function timeOf(time: string | undefined): string | undefined {
  return time === undefined || Number.isNaN(Date.parse(time)) ? undefined : localTime(new Date(time));
}

export function facts(values: Record<string, string | undefined>): string[] {
  const rows = Object.entries(values).flatMap(([name, value]) =>
    (value ? safeLines(value) : []).map((line, i) => [i === 0 ? name : "", line] as const),
  );
  return columns(rows);
}
