import { join } from "node:path";
import { findText } from "@scriptor/disk";
import { loadSettings, PROJECT_FILE, type Settings, SettingsError } from "@scriptor/settings";

export type Limits = Settings["limits"];

export const MIB = 2 ** 20;

export const overLimit = ({ patch_mib }: Limits): string => `the patch is over ${patch_mib} MiB (limits.patch_mib)`;

/** The limits that a sender goes by. Settings that are broken are for the project's verdict to report. */
export async function limitsFor(root: string): Promise<Limits> {
  // Checking a settings file takes a good part of a sender's time.
  const hasOwn = findText(join(root, PROJECT_FILE))?.includes("limits");
  const settings = await loadSettings(hasOwn ? root : undefined).catch((error) =>
    error instanceof SettingsError ? loadSettings() : Promise.reject(error),
  );
  return settings.limits;
}
