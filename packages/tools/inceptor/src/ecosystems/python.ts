import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exists, listFolder } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";
import { describeFailure, run } from "@scriptor/subprocess";
import { download } from "./download.js";
import type { Ecosystem, Site } from "./types.js";

const TOOLS = ["pytest", "black", "ruff"];

export const python: Ecosystem = {
  manifests: ["pyproject.toml", "setup.py", "setup.cfg", "requirements.txt"],
  installs: [".venv"],
  // An environment without pytest would get unittest, and a new project has no dependencies to get wrong.
  standInTest: "pytest -q",
  spareTest: {
    command: "python -m unittest discover -s tests",
    why: "pytest cannot be run, so the tests run with unittest, which passes over plain test functions",
  },
  async install(site: Site): Promise<void> {
    const hasPip = await makeEnvironment(site);
    linkSource(site.root);
    const requirements = exists(join(site.root, "requirements.txt")) ? ["-r", "requirements.txt"] : [];
    const command = [".venv/bin/python", "-m", "pip", "install", ...TOOLS, ...requirements];
    if (hasPip) return download(site, TOOLS.join(", "), command, ["--no-input", "--retries", "0", "--timeout", "10"]);
    site.warnings.push("this Python cannot put pip in an environment; on Debian or Ubuntu, install python3-venv first");
    site.todo.push("python3 -m venv .venv", command.join(" "));
  },
};

/** Tells whether the environment has pip. */
async function makeEnvironment({ root, signal, onStep }: Site): Promise<boolean> {
  onStep?.("making the virtual environment");
  const options = { cwd: root, signal, timeout: 300 };
  // Isolated, so that a module of the template cannot stand in for one of Python's.
  const command = ["python3", "-I", "-m", "venv", ".venv"];
  if ((await run(command, options)).ok) return true;
  rmSync(join(root, ".venv"), { recursive: true, force: true });
  const bare = await run([...command, "--without-pip"], options);
  if (!bare.ok)
    throw new ScriptorError(
      bare.outcome === "missing" ? "tool-missing" : "tool-failed",
      `cannot make a virtual environment: python3 ${describeFailure(bare)}`,
      { hint: "Install Python 3, or choose --template node." },
    );
  return false;
}

/** Does what `pip install -e .` would, without a network. The path is relative, so it holds in a copy too. */
function linkSource(root: string): void {
  if (!exists(join(root, "src"))) return;
  for (const version of listFolder(join(root, ".venv/lib"))) {
    const packages = join(root, ".venv/lib", version, "site-packages");
    if (exists(packages)) writeFileSync(join(packages, "project-source.pth"), "../../../../src\n");
  }
}
