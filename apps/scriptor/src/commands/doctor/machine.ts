import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bestEffort, exists, findEntries, findStats, removeFile, statePath } from "@scriptor/disk";
import { hasCode, messageOf } from "@scriptor/errors";
import { findDaemon, openInbox } from "@scriptor/inbox";
import { findService, isServiceActive } from "@scriptor/service";
import type { Settings } from "@scriptor/settings";
import { foldersUp, shellQuote } from "@scriptor/subprocess";
import { type Finding, ok, problem, warning } from "./finding.js";

export function checkInbox(inbox: string): Finding[] {
  if (!inbox.startsWith("/")) return [ok("inbox", "is remote; it was not contacted")];
  const fault = whyUnwritable(inbox);
  if (fault) return [problem("inbox", fault, "make it a folder that you can write to, or set SCRIPTOR_INBOX")];
  const stats = findStats(inbox);
  const daemon = stats ? findDaemon(openInbox(inbox)) : undefined;
  return [
    stats && stats.mode & 0o077
      ? warning(
          "inbox",
          `${inbox} is open to other users, and patches hold whole files`,
          `unless you share it: chmod 700 ${shellQuote(inbox)}`,
        )
      : ok("inbox", stats ? inbox : `${inbox} (made on first use)`),
    daemon
      ? ok("speculator", `is running (pid ${daemon.owner.pid})`)
      : warning("speculator", "is not running, so queued patches wait", "run speculator, or scriptor service install"),
  ];
}

/** Without its journal there, no patch is written. */
export function checkState(): Finding {
  const inside = findEntries(statePath()).filter((entry) => entry.isDirectory());
  const fault = [statePath(), ...inside.map(({ name }) => statePath(name))].map(whyUnwritable).find(Boolean);
  return fault
    ? problem(
        "state",
        `${fault}, so no patch can land`,
        "make it a folder that you can write to, or set XDG_STATE_HOME",
      )
    : ok("state", statePath());
}

/** It really writes, since permissions do not tell of a full disk or a read-only mount. */
function whyUnwritable(folder: string): string | undefined {
  const nearest = foldersUp(folder).find(exists) ?? "/";
  if (!findStats(nearest)?.isDirectory()) return `${nearest} is not a folder`;
  const probe = join(nearest, `.scriptor-doctor-${process.pid}`);
  try {
    writeFileSync(probe, "\n");
    return undefined;
  } catch (error) {
    if (!hasCode(error)) throw error;
    return `you cannot write to ${nearest} (${messageOf(error).split(",")[0]})`;
  } finally {
    bestEffort(() => removeFile(probe));
  }
}

export async function checkService(): Promise<Finding> {
  const { path, unit } = findService();
  if (unit === "none")
    return ok("service", "is not installed; scriptor service install starts the speculator at login");
  if (unit === "foreign")
    return warning(
      "service",
      `${path} was not written by this Scriptor`,
      "scriptor service install backs it up and replaces it",
    );
  return (await isServiceActive())
    ? ok("service", `is active (${path})`)
    : warning(
        "service",
        "is installed, but not active",
        "systemctl --user start scriptor; see journalctl --user -u scriptor",
      );
}

export function checkProjects({ projects }: Settings): Finding[] {
  return Object.entries(projects)
    .filter(([, path]) => !findStats(path)?.isDirectory())
    .map(([name, path]) =>
      warning("projects", `${name} is listed at ${path}, which is not a folder`, "correct [projects] in config.toml"),
    );
}
