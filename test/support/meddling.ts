import { execSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { makeTree, writeFiles } from "./files.js";

/**
 * A suite during which someone acts. `runs` are the scripts of its first runs, in which `check` stands for the tests;
 * later runs only check. `count` tells how many there were.
 */
export function meddledSuite(check, runs = []) {
  const [scripts, started] = [makeTree(), makeTree()];
  const prelude = `check() { ${check}; result=$?; }\n`;
  for (const [i, script] of runs.entries()) writeFiles(scripts, { [i]: `${prelude}${script}\nexit $result\n` });
  writeFiles(scripts, { other: `${prelude}check\nexit $result\n` });
  const next = `n=$(ls ${started} | wc -l); : > ${started}/$n; [ -e ${scripts}/$n ] || n=other`;
  return { command: `${next}; sh ${scripts}/$n`, count: () => readdirSync(started).length };
}

/** Runs the command that a verdict offers, as its reader would. */
export function runOffered(root, command, scriptorPath) {
  execSync(`scriptor() { "${process.execPath}" "${scriptorPath}" "$@"; }; ${command}`, { cwd: root, stdio: "pipe" });
}
