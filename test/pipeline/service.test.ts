import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scriptor, startProgram } from "../support/commands.js";
import { makeTree, read, writeFiles } from "../support/files.js";
import { testWith } from "../support/tools.js";

testWith("systemd-analyze")("the unit passes systemd-analyze verify, with an awkward inbox too", async () => {
  const { stdout } = await scriptor(["service", "print", "--inbox", join(makeTree(), 'my "100%" $inbox')]);
  for (const line of [
    "Restart=on-failure",
    "RestartSec=5",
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

// No systemd runs where the tests do, so a stand-in records the calls of systemctl.
test("install backs up another's unit, then reloads, enables and starts; uninstall removes ours", async () => {
  const tools = makeTree({ systemctl: '#!/bin/sh\necho "$@" >> "$0.calls"\n' });
  const env = { PATH: `${tools}:${process.env.PATH}` };
  const units = writeFiles(join(process.env.XDG_CONFIG_HOME, "systemd/user"), { "scriptor.service": "Python's\n" });
  for (const _ of [1, 2]) expect((await scriptor(["service", "install"], { env })).code).toBe(0);
  expect(read(tools, "systemctl.calls")).toMatch(/^--user daemon-reload\n--user enable --now scriptor.service\n/);
  expect(read(units, "scriptor.service")).toContain("speculator");
  expect((await scriptor(["service", "uninstall"], { env })).code).toBe(0);
  expect([readdirSync(units), read(units, "scriptor.service.bak")]).toEqual([["scriptor.service.bak"], "Python's\n"]);
});
