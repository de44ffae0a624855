import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { scriptor, startProgram } from "../support/commands.js";
import { noSession } from "../support/confine.js";
import { makeTree, read, writeFiles } from "../support/files.js";
import { testWith } from "../support/tools.js";

testWith("systemd-analyze")("the unit passes systemd-analyze verify, with an awkward inbox too", async () => {
  const { stdout } = await scriptor(["service", "print", "--inbox", join(makeTree(), 'my "100%" $inbox')]);
  for (const line of [
    "Restart=on-failure",
    "RestartSec=5",
    "OOMPolicy=continue",
    "WantedBy=default.target",
    `ExecStart=${process.execPath} `,
    "Environment=PATH=",
  ]) {
    expect(stdout).toContain(line);
  }
  const unit = join(makeTree({ "scriptor.service": stdout }), "scriptor.service");
  const { code, stderr } = await startProgram("systemd-analyze", ["verify", unit]).done;
  expect([code, stderr.includes("scriptor.service")]).toEqual([0, false]);
});

// No systemd runs for the tests. Without one, systemctl still enables and disables units.
testWith("systemctl")(
  "install backs up another's unit and writes ours, which uninstall disables and removes",
  async () => {
    const env = noSession();
    const systemctl = async (...args) => (await startProgram("systemctl", ["--user", ...args], { env }).done).stdout;
    const units = writeFiles(join(process.env.XDG_CONFIG_HOME, "systemd/user"), { "scriptor.service": "Python's\n" });
    for (const _ of [1, 2]) {
      expect(await scriptor(["service", "install"], { env })).toMatchObject({
        code: 3,
        stderr: expect.stringMatching(/wrote .*daemon-reload.*Failed to connect to/s),
      });
    }
    await systemctl("enable", "scriptor");
    expect(await systemctl("is-enabled", "scriptor")).toBe("enabled\n");
    expect((await scriptor(["service", "uninstall"], { env })).stderr).toContain("removed");
    expect(await systemctl("is-enabled", "scriptor")).not.toBe("enabled\n");
    expect([existsSync(join(units, "scriptor.service")), read(units, "scriptor.service.bak")]).toEqual([
      false,
      "Python's\n",
    ]);
  },
);

testWith("systemctl", "systemd-analyze")(
  "a service that listens has its secrets in a private file, not in the unit",
  async () => {
    const flags = ["--listen", "8080", "--rate-limit", "9", "--redis", "redis://me:hun%22ter2@127.0.0.1:1/3?prefix=p"];
    const install = (more = {}) => scriptor(["service", "install", ...flags], { env: { ...noSession(), ...more } });
    expect(await install()).toMatchObject({ code: 2, stderr: expect.stringContaining("SCRIPTOR_TOKEN") });
    await install({ SCRIPTOR_TOKEN: "to$ken" });
    // The token is known from then on.
    expect((await install()).stderr).toContain("wrote");

    const [path, secrets] = ["systemd/user/scriptor.service", "scriptor/service.env"].map((name) =>
      join(process.env.XDG_CONFIG_HOME, name),
    );
    expect(read(path)).toBe((await scriptor(["service", "print", ...flags])).stdout);
    expect(read(path)).toContain(`--redis "redis://me@127.0.0.1:1/3?prefix=p" --listen 8080 --rate-limit 9\n`);
    expect(read(path)).toContain(`EnvironmentFile=-${secrets}\n`);
    expect(read(path)).not.toMatch(/ter2|ken/);
    expect([read(secrets), statSync(secrets).mode & 0o777]).toEqual([
      'SCRIPTOR_TOKEN="to\\$ken"\nSCRIPTOR_REDIS_PASSWORD="hun\\"ter2"\n',
      0o600,
    ]);
    expect((await startProgram("systemd-analyze", ["verify", path]).done).stderr).not.toContain("scriptor.service");
    await scriptor(["service", "uninstall"], { env: noSession() });
    expect(existsSync(secrets)).toBe(false);
  },
);
