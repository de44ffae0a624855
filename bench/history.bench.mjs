// Replays a checkout's last commits through `scriptor apply` with no settings, and then one patch that breaks it.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { breakFile, listSlips } from "./history-break.mjs";
import { bin, makeHome, record, start } from "./support.mjs";

const USAGE = `node bench/history.bench.mjs CHECKOUT [--commits 5] [--by-hand COMMAND] [--seeded 0] [--scriptor PATH] [-- APPLY_FLAGS…]

The checkout's suite must be green and its dependencies installed. It is used in place, and put back as it was.
--by-hand is the project's own test command: a commit that fails it need not land, and the break must fail it.
--seeded tries that many small seeded changes too, and compares each verdict with that of a whole run.`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    commits: { type: "string", default: "5" },
    seeded: { type: "string", default: "0" },
    "by-hand": { type: "string" },
    scriptor: { type: "string" },
  },
});
const [checkout, ...applyFlags] = positionals;
if (!checkout) {
  console.log(USAGE);
  process.exit(0);
}

const gitIn = (cwd, ...args) => execFileSync("git", args, { cwd, maxBuffer: 2 ** 30, stdio: "pipe" });
const lines = (bytes) => bytes.toString().split("\n").filter(Boolean);
const root = existsSync(join(checkout, ".git"))
  ? lines(gitIn(checkout, "rev-parse", "--show-toplevel"))[0]
  : refuse("is not the top of a git checkout");
const git = (...args) => gitIn(root, "-c", "core.quotePath=false", "-c", "core.hooksPath=/dev/null", ...args);
const diff = (...args) =>
  git("diff", "--binary", "--no-ext-diff", "--no-color", "--src-prefix=a/", "--dst-prefix=b/", ...args);
const env = makeHome();

if (!(Number(options.commits) >= 1)) refuse("needs a number for --commits");
const [head, ...older] = lines(git("rev-list", "--first-parent", `--max-count=${Number(options.commits) + 1}`, "HEAD"));
const [oldest, ...commits] = [head, ...older].reverse();
const touched = lines(git("log", "--first-parent", "-m", "--name-only", "--format=", `${oldest}..${head}`));
if (git("status", "--porcelain", "--untracked-files=no").length > 0) refuse("has uncommitted changes");
if (touched.length > 0 && git("ls-files", "--others", "--", ...touched).length > 0)
  refuse("has untracked files that its history would overwrite");

const branch = lines(git("branch", "--show-current"))[0] ?? head;
git("checkout", "-q", "--detach", oldest);
process.on("exit", () => git("checkout", "-qf", branch));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

const results = [];
for (const commit of commits) results.push(await replay(commit));
const due = results.filter(({ isDue }) => isDue);
const count = (test) => due.filter(test).length;
const [landed, tested] = [count((each) => each.hasLanded), count((each) => each.hasLanded && each.isTested)];
const name = basename(root);
record(
  `${name}: green commits that land, tested`,
  `${tested} of ${due.length}; ${landed} land`,
  "all",
  tested === due.length,
);
record(`${name}: trees equal to the real commit`, `${count((each) => each.isEqual)} of ${landed}`);
const verdict = await tryBreak();
record(
  `${name}: the break`,
  verdict ? describe(verdict) : "no file to break",
  "caught",
  verdict?.reason === "tests-failed",
);

if (Number(options.seeded) > 0) await trySlips(Number(options.seeded));

async function replay(commit) {
  const patch = diff("HEAD", commit);
  const verdict = patch.length > 0 ? await apply(patch) : undefined;
  git("reset", "-q", commit);
  const differing = lines(git("diff", "--name-only"));
  git("reset", "-q", "--hard");
  if (!verdict) return { isDue: false };
  const hasLanded = verdict.status === "applied";
  const isTested = verdict.tests === "passed" || verdict.tests === "no-new-failures";
  const isDue = hasLanded || (await isGreenByHand()) !== false;
  const tree = differing.length === 0 ? "equal" : `differs in ${differing.join(", ")}`;
  console.log(
    `${commit.slice(0, 8)} ${describe(verdict)}${hasLanded ? `; ${tree}` : isDue ? "" : "; red by hand too"}`,
  );
  for (const warning of verdict.warnings) console.log(`         warning: ${warning}`);
  return { isDue, hasLanded, isTested, isEqual: hasLanded && differing.length === 0 };
}

/** Breaks the source file that changed most often, of those that the tests reach. */
async function tryBreak() {
  const changes = lines(git("log", "--name-only", "--format=", "--max-count=300"));
  const counts = new Map(lines(git("ls-files")).map((path) => [path, 0]));
  for (const path of changes) if (counts.has(path)) counts.set(path, counts.get(path) + 1);
  for (const [path] of [...counts].filter(([, times]) => times > 0).sort(([, a], [, b]) => b - a)) {
    const broken = breakFile(path, () => readFileSync(join(root, path), "utf8"));
    if (!broken) continue;
    writeFileSync(join(root, path), broken);
    const [patch, isGreen] = [diff("--", path), await isGreenByHand()];
    git("reset", "-q", "--hard");
    if (!isGreen) return apply(patch);
  }
  return undefined;
}

/** Some of these fail a test or two, and some none: there a run that stops early, or selects, could go wrong. */
async function trySlips(wanted) {
  const slips = listSlips(lines(git("ls-files")), (path) => readFileSync(join(root, path), "utf8"), wanted);
  const differing = { all: 0, affected: 0 };
  let failing = 0;
  for (const { path, text } of slips) {
    writeFileSync(join(root, path), text);
    const [patch, byHand] = [diff("--", path), await isGreenByHand()];
    git("reset", "-q", "--hard");
    const isGreen = byHand ?? (await apply(patch, ["--check", "--all-failures"])).status === "verified";
    if (!isGreen) failing++;
    for (const select of Object.keys(differing)) {
      const verdict = await apply(patch, ["--check"], { SCRIPTOR_TEST_SELECT: select });
      if ((verdict.status === "verified") === isGreen) continue;
      differing[select]++;
      console.log(`${path}, with test.select = "${select}": ${describe(verdict)}\n${patch}`);
    }
  }
  const share = (count) => `${count} of ${slips.length}, of which ${failing} fail`;
  record(
    `${name}: seeded changes judged otherwise than by a whole run`,
    share(differing.all),
    "0",
    differing.all === 0,
  );
  record(`${name}: the same, with \`affected\``, share(differing.affected));
}

async function apply(patch, more = [], variables = {}) {
  const [file, ...args] = options.scriptor ? [options.scriptor] : [process.execPath, bin("scriptor")];
  const flags = ["apply", "-", "--root", root, "--json", ...applyFlags, ...more];
  const { stdout, stderr, seconds } = await start(file, [...args, ...flags], {
    env: { ...env, ...variables },
    input: patch,
  }).done;
  if (!stdout) refuse(`got no verdict: ${stderr}`);
  return { ...JSON.parse(stdout), seconds };
}

/** Undefined without a command to ask. */
async function isGreenByHand() {
  if (!options["by-hand"]) return undefined;
  const own = { ...env, CI: "true", PYTHONDONTWRITEBYTECODE: "1" };
  const limit = process.env.SCRIPTOR_TEST_TIMEOUT ?? "600";
  return (await start("timeout", [limit, "sh", "-c", options["by-hand"]], { cwd: root, env: own }).done).code === 0;
}

function describe({ status, reason, message, testRun, seconds }) {
  const passed = testRun?.passed === undefined ? "" : `${testRun.passed} passed, `;
  return `${reason ?? status}: ${message.slice(0, 200)} (${passed}${seconds.toFixed(1)} s)`;
}

function refuse(why) {
  console.error(`${checkout} ${why}`);
  process.exit(2);
}
