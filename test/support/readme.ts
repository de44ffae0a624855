import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findPackages } from "../release/libraries.mjs";
import { startProgram } from "./commands.js";
import { makeTree } from "./files.js";

const PACKAGES = findPackages(fileURLToPath(new URL("../..", import.meta.url)));

/** Lets programs in this folder import the built libraries by name. */
export function installLibraries(home) {
  mkdirSync(join(home, "node_modules/@scriptor"), { recursive: true });
  for (const [name, folder] of Object.entries(PACKAGES)) symlinkSync(folder, join(home, "node_modules", name));
}

/** Runs the first `js` block of a package's README in a project with these files, against the built package. */
export async function runReadmeExample(name, files = {}) {
  const folder = PACKAGES[`@scriptor/${name}`];
  const [, code] = /^```js\n(.*?)^```/ms.exec(readFileSync(join(folder, "README.md"), "utf8"));
  const [home, root] = [makeTree(), makeTree(files)];
  installLibraries(home);
  writeFileSync(join(home, "example.mjs"), code);
  const {
    code: exitCode,
    stdout,
    stderr,
  } = await startProgram(process.execPath, [join(home, "example.mjs")], { cwd: root }).done;
  if (exitCode !== 0) throw new Error(stderr);
  return { stdout, root };
}
