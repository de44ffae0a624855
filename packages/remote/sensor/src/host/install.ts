import { rmdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { exists, ignoring, readJson } from "@scriptor/disk";
import { messageOf, withScriptorErrors } from "@scriptor/errors";
import { foldersUp, shellQuote } from "@scriptor/subprocess";
import { sensorFolder } from "../history.js";
import { cron } from "./cron.js";
import type { Manager } from "./manager.js";
import { installPath, launcherPath, putFile, unitFolder } from "./places.js";
import { findResident, startResident, stopResident } from "./resident.js";
import { linger, restartUnit, stopLingering, systemd } from "./systemd.js";

export interface Installation {
  changed: boolean;
  /** What starts the sensor again after a reboot. */
  manager: Manager["name"] | "none";
  path: string;
  warnings: string[];
}

/** What an installation did to its host, besides its own files, for the removal to undo. */
interface Footprint {
  version: 1;
  folders: string[];
  linger: boolean;
}

const MANAGERS = [systemd, cron];
const footprintPath = (): string => installPath("installed.json");

/** Installs `program`, the self-contained sensor, for this user and starts it. What is in place already is left alone. */
export function installSensor(program: Uint8Array, training: boolean): Promise<Installation> {
  return withScriptorErrors(() => install(program, training));
}

async function install(program: Uint8Array, training: boolean): Promise<Installation> {
  const wanted = [installPath(), sensorFolder(), join(unitFolder(), "default.target.wants")];
  const folders = [...new Set(wanted.flatMap((folder) => foldersUp(folder)))].filter((folder) => !exists(folder));
  const footprint = readJson<Footprint>(footprintPath()) ?? { version: 1, folders, linger: false };
  putFile(footprintPath(), JSON.stringify(footprint));

  const isNew = [putFile(installPath("sensor.cjs"), program), putFile(launcherPath(), launcher(training), 0o755)];
  const wasStale = isNew.includes(true) && (await stopResident());
  const { manager, changed, faults } = await enlist();
  const done: Installation = { changed: changed || isNew.includes(true), manager, path: installPath(), warnings: [] };

  if (manager === "systemd") {
    // A sensor that cron or an earlier deployment started would keep the unit's own from running.
    if (wasStale || ((await cron.dismiss()) && (await stopResident()))) await restartUnit();
    const lingering = await linger();
    if (lingering === "enabled") putFile(footprintPath(), JSON.stringify({ ...footprint, linger: true }));
    if (lingering === "refused")
      done.warnings.push(
        "the sensor runs only while you are logged in there, until root runs: loginctl enable-linger USER",
      );
  } else if (!findResident()) {
    await startResident();
    done.changed = true;
  }
  if (manager === "none")
    done.warnings.push(
      `neither systemd nor cron can be used (${faults.join("; ")}), so after a reboot deploy the sensor again`,
    );
  return done;
}

/** Hands the sensor to the first manager that takes it. */
async function enlist(): Promise<Pick<Installation, "manager" | "changed"> & { faults: string[] }> {
  const faults: string[] = [];
  for (const manager of MANAGERS) {
    const fault = await manager.check();
    try {
      if (fault === undefined) return { manager: manager.name, changed: await manager.enlist(launcherPath()), faults };
      faults.push(fault);
    } catch (error) {
      faults.push(messageOf(error));
      await manager.dismiss();
    }
  }
  return { manager: "none", changed: false, faults };
}

/** Neither systemd nor cron has the PATH on which this Node was found, or the session's XDG folders. */
function launcher(training: boolean): string {
  const carried = ["HOME", "XDG_CONFIG_HOME", "XDG_STATE_HOME"].flatMap((name) =>
    process.env[name] ? `export ${name}=${shellQuote(process.env[name])}\n` : [],
  );
  const command = [process.execPath, installPath("sensor.cjs")].map(shellQuote).join(" ");
  return `#!/bin/sh
${carried.join("")}export PATH="$PATH":${shellQuote(dirname(process.execPath))}
exec ${command} "$@"${training ? " --training" : ""}
`;
}

/** Stops the sensor and takes out all that `installSensor` made. True if there was anything. */
export function removeSensor(): Promise<boolean> {
  return withScriptorErrors(() => remove());
}

async function remove(): Promise<boolean> {
  const footprint = readJson<Footprint>(footprintPath());
  let changed = exists(installPath());
  for (const manager of MANAGERS) changed = (await manager.dismiss()) || changed;
  await stopResident();
  if (footprint?.linger) await stopLingering();
  rmSync(installPath(), { recursive: true, force: true });
  // Samples that were there before the deployment are those of a worker, or of a sensor run by hand.
  if (footprint?.folders.includes(sensorFolder())) rmSync(sensorFolder(), { recursive: true, force: true });
  for (const folder of footprint?.folders.toSorted((a, b) => b.length - a.length) ?? [])
    ignoring(["ENOENT", "ENOTEMPTY", "EEXIST", "EBUSY"], () => rmdirSync(folder));
  return changed;
}
