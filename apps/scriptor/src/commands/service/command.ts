import { type Call, EXIT, type Flag, note, say, sayJson, UsageError, write } from "@scriptor/cli-kit";
import { ScriptorError } from "@scriptor/errors";
import { installService, secretsPath, uninstallService } from "@scriptor/service";
import { SERVING_FLAGS } from "@scriptor/speculator";
import { safe } from "@scriptor/terminal";
import type { Menu, Subcommand } from "../../dispatch.js";
import { serviceFor } from "./unit.js";

const action = (
  name: string,
  summary: string,
  run: (call: Call) => Promise<number>,
  flags?: readonly Flag[],
): Subcommand => ({
  name,
  summary,
  load: async () => ({ description: `${summary}.`, flags, run }),
});

export const service: Menu = {
  description: "Runs the speculator as the systemd user unit scriptor.service.",
  groups: {
    Commands: [
      action("print", "Print the unit", print, SERVING_FLAGS),
      action("install", "Write the unit, then enable and start it", install, SERVING_FLAGS),
      action("uninstall", "Stop the service and remove its unit", uninstall),
    ],
  },
};

async function print(call: Call): Promise<number> {
  const { unit, secrets } = await serviceFor(call);
  if (call.json) sayJson({ unit });
  else write(1, unit);
  const names = Object.keys(secrets).join(" and ");
  if (names) note(`The unit reads ${names} from ${secretsPath()}, which scriptor service install writes.`);
  return EXIT.done;
}

async function install(call: Call): Promise<number> {
  const { unit, secrets } = await serviceFor(call);
  if (call.has("listen") && !secrets.SCRIPTOR_TOKEN) {
    throw new UsageError("--listen needs a token, and SCRIPTOR_TOKEN is not set", {
      hint: "Make one with: export SCRIPTOR_TOKEN=$(openssl rand -hex 32)",
    });
  }
  const { path, backup, fault } = await installService(unit, secrets);
  if (backup) note(`The unit that was there is now ${backup}.`);
  if (Object.keys(secrets).length > 0) note(`Its secrets are in ${secretsPath()}, which only you can read.`);
  if (fault) {
    throw new ScriptorError("tool-failed", `wrote ${path}, but ${fault}`, {
      hint: "Once systemd runs for this user, install again.",
    });
  }
  if (call.json) sayJson({ path, backup });
  else
    say([
      `Wrote ${safe(path)}. The speculator runs now, and at each login.`,
      "Follow it with: journalctl --user -fu scriptor",
    ]);
  return EXIT.done;
}

async function uninstall(call: Call): Promise<number> {
  const { path, unit, fault } = await uninstallService();
  if (unit === "foreign")
    throw new ScriptorError("foreign-unit", `Scriptor did not write ${path}, so it is left alone`, {
      hint: "Remove it yourself, if you mean to.",
    });
  if (fault)
    throw new ScriptorError("tool-failed", `removed ${path}, but ${fault}`, {
      hint: "If the speculator still runs, stop it yourself.",
    });
  if (call.json) sayJson({ path, removed: unit === "ours" });
  else say(unit === "ours" ? `Stopped the speculator and removed ${safe(path)}.` : "The service is not installed.");
  return EXIT.done;
}
