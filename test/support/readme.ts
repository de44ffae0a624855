import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startProgram } from "./commands.js";
import { makeTree } from "./files.js";

/** Runs the first `js` block of a package's README in a project with these files, against the built package. */
export async function runReadmeExample(name, files = {}) {
  const folder = fileURLToPath(new URL(`../../packages/${name}`, import.meta.url));
  const [, code] = /^```js\n(.*?)^```/ms.exec(readFileSync(join(folder, "README.md"), "utf8"));
  const [home, root] = [makeTree(), makeTree(files)];
  mkdirSync(join(home, "node_modules"));
  symlinkSync(join(folder, ".."), join(home, "node_modules/@scriptor"));
  writeFileSync(join(home, "example.mjs"), code);
  const {
    code: exitCode,
    stdout,
    stderr,
  } = await startProgram(process.execPath, [join(home, "example.mjs")], { cwd: root }).done;
  if (exitCode !== 0) throw new Error(stderr);
  return { stdout, root };
}
