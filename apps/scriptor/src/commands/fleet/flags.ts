import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type Call, type Flag, UsageError } from "@scriptor/cli-kit";
import type { WatchOptions } from "@scriptor/sensor";
import { loadSettings } from "@scriptor/settings";

export const TRAINING_FLAG: Flag = ["--training", "Halve the penalties, for a machine that is meant to run hard"];

export const SENSOR_FLAGS: readonly Flag[] = [
  TRAINING_FLAG,
  ["--sysroot <dir>", "Read proc/ and sys/ under this folder, such as a host's in a container"],
];

export function sensorOptions(call: Call): Pick<WatchOptions, "training" | "sysroot" | "alert"> {
  const sysroot = call.text("sysroot");
  if (sysroot !== undefined && !statSync(sysroot, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`--sysroot ${sysroot} is not a folder`);
  return {
    training: call.has("training"),
    sysroot: sysroot && resolve(sysroot),
    async alert() {
      const { praetor, hooks } = await loadSettings();
      return { commands: praetor.alert, timeout: hooks.timeout };
    },
  };
}
