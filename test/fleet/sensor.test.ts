import { join } from "node:path";
import { expect, test } from "vitest";
import { scriptor } from "../support/commands.js";
import { makeTree, read, writeUserSettings } from "../support/files.js";
import { machine } from "./support.js";

const sensor = (...flags) => scriptor(["praetor", "sensor", "--once", ...flags]);

test("scores this machine, and status shows the sample", async () => {
  const { sm, penalties } = (await sensor("--json")).json();
  expect(
    Math.abs(
      sm -
        Math.max(
          0,
          Object.values(penalties).reduce((left, penalty) => left - penalty, 100),
        ),
    ),
  ).toBeLessThan(0.51);
  expect((await scriptor(["praetor", "status", "--json"])).json().nodes).toMatchObject([{ kind: "sensor", sm }]);
});

test("shows what is unknown, halves penalties in training, and alerts once", async () => {
  const sysroot = makeTree({
    ...machine({ cpu: 100, degrees: 95 }),
    "sys/class/drm/card0/device/gpu_busy_percent": "60",
  });
  const log = join(sysroot, "log");
  writeUserSettings(`[praetor]\nalert = ["cat >> ${log}"]\n`);
  expect((await sensor("--sysroot", sysroot)).stdout).toMatch(/Maneuverability: 12 of 100.*Memory +unknown +0\.0/s);
  await sensor("--sysroot", sysroot);
  expect(JSON.parse(read(log)).sm).toBe(12);
  expect((await sensor("--sysroot", sysroot, "--training", "--load", "4", "--json")).json()).toMatchObject({
    sm: 56,
    am: 14,
  });
});
