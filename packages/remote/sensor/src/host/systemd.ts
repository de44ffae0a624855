import { dirname, join } from "node:path";
import { exists, removeFile } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { describeFailure, type RunResult, run } from "@scriptor/subprocess";
import type { Manager } from "./manager.js";
import { LAUNCHER, putFile, unitFolder } from "./places.js";

const NAME = "scriptor-sensor.service";

const UNIT = `# Written by \`scriptor praetor deploy-sensor\`, and removed by \`scriptor praetor remove-sensor\`.
[Unit]
Description=Scriptor's sensor, which measures this machine's System Maneuverability

[Service]
ExecStart=/bin/sh %h/${LAUNCHER} run
Restart=always
RestartSec=60
SuccessExitStatus=143
OOMPolicy=continue

[Install]
WantedBy=default.target
`;

const systemctl = (...args: string[]): Promise<RunResult> => run(["systemctl", "--user", ...args], { timeout: 60 });
const loginctl = (...args: string[]): Promise<RunResult> =>
  run(["loginctl", "--no-ask-password", ...args, String(process.getuid?.())], { timeout: 30 });

async function demand(...args: string[]): Promise<void> {
  const result = await systemctl(...args);
  if (!result.ok)
    throw new ScriptorError("tool-failed", `\`systemctl --user ${args.join(" ")}\` ${describeFailure(result)}`, {
      hint: "Check that systemd runs for this user.",
    });
}

export const systemd: Manager = {
  name: "systemd",
  async check(): Promise<string | undefined> {
    const result = await systemctl("show-environment");
    return result.ok ? undefined : `systemctl ${describeFailure(result)}`;
  },
  async enlist(): Promise<boolean> {
    const isNew = putFile(join(unitFolder(), NAME), UNIT);
    if (isNew) await demand("daemon-reload");
    else if ((await systemctl("is-enabled", NAME)).ok && (await systemctl("is-active", NAME)).ok) return false;
    await demand("enable", "--now", NAME);
    return true;
  },
  async dismiss(): Promise<boolean> {
    const path = join(unitFolder(), NAME);
    if (!exists(path)) return false;
    // The files go even if systemd is not there to be told.
    await systemctl("disable", "--now", NAME);
    removeFile(path);
    removeFile(join(dirname(path), "default.target.wants", NAME));
    await systemctl("daemon-reload");
    return true;
  },
};

export const restartUnit = (): Promise<void> => demand("restart", NAME);

/** Unless the user lingers, systemd stops their units when their last session ends. */
export async function linger(): Promise<"already" | "enabled" | "refused"> {
  if ((await loginctl("show-user", "--property=Linger")).output.includes("Linger=yes")) return "already";
  return (await loginctl("enable-linger")).ok ? "enabled" : "refused";
}

export async function stopLingering(): Promise<void> {
  await loginctl("disable-linger");
}
