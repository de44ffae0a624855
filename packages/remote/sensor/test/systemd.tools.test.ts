import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { startProgram } from "../../../../test/support/commands.js";
import { noSession } from "../../../../test/support/confine.js";
import { testWith } from "../../../../test/support/tools.js";
import { systemd } from "../src/host/systemd.js";

testWith("systemctl", "systemd-analyze")(
  "the sensor's unit is valid, and goes again without a running systemd",
  async () => {
    for (const [name, value] of Object.entries(noSession())) vi.stubEnv(name, value);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await systemd.check()).toContain("Failed to connect");
    await expect(systemd.enlist("")).rejects.toThrow("daemon-reload");
    const unit = join(process.env.XDG_CONFIG_HOME, "systemd/user/scriptor-sensor.service");
    expect(await startProgram("systemd-analyze", ["verify", unit]).done).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining("scriptor"),
    });
    expect([await systemd.dismiss(), existsSync(unit), await systemd.dismiss()]).toEqual([true, false, false]);
  },
);
