import { readFileSync } from "node:fs";
import { hasCode } from "@scriptor/errors";
import { ignoring } from "./files.js";

/** A process, told apart from a later one with the same id by when it started. */
export interface ProcessMark {
  pid: number;
  start: string;
}

const readProc = (path: string): string | undefined => ignoring([], () => readFileSync(`/proc/${path}`, "latin1"));

export function markOf(pid: number): ProcessMark {
  const stat = readProc(`${pid}/stat`) ?? "";
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  const isRunning = stat !== "" && fields[0] !== "Z";
  return { pid, start: isRunning ? `${readProc("sys/kernel/random/boot_id")?.trim()}/${fields[19]}` : "" };
}

export function isAlive({ pid, start }: ProcessMark): boolean {
  if (process.platform === "linux") return start !== "" && markOf(pid).start === start;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, "EPERM");
  }
}
