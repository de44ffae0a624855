import { join } from "node:path";
import { expect } from "vitest";
import { scriptor } from "../support/commands.js";
import { git, makeTree, read } from "../support/files.js";
import { testWith } from "../support/tools.js";
import { connect, goOffline, outcomes } from "./support.js";

const AGENT = `#!/bin/sh
source=src/atlas/__init__.py
if grep -q '"reason":"tests-failed"'; then
  printf 'def farewell( name ): return "Goodbye, %%s!" %% name\\n' >> $source
else
  echo 'def farewell(name): pass' > $source
fi
`;

testWith(
  "python3",
  "pytest",
  "black",
  "bwrap",
)("inceptor makes a project, arc takes it to its goal, and an MCP client lands one more patch", async () => {
  goOffline();
  const [root, agent] = [join(makeTree(), "atlas"), join(makeTree({ agent: AGENT }), "agent")];
  const project = (await scriptor(["inceptor", root, "--user", "Us", "--agent", agent, "--yes", "--json"])).json();
  expect(project).toMatchObject({ isolation: "sandbox", tests: "passed", todo: [expect.stringContaining("pip")] });
  expect(git(root, "status", "--short")).toBe("");

  const { code, json } = await scriptor(["arc", "GOAL.md", "--json"], { cwd: root });
  expect([code, outcomes(json())]).toEqual([0, ["tests-failed", "applied"]]);
  expect(read(root, "src/atlas/__init__.py")).toContain('\n\n\ndef farewell(name):\n    return "Goodbye');

  const { call } = await connect(root);
  const content = 'from atlas import farewell\n\n\ndef test_farewell():\n    assert "x" in farewell("x")\n';
  const verdict = await call("revise_file", { path: "tests/test_farewell.py", content });
  expect(verdict).toMatchObject({ status: "applied", tests: "passed", testRun: { passed: 2 } });
  expect((await call("list_patches")).patches.map(({ via }) => via)).toEqual(["mcp", "arc", "arc"]);
  expect(git(root, "status", "--short")).toBe(" M src/atlas/__init__.py\n?? tests/test_farewell.py\n");
});
