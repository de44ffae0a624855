import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { type Call, type Command, EXIT, type Flag, note, say, sayJson, UsageError, warn } from "@scriptor/cli-kit";
import { deploySensor, type Host, isTarget, withdrawSensor } from "@scriptor/praetor";
import { safe } from "@scriptor/terminal";
import { TRAINING_FLAG } from "./flags.js";

const SSH_FLAGS: readonly Flag[] = [
  ["-k, --key <file>", "Log in with this private key"],
  ["-p, --port <n>", "The host's ssh port"],
];

const KEPT_BY = { systemd: "as a systemd user unit", cron: "kept up by cron", none: "until the next reboot" };

/** The bundle puts it beside this module. */
const readProgram = (): string => readFileSync(new URL("sensor.cjs", import.meta.url), "utf8");

export const deploy: Command = {
  args: "<user@host>",
  description:
    "Installs the sensor on a host through your ssh, and starts it under systemd, or else cron.\n" +
    "The host needs Node 20 or later, and no internet. Running it again changes nothing.",
  flags: [...SSH_FLAGS, TRAINING_FLAG],
  async run(call: Call): Promise<number> {
    const host = hostOf(call);
    // A spinner would draw over what ssh asks on the terminal.
    note(`connecting to ${host.target}`);
    const done = await deploySensor(host, {
      program: readProgram(),
      training: call.has("training"),
      signal: call.signal(),
    });
    for (const warning of done.warnings) warn(`${host.target}: ${warning}`);
    if (call.json) sayJson({ version: 1, host: host.target, ...done });
    else if (!done.changed)
      say(`The sensor already runs on ${host.target}, ${KEPT_BY[done.manager]}. Nothing was changed.`);
    else
      say([
        `The sensor runs on ${host.target}, ${KEPT_BY[done.manager]}, from ${safe(done.path)}.`,
        "See its scores with: scriptor praetor status",
      ]);
    return EXIT.done;
  },
};

export const remove: Command = {
  args: "<user@host>",
  description: "Stops the sensor on a host, and takes out all that deploy-sensor put there, with its samples.",
  flags: SSH_FLAGS,
  async run(call: Call): Promise<number> {
    const host = hostOf(call);
    note(`connecting to ${host.target}`);
    const changed = await withdrawSensor(host, { program: readProgram(), signal: call.signal() });
    if (call.json) sayJson({ version: 1, host: host.target, changed });
    else
      say(changed ? `Removed the sensor from ${host.target}.` : `${host.target} has no sensor. Nothing was changed.`);
    return EXIT.done;
  },
};

function hostOf(call: Call): Host {
  const [target = "", port, given] = [call.args[0], call.text("port"), call.text("key")];
  if (!isTarget(target) || /^([^@]*@)?[^:@]+:\d*$/.test(target))
    throw new UsageError(`"${target}" is not USER@HOST or a host's name; give a port with --port N`);
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) >= 1 && Number(port) <= 65_535))
    throw new UsageError(`--port must be a whole number from 1 to 65535, not "${port}"`);
  const key = given === undefined ? undefined : resolve(given.replace(/^~(?=\/)/, homedir));
  if (key !== undefined && !statSync(key, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`--key ${given} is not a file`);
  return { target, ...(key !== undefined && { key }), ...(port !== undefined && { port: Number(port) }) };
}
