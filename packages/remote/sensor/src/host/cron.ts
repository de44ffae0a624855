import { ScriptorError } from "@scriptor/errors";
import { describeFailure, run, shellQuote } from "@scriptor/subprocess";
import type { Manager } from "./manager.js";

const TAG = " # scriptor-sensor";

/** Starts the sensor each minute. One that finds another running exits at once. */
export const cron: Manager = {
  name: "cron",
  async check(): Promise<string | undefined> {
    const table = await readTable();
    return "fault" in table ? table.fault : undefined;
  },
  async enlist(launcher: string): Promise<boolean> {
    const table = await readTable();
    if ("fault" in table) throw new ScriptorError("tool-failed", table.fault, { hint: "Check that crontab -l works." });
    // To cron a bare % ends the command.
    const path = launcher.split("%").map(shellQuote).join("\\%");
    const line = Buffer.from(`* * * * * /bin/sh ${path} run >/dev/null 2>&1${TAG}`).toString("latin1");
    if (table.lines.filter(isOurs).join() === line) return false;
    await writeTable([...table.lines.filter((each) => !isOurs(each)), line]);
    return true;
  },
  async dismiss(): Promise<boolean> {
    const table = await readTable();
    if ("fault" in table || !table.lines.some(isOurs)) return false;
    const others = table.lines.filter((line) => !isOurs(line));
    if (others.length > 0 || !(await run(["crontab", "-r"], { timeout: 30 })).ok) await writeTable(others);
    return true;
  },
};

const isOurs = (line: string): boolean => line.endsWith(TAG);

/** As Latin-1, which gives the user's own lines back byte for byte. */
async function readTable(): Promise<{ lines: string[] } | { fault: string }> {
  const result = await run(["crontab", "-l"], { timeout: 30, maxStdout: 2 ** 24, env: { LC_ALL: "C" } });
  const text = result.stdout.toString("latin1");
  if (result.ok) return { lines: text === "" ? [] : text.replace(/\n$/, "").split("\n") };
  // A table that is there but cannot be read must not be taken for an empty one, and overwritten.
  const isAbsent = result.exitCode === 1 && /no crontab|no such file|^\s*$/i.test(result.output);
  return isAbsent ? { lines: [] } : { fault: `crontab ${describeFailure(result)}` };
}

async function writeTable(lines: readonly string[]): Promise<void> {
  const input = Buffer.from(lines.map((line) => `${line}\n`).join(""), "latin1");
  const result = await run(["crontab", "-"], { input, timeout: 30 });
  if (!result.ok)
    throw new ScriptorError("tool-failed", `crontab ${describeFailure(result)}`, {
      hint: "Check that you may use cron.",
    });
}
