import { type Call, type Command, EXIT, paintFor, say, sayJson, warn } from "@scriptor/cli-kit";
import { type Readings, type Sample, watchMachine } from "@scriptor/sensor";
import { loadSettings } from "@scriptor/settings";
import { localTime } from "@scriptor/terminal";
import { positiveNumberOf } from "../../numbers.js";
import { SENSOR_FLAGS, sensorOptions } from "./flags.js";
import { styleOf, table } from "./table.js";

type Shown = Sample & { load?: number; am?: number };

const NAMES: Record<keyof Readings, string> = {
  cpu: "CPU",
  runqueue: "Tasks per core",
  gpu: "GPU",
  iowait: "I/O wait",
  memory: "Memory",
  swap: "Swap",
  temperature: "Hottest sensor",
  oom: "Out-of-memory kill",
};

const SOURCES = Object.keys(NAMES) as (keyof Readings)[];

export const sensor: Command = {
  description:
    "Measures this machine's System Maneuverability, from 0 to 100, each minute. It keeps a week of samples, " +
    "and below 20 runs the hooks of [praetor] alert, at most hourly.",
  flags: [
    ["--once", "Take one sample, then exit"],
    ["--load <n>", "Also give Agentic Maneuverability, for a task of this load"],
    ...SENSOR_FLAGS,
  ],
  async run(call: Call): Promise<number> {
    const [load, options] = [positiveNumberOf(call, "load"), sensorOptions(call)];
    await loadSettings();
    for await (const sample of watchMachine({ ...options, signal: call.signal(), onWarning: warn })) {
      const shown: Shown =
        load === undefined ? sample : { ...sample, load, am: Math.round((100 * sample.sm) / load) / 100 };
      if (call.json) sayJson(shown);
      else say(call.has("once") ? describe(shown) : summarize(shown));
      if (call.has("once")) break;
    }
    return EXIT.done;
  },
};

function describe(sample: Shown): string[] {
  const { sm, am, load, training, penalties } = sample;
  const paint = paintFor(1);
  const rows = SOURCES.map((source) => [NAMES[source], readingOf(sample, source), (penalties[source] ?? 0).toFixed(1)]);
  return [
    `System Maneuverability: ${paint(styleOf(sm), String(sm))} of 100${training ? " (training: penalties halved)" : ""}`,
    ...(am === undefined ? [] : [`Agentic Maneuverability: ${am} at load ${load}`]),
    ...table(["Source", "Reading", "Penalty"], rows, paint, [1, 2]).map((line) => `  ${line}`),
  ];
}

function summarize(sample: Shown): string {
  const { time, sm, am, penalties, unknown } = sample;
  const costs = SOURCES.flatMap((source) =>
    (penalties[source] ?? 0) >= 0.05 ? `${source} -${penalties[source]?.toFixed(1)}` : [],
  );
  return [
    localTime(new Date(time)),
    `SM ${paintFor(1)(styleOf(sm), String(sm))}`,
    am !== undefined && `AM ${am}`,
    costs.join(", "),
    unknown.length > 0 && `(unknown: ${unknown.join(", ")})`,
  ]
    .filter(Boolean)
    .join("  ");
}

function readingOf({ readings }: Sample, source: keyof Readings): string {
  const reading = readings[source] ?? null;
  if (reading === null) return "unknown";
  if (typeof reading === "boolean") return reading ? "recent" : "none";
  if (source === "runqueue") return reading.toFixed(1);
  return source === "temperature" ? `${Math.round(reading)} °C` : `${Math.round(reading * 100)}%`;
}
