import { expect, test } from "vitest";
import { makeTree, writeFiles } from "../../../../test/support/files.js";
import { runReadmeExample } from "../../../../test/support/readme.js";
import { openMeter, scoreOf } from "../src/index.js";
import { askNvidia } from "../src/nvidia.js";
import { wasKilledRecently } from "../src/oom.js";

test.each([
  ["cpu", 0.5, 15],
  ["runqueue", 1, 0],
  ["runqueue", 2, 35],
  ["gpu", 1, 30],
  ["iowait", 0.25, 5],
  ["memory", 0.8, 0],
  ["memory", 0.9, 5],
  ["memory", 1, 10],
  ["swap", 0.8, 0],
  ["swap", 0.9, 4.5],
  ["temperature", 70, 0],
  ["temperature", 80, 16],
  ["temperature", 110, 40],
  ["oom", true, 50],
  ["oom", false, 0],
])("%s at %s costs %d, and half of that in training", (source, reading, penalty) => {
  const score = scoreOf({ [source]: reading });
  expect(score).toMatchObject({ sm: Math.round(100 - penalty), penalties: { [source]: penalty } });
  expect(score.unknown).not.toContain(source);
  expect(scoreOf({ [source]: reading }, true).penalties[source]).toBe(penalty / 2);
});

test("the score stops at 0", () => {
  expect(scoreOf({ cpu: 1, temperature: 95, oom: true }).sm).toBe(0);
});

test("reads /proc and /sys, over the time since the last sample", async () => {
  const sysroot = makeTree({
    "proc/stat": "cpu  1000 0 0 9000 0 0 0 0 0 0\ncpu0 1 0 0 1 0 0 0 0 0 0\n",
    "proc/meminfo": "MemTotal: 1000 kB\nMemFree: 1 kB\nMemAvailable: 100 kB\nSwapTotal: 100 kB\nSwapFree: 0 kB\n",
    "proc/vmstat": "oom_kill 3\n",
    "proc/uptime": "90000.5 1\n",
    "sys/class/hwmon/hwmon0/temp1_input": "75000\n",
    "sys/class/hwmon/hwmon0/temp1_crit": "100000\n",
    "sys/class/hwmon/hwmon1/temp2_input": "255000\n",
    "sys/class/thermal/thermal_zone0/temp": "60000\n",
    "sys/class/drm/card0/device/gpu_busy_percent": "10\n",
    "sys/class/drm/card1/device/gpu_busy_percent": "30\n",
  });
  const measure = openMeter({ sysroot });
  writeFiles(sysroot, { "proc/stat": "cpu  1040 0 10 9030 20 0 0 0 40 0\n" });
  expect(await measure()).toMatchObject({
    sm: 57,
    penalties: { cpu: 15, gpu: 6, iowait: 4, memory: 5, swap: 5, temperature: 8, oom: 0 },
    unknown: ["runqueue", "oom"],
  });
  writeFiles(sysroot, { "proc/vmstat": "oom_kill 4\n" });
  expect((await measure()).penalties.oom).toBe(50);
});

test.each([
  ["a load of 35 on two cores", "100 0 0 0", 35, 1, 4],
  ["the same in its first seconds", "100 0 0 0", 0.3, 36, 4],
  ["a task for each core", "100 0 0 0", 2, 3, 70],
  ["an idle machine whose load average still falls", "0 0 0 100", 35, 1, 100],
])("scores %s", async (_, ticks, average, running, sm) => {
  const sysroot = makeTree({
    "proc/stat": `cpu  ${ticks} 0\ncpu0 1\ncpu1 1\nprocs_running ${running}\n`,
    "proc/loadavg": `${average} 1.00 1.00 ${running}/400 99\n`,
  });
  expect((await openMeter({ sysroot })()).sm).toBe(sm);
});

test("what cannot be read counts 0 and is unknown", async () => {
  const sysroot = makeTree({ "proc/stat": "cpu  nonsense\n", "sys/class/thermal/thermal_zone0/temp/x": "" });
  const { sm, unknown } = await openMeter({ sysroot })();
  expect([sm, unknown]).toEqual([100, ["cpu", "runqueue", "gpu", "iowait", "memory", "swap", "temperature", "oom"]]);
});

test("a kill is recent for ten minutes, and unknown while it cannot be dated", () => {
  const at = (minute, kills) => ({ time: minute * 60_000, kills });
  const seen = [at(0, 0), at(100, 0), at(101, 1)];
  expect([111, 112].map((minute) => wasKilledRecently(seen, at(minute, 1)))).toEqual([true, false]);
  expect([5, 500].map((minute) => wasKilledRecently([at(0, 0)], at(minute, 1)))).toEqual([true, null]);
});

test("reads what nvidia-smi prints", async ({ onTestFinished }) => {
  const { PATH } = process.env;
  onTestFinished(() => void Object.assign(process.env, { PATH }));
  process.env.PATH = makeTree({ "nvidia-smi": "#!/bin/sh\necho '40, 81'\necho '[N/A], 55'\n" });
  expect(await askNvidia()).toEqual({ uses: [0.4], temperatures: [81, 55] });
});

test("the README's example runs", async () => {
  expect((await runReadmeExample("sensor")).stdout).toMatch(/^80\nThis machine: \d+;/);
});
