import { accessSync, constants, existsSync, statSync } from "node:fs";
import { ignoring } from "@scriptor/disk";
import { findDaemon, openInbox } from "@scriptor/inbox";
import { findService, isServiceActive } from "@scriptor/service";
import type { Settings } from "@scriptor/settings";
import { foldersUp, shellQuote } from "@scriptor/subprocess";
import { type Finding, ok, problem, warning } from "./finding.js";

export function checkInbox(inbox: string): Finding[] {
  if (!inbox.startsWith("/")) return [ok("inbox", "is remote; it was not contacted")];
  const nearest = foldersUp(inbox).find(existsSync) ?? "/";
  const stats = statSync(nearest);
  if (!stats.isDirectory())
    return [problem("inbox", `${nearest} is not a folder`, "move it away, or set SCRIPTOR_INBOX")];
  if (!ignoring([], () => accessSync(nearest, constants.W_OK) ?? true)) {
    return [problem("inbox", `you cannot write to ${nearest}`, "change its owner or mode, or set SCRIPTOR_INBOX")];
  }
  const daemon = nearest === inbox ? findDaemon(openInbox(inbox)) : undefined;
  return [
    nearest === inbox && stats.mode & 0o077
      ? warning(
          "inbox",
          `${inbox} is open to other users, and patches hold whole files`,
          `unless you share it: chmod 700 ${shellQuote(inbox)}`,
        )
      : ok("inbox", nearest === inbox ? inbox : `${inbox} (made on first use)`),
    daemon
      ? ok("speculator", `is running (pid ${daemon.owner.pid})`)
      : warning("speculator", "is not running, so queued patches wait", "run speculator, or scriptor service install"),
  ];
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
    .filter(([, path]) => !ignoring([], () => statSync(path).isDirectory()))
    .map(([name, path]) =>
      warning("projects", `${name} is listed at ${path}, which is not a folder`, "correct [projects] in config.toml"),
    );
}
