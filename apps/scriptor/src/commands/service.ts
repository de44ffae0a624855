import { realpathSync } from "node:fs";
import { type Call, EXIT, note, say, sayJson, write } from "@scriptor/cli-kit";
import { installService, renderUnit, uninstallService } from "@scriptor/service";
import { safe } from "@scriptor/terminal";
import type { Menu, Subcommand } from "../dispatch.js";

const action = (name: string, summary: string, run: (call: Call) => Promise<number>): Subcommand => ({
  name,
  summary,
  load: async () => ({ description: `${summary}.`, run }),
});

export const service: Menu = {
  description: "Runs the speculator as the systemd user unit scriptor.service.",
  groups: {
    Commands: [
      action("print", "Print the unit", print),
      action("install", "Write the unit, then enable and start it", install),
      action("uninstall", "Stop the service and remove its unit", uninstall),
    ],
  },
};

async function unitFor(call: Call): Promise<string> {
  // An inbox from the settings file is left to that file, so that a change there needs no new unit.
  const inbox = call.has("inbox") || process.env.SCRIPTOR_INBOX ? ["--inbox", await call.inbox()] : [];
  return renderUnit([process.execPath, realpathSync(process.argv[1] ?? ""), "speculator", ...inbox]);
}

async function print(call: Call): Promise<number> {
  const unit = await unitFor(call);
  if (call.json) sayJson({ unit });
  else write(1, unit);
  return EXIT.done;
}

async function install(call: Call): Promise<number> {
  const { path, backup, fault } = await installService(await unitFor(call));
  if (backup) note(`The unit that was there is now ${backup}.`);
  if (fault) throw new Error(`wrote ${path}, but ${fault}; once systemd runs for this user, install again`);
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
  if (unit === "foreign") throw new Error(`Scriptor did not write ${path}, so it is left alone`);
  if (fault) throw new Error(`removed ${path}, but ${fault}`);
  if (call.json) sayJson({ path, removed: unit === "ours" });
  else say(unit === "ours" ? `Stopped the speculator and removed ${safe(path)}.` : "The service is not installed.");
  return EXIT.done;
}
