import { readdirSync, readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";
import { bestEffort, ignoring } from "@scriptor/disk";
import type { Readings } from "./score.js";

/** Processor time since boot, in any one unit. */
export interface Ticks {
  total: number;
  idle: number;
  iowait: number | null;
}

/** A driver may fail a read in any way, and the reading is then unknown. */
const read = (...path: string[]): string => bestEffort(() => readFileSync(join(...path), "latin1")) ?? "";
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function field(text: string, name: string): number | null {
  const digits = new RegExp(`^${name}:?\\s+(\\d+)`, "m").exec(text)?.[1];
  return digits === undefined ? null : Number(digits);
}

/** The entries of a folder that match, as paths. */
function entries(folder: string, pattern: RegExp): string[] {
  const names = ignoring(["ENOENT", "ENOTDIR", "EACCES"], () => readdirSync(folder)) ?? [];
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

const numbersIn = (paths: string[]): number[] =>
  paths.map((path) => Number.parseFloat(read(path))).filter(Number.isFinite);

export function readTicks(root: string): Ticks | undefined {
  // The columns after the eighth, for guests, are part of the first two.
  const columns = /^cpu +([\d ]+)$/m.exec(read(root, "proc/stat"))?.[1]?.trim().split(/ +/).slice(0, 8).map(Number);
  if (columns?.[3] !== undefined) return { total: sum(columns), idle: columns[3], iowait: columns[4] ?? null };
  const times = root === "/" ? cpus().map((cpu) => cpu.times) : [];
  if (times.length === 0) return undefined;
  return { total: sum(times.flatMap(Object.values)), idle: sum(times.map(({ idle }) => idle)), iowait: null };
}

/** The shares between two readings; or since boot, if no tick lies between them. */
export function processorUse(before: Ticks | undefined, now: Ticks | undefined): Pick<Readings, "cpu" | "iowait"> {
  if (!now || now.total === 0) return { cpu: null, iowait: null };
  const from = before && before.total < now.total ? before : { total: 0, idle: 0, iowait: 0 };
  const share = (name: "idle" | "iowait"): number =>
    Math.max(0, (now[name] ?? 0) - (from[name] ?? 0)) / (now.total - from.total);
  return {
    cpu: Math.max(0, 1 - share("idle") - share("iowait")),
    iowait: now.iowait === null ? null : share("iowait"),
  };
}

/**
 * Tasks that run or wait, for each core. The load average takes a minute to rise and to fall, so the count of this
 * moment may raise it, and it counts only as far as the processors are `busy` now.
 */
export function tasksPerCore(root: string, busy: number | null): number | null {
  const stat = read(root, "proc/stat");
  const average = numbersIn([join(root, "proc/loadavg")])[0] ?? (root === "/" ? loadavg()[0] : undefined);
  const running = field(stat, "procs_running");
  if (average === undefined && running === null) return null;
  const cores = stat.match(/^cpu\d/gm)?.length ?? (cpus().length || 1);
  // The sensor itself is running.
  return ((busy ?? 1) * Math.max(average ?? 0, (running ?? 0) - 1)) / cores;
}

export function memoryUse(root: string): Pick<Readings, "memory" | "swap"> {
  const text = read(root, "proc/meminfo");
  const use = (whole: string, free: string): number | null => {
    const [total, left] = [field(text, whole), field(text, free)];
    return total === null || left === null ? null : total && (total - left) / total;
  };
  return { memory: use("MemTotal", "MemAvailable"), swap: use("SwapTotal", "SwapFree") };
}

/** In °C. A sensor that is not wired up reports a figure such as -128 or 255, which is left out. */
export function temperatures(root: string): number[] {
  const chips = entries(join(root, "sys/class/hwmon"), /^hwmon/).flatMap((chip) => entries(chip, /^temp\d+_input$/));
  const zones = entries(join(root, "sys/class/thermal"), /^thermal_zone/).map((zone) => join(zone, "temp"));
  return numbersIn([...chips, ...zones])
    .map((thousandths) => thousandths / 1000)
    .filter((degrees) => degrees > -50 && degrees < 127);
}

/** The use of each GPU whose driver tells the kernel, as AMD's does. */
export function gpuUses(root: string): number[] {
  const cards = entries(join(root, "sys/class/drm"), /^card\d+$/);
  return numbersIn(cards.map((card) => join(card, "device/gpu_busy_percent"))).map((percent) => percent / 100);
}

/** Out-of-memory kills since boot. */
export const countKills = (root: string): number | null => field(read(root, "proc/vmstat"), "oom_kill");

export const uptimeSeconds = (root: string): number | undefined => numbersIn([join(root, "proc/uptime")])[0];
