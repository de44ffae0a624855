// Runs what has to start quickly, and keeps the code that V8 compiled for it. Code for every function loads slower.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const RECORDER = fileURLToPath(new URL("record-code.cjs", import.meta.url));
const FILES = {
  "scriptor.toml": "[test]\ntimeout = 60\n",
  "a.txt": "one\ntwo\nthree\n",
  "b.txt": "one\n2\nthree\n",
  "c.diff": "--- a/a.txt\n+++ b/a.txt\n@@ -1,2 +1,2 @@\n-one\n+1\n two\n",
};
const RUNS = [
  ["compara", "a.txt", "b.txt"],
  ["scriptor", "apply", "c.diff", "--no-test", "--no-format"],
];

/** Returns the chunks that now have compiled code. A run that fails costs only speed, so it fails no install. */
export function precompile(dist) {
  const cwd = mkdtempSync(join(tmpdir(), "scriptor-precompile-"));
  const env = { HOME: cwd, PATH: process.env.PATH, SCRIPTOR_INBOX: join(cwd, "inbox") };
  try {
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
    for (const [command, ...args] of RUNS) {
      const argv = ["--require", RECORDER, join(dist, `${command}.cjs`), ...args];
      const { status, stderr } = spawnSync(process.execPath, argv, { cwd, env, timeout: 60_000 });
      if (status !== 0) console.warn(`${command} could not be precompiled, and will start slower: ${stderr}`);
    }
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return readdirSync(dist).flatMap((name) => (name.endsWith(".v8") ? `./${name.slice(0, -".v8".length)}` : []));
}
