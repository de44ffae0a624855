import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scriptor, start, until } from "../support/commands.js";
import { confinedScriptor, NO_NAMESPACES } from "../support/confine.js";
import { inbox, makeTree, read, snapshot, swap, testedBy, writeFiles } from "../support/files.js";
import { runReadmeExample } from "../support/readme.js";
import { testWith } from "../support/tools.js";

const FASTER = swap("cost", "100", "80");
const project = (tests = "true") => makeTree({ cost: "100\n", "scriptor.toml": testedBy(tests) });
const copies = () => readdirSync(join(process.env.XDG_STATE_HOME, "scriptor/scratch"));
const argsFor = (root, metric, ...flags) => [
  "experiment",
  "-",
  "--root",
  root,
  "--metric",
  metric,
  "--max-runs=6",
  ...flags,
];
const experiment = (root, patch, metric, ...flags) => scriptor(argsFor(root, metric, ...flags), { input: patch });

test("a better patch is reported with a plot, and nothing is changed or recorded", async () => {
  const root = project();
  const before = snapshot(root);
  const { code, stdout } = await experiment(root, FASTER, "touch litter; echo 3 runs; cat cost; echo 9 >&2");
  expect(stdout).toContain("better: the metric is 20% lower with the patch (95% confidence interval -20% to -20%)");
  expect(stdout).toMatch(/without │ +█│ mean 100\n {2}with {4}│█ +│ mean 80\n/);
  expect(stdout).toContain("Guardrail: tests passed.");
  expect([code, snapshot(root), copies(), existsSync(inbox())]).toEqual([0, before, [], false]);
});

test("--land lands a better patch, with the finding in its message", async () => {
  const root = project();
  const { code, json } = await experiment(root, FASTER, `cat ${root}/cost`, "--land", "--json", "-m", "Cost less");
  expect(json()).toMatchObject({ outcome: "better", landed: true, verdict: { status: "applied", tests: "passed" } });
  expect(json().verdict.description).toMatch(/^Cost less\n\nMeasured by `cat .*20% lower/);
  expect([code, read(root, "cost")]).toEqual([0, "80\n"]);
});

test.each([
  ["worse", "true", "cat cost", ["--land", "--higher-is-better"], "verified"],
  ["inconclusive", "true", "echo 1", ["--land"], "verified"],
  ["better", "grep -q 100 cost", "cat cost", ["--land"], "rejected"],
  ["better", "grep -q 100 cost", "cat cost", [], "rejected"],
])("%s, tested by %s, exits with 1 and does not land", async (outcome, tests, metric, flags, status) => {
  const root = project(tests);
  const { code, json } = await experiment(root, FASTER, metric, "--json", ...flags);
  expect(json()).toMatchObject({ outcome, landed: false, verdict: { status } });
  expect([code, read(root, "cost")]).toEqual([1, "100\n"]);
});

test("--time takes the wall time, whatever is printed", async () => {
  const { json } = await experiment(project(), FASTER, "echo 12345678", "--time", "--json");
  expect(json().samples.patched).toHaveLength(6);
  expect(json().samples.patched).not.toContain(12345678);
});

test.each([
  ["echo broken >&2; exit 7", 2, "without the patch, the metric exited with 7: broken"],
  ["grep -q 100 cost && echo 1", 1, "with the patch, the metric exited with 1"],
  ["grep -q 80 cost && echo 1 || echo fine", 2, 'printed no number; its last line is "fine"'],
  ["sleep 600", 3, "without the patch, the metric was still running after 0.3 s", "--timeout=0.3"],
])("the metric %s ends the experiment", async (metric, exitCode, message, flag = "--land") => {
  // This seed starts with the baseline.
  const { code, json } = await experiment(project(), FASTER, metric, "--json", "--seed=1", flag);
  expect(json()).toMatchObject({ status: "metric-failed", landed: false, message: expect.stringContaining(message) });
  expect([code, copies()]).toEqual([exitCode, []]);
});

test("a patch that does not fit is not measured", async () => {
  const { code, json } = await experiment(project(), swap("cost", "5", "6"), "exit 9", "--json");
  expect([code, json().status, json().verdict.reason]).toEqual([1, "not-applicable", "conflict"]);
});

test.each([[[]], [["--metric=true", "--min-effect=0"]], [["--metric=true", "--max-runs=7.5"]]])(
  "%j is bad usage",
  async (flags) => expect((await scriptor(["experiment", "-", ...flags], { input: FASTER })).code).toBe(2),
);

test("Ctrl-C ends the metric and removes the copies", async () => {
  const started = join(makeTree(), "started");
  const running = start("scriptor", argsFor(project(), `touch ${started}; sleep 600`), { input: FASTER });
  await until(() => existsSync(started));
  running.child.kill("SIGINT");
  expect([(await running.done).code, copies()]).toEqual([130, []]);
});

for (const mounts of [true, false]) {
  const needs = testWith("python3", "bwrap");
  needs(`each side runs its own code ${mounts ? "with" : "without"} bubblewrap`, async () => {
    const root = makeTree({ "src/cost.py": "N = 300\n", "packages/size/value": "30\n", limit: "3\n" });
    execFileSync("python3", ["-m", "venv", "--without-pip", ".venv"], { cwd: root });
    const [python] = readdirSync(join(root, ".venv/lib"));
    writeFiles(root, { [`.venv/lib/${python}/site-packages/cost.pth`]: `${root}/src\n` });
    // Bytecode that Python would use whatever the source says.
    execFileSync("python3", ["-m", "compileall", "--invalidation-mode=unchecked-hash", "src"], { cwd: root });
    mkdirSync(join(root, "node_modules/@atlas"), { recursive: true });
    symlinkSync("../../packages/size", join(root, "node_modules/@atlas/size"));
    symlinkSync(join(root, "limit"), join(root, "link"));
    const { json, stderr } = await confinedScriptor(
      mounts ? [] : NO_NAMESPACES,
      argsFor(
        root,
        `echo $(($(python3 -c 'import cost; print(cost.N)') + $(cat node_modules/@atlas/size/value) + $(cat link) * $(cat ${root}/limit)))`,
        "--json",
      ),
      {
        input:
          swap("src/cost.py", "N = 300", "N = 100") + swap("packages/size/value", "30", "10") + swap("limit", "3", "1"),
      },
    );
    expect(json().means).toEqual({ baseline: 339, patched: 111 });
    expect(stderr.includes("bubblewrap")).toBe(!mounts);
  });
}

test("the README's example runs", async () => {
  const { stdout } = await runReadmeExample("experiment", { "size.txt": "200\n" });
  expect(stdout).toContain("better the metric is 25% lower");
});
