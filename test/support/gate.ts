import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { until } from "./commands.js";
import { makeTree } from "./files.js";

/** Lets a test act while a suite runs: `command` waits until `open` is called. */
export function makeGate() {
  const folder = makeTree();
  const [pid, opened] = [join(folder, "pid"), join(folder, "open")];
  return {
    command: `echo $$ > ${pid}.new; mv ${pid}.new ${pid}; while [ -d ${folder} ] && [ ! -e ${opened} ]; do sleep 0.02; done`,
    /** Gives the waiting shell's process id. */
    reached: () => until(() => existsSync(pid) && Number(readFileSync(pid, "utf8"))),
    open: () => writeFileSync(opened, ""),
  };
}

export function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
