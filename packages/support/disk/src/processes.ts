import { readFileSync } from "node:fs";
import { hasCode } from "@scriptor/errors";
import { bestEffort } from "./files.js";

/** A process, told apart from a later one with the same id by when it started. */
export interface ProcessMark {
  pid: number;
  /** Empty if it was not running, or the system would not say. */
  start: string;
}

const readProc = (path: string): string | undefined => bestEffort(() => readFileSync(`/proc/${path}`, "latin1"));

export function markOf(pid: number): ProcessMark {
  const boot = readProc("sys/kernel/random/boot_id")?.trim();
  if (boot === undefined) return { pid, start: askPs(pid) };
  const stat = readProc(`${pid}/stat`) ?? "";
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return { pid, start: stat !== "" && fields[0] !== "Z" ? `${boot}/${fields[19]}` : "" };
}

/** For systems without /proc. */
function askPs(pid: number): string {
  const options = { encoding: "utf8", env: { ...process.env, LC_ALL: "C", TZ: "UTC" }, timeout: 5000 } as const;
  const ps = process.getBuiltinModule("node:child_process").spawnSync("ps", ["-o", "lstart=", "-p", `${pid}`], options);
  return ps.status === 0 ? ps.stdout.trim() : "";
}

/** Whether this very process is shown to be running. Signal no other. */
export function isProvenAlive({ pid, start }: ProcessMark): boolean {
  return start !== "" && markOf(pid).start === start;
}

/** Whether the process may be running: where nothing tells two of one id apart, any with that id counts. */
export function isAlive(mark: ProcessMark): boolean {
  if (mark.start !== "") return isProvenAlive(mark);
  try {
    return markOf(process.pid).start === "" && process.kill(mark.pid, 0);
  } catch (error) {
    return hasCode(error, "EPERM");
  }
}
