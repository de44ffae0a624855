import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ignoring, listFolder, makeFolder, parseRecord, removeFile, statePath } from "@scriptor/disk";
import type { Sample } from "./meter.js";

const DAY_MS = 86_400_000;
const KEPT_DAYS = 7;

export const sensorFolder = (): string => statePath("sensor");

/** One file a day, so that old samples go without any file being rewritten. */
const nameFor = (time: number): string => `${new Date(time).toISOString().slice(0, 10)}.jsonl`;
const dayFiles = (): string[] =>
  listFolder(sensorFolder())
    .filter((name) => /^[\d-]{10}\.jsonl$/.test(name))
    .sort();
const readDay = (name: string): string =>
  ignoring(["ENOENT"], () => readFileSync(join(sensorFolder(), name), "utf8")) ?? "";

/** The kept samples of the last days, oldest first. */
export function readHistory(days = KEPT_DAYS): Sample[] {
  const since = Date.now() - days * DAY_MS;
  return dayFiles()
    .filter((name) => name >= nameFor(since))
    .flatMap((name) => readDay(name).split("\n").flatMap(parseSample))
    .filter(({ time }) => Date.parse(time) >= since);
}

/** Adds a sample, unless its minute has one from another process, and drops the days that are over a week old. */
export function keepSample(sample: Sample): void {
  const time = Date.parse(sample.time);
  const text = readDay(nameFor(time));
  if (text.includes(`"time":"${sample.time.slice(0, 16)}`)) return;
  makeFolder(sensorFolder(), 0o700);
  // A power cut may have left half a line.
  const gap = text === "" || text.endsWith("\n") ? "" : "\n";
  appendFileSync(join(sensorFolder(), nameFor(time)), `${gap}${JSON.stringify(sample)}\n`);
  for (const name of dayFiles()) if (name < nameFor(time - KEPT_DAYS * DAY_MS)) removeFile(join(sensorFolder(), name));
}

function parseSample(line: string): Sample[] {
  const sample = parseRecord<Sample>(line);
  return typeof sample?.sm === "number" ? [sample] : [];
}
