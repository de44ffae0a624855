import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeTree, read } from "../../../../test/support/files.js";
import { alertIfLow } from "../src/alert.js";
import { keepSample, sensorFolder } from "../src/history.js";
import { readHistory, trendOf } from "../src/index.js";

const DAY = 24 * 60;
const now = Date.now();
const sample = (minutesAgo, sm) => ({ version: 1, time: new Date(now - minutesAgo * 60_000).toISOString(), sm });

test("keeps one sample a minute for a week, past a line that was cut off", () => {
  for (const days of [9, 8, 6]) keepSample(sample(days * DAY, days));
  keepSample(sample(0, 50));
  keepSample(sample(0, 51));
  expect(readdirSync(sensorFolder())).toHaveLength(2);
  appendFileSync(join(sensorFolder(), readdirSync(sensorFolder()).sort()[1]), '{"version":1,"ti');
  keepSample(sample(-1, 52));
  expect(readHistory().map(({ sm }) => sm)).toEqual([6, 50, 52]);
  expect(readHistory(1)).toHaveLength(2);
});

test("a trend has at most 24 points", () => {
  const samples = Array.from({ length: 48 }, (_, i) => sample(48 - i, i < 24 ? 100 : 20));
  expect(trendOf(samples)).toMatchObject({
    sm: 20,
    average: 60,
    history: [...Array(12).fill(100), ...Array(12).fill(20)],
  });
  expect(trendOf([])).toBeUndefined();
});

test("alerts below 20, at most hourly, and a hook that fails stops no other", async () => {
  const log = join(makeTree(), "log");
  const alert = (minutesAgo, sm) => alertIfLow(sample(minutesAgo, sm), { commands: ["exit 4", `cat >> ${log}`] });
  expect(await alert(200, 20)).toEqual([]);
  expect(await alert(100, 19)).toEqual(["the alert hook `exit 4` exited with 4"]);
  await alert(41, 5);
  await alert(40, 6);
  expect(read(log).match(/"sm":\d+/g)).toEqual(['"sm":19', '"sm":6']);
});
