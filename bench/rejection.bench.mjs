// What a verdict costs, as a share of one plain run of the suite.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { breakFile } from "./history-break.mjs";
import { MODULES, SUITES } from "./rejection-suites.mjs";
import { makeHome, percentile, record, start, startCommand } from "./support.mjs";

const USAGE = `node bench/rejection.bench.mjs [--suite pytest|vitest] [--seconds 20]
node bench/rejection.bench.mjs CHECKOUT --by-hand COMMAND [--files 5] [--break PATCH]…

A checkout's suite must be green. It is used in place, and put back as it was. --by-hand is its own test command.
Its files are broken as they load, unless --break gives patches that fail a test.`;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    suite: { type: "string" },
    seconds: { type: "string", default: "20" },
    "by-hand": { type: "string" },
    files: { type: "string", default: "5" },
    break: { type: "string", multiple: true },
  },
});
const [checkout] = positionals;
const isKnown = options.suite === undefined || Object.hasOwn(SUITES, options.suite);
if (!isKnown || !(options.seconds > 0 && options.files >= 1) || (checkout && !options["by-hand"])) refuse(USAGE);

const TARGETS = {
  bad: ["a bad patch", 0.25],
  good: ["a good patch", 1.2],
  burst: ["a burst with one bad", 2.5],
  affected: ["a good patch, with `affected`", 0.15],
};
const home = () => ({ ...makeHome("[format]\nenabled = false\n"), CI: "true", PYTHONDONTWRITEBYTECODE: "1" });
const AFFECTED = { SCRIPTOR_TEST_SELECT: "affected" };

if (checkout) await measureCheckout(resolve(checkout));
else for (const name of options.suite ? [options.suite] : Object.keys(SUITES)) await measureMade(name, SUITES[name]);

/** Each row is timed with an empty cache, and after a patch has landed. */
async function measureMade(name, { command, make, patch }) {
  const fresh = () => make(Number(options.seconds));
  const show = await reporter(name, fresh(), command);
  const late = MODULES - 3;
  show("bad", "cold", [await timeApply(fresh(), home(), patch(late, 1, -1), "rejected")]);
  show("affected", "cold", [await timeApply(fresh(), { ...home(), ...AFFECTED }, patch(late, 1, 2), "applied")]);

  const [root, env] = [fresh(), home()];
  show("good", "cold", [await timeApply(root, env, patch(late, 1, 2), "applied")]);
  show("good", "warm", [await timeApply(root, env, patch(late, 2, 1), "applied")]);
  show("bad", "warm", [await timeApply(root, env, patch(late, 1, -1), "rejected")]);
  show("affected", "warm", [await timeApply(root, { ...env, ...AFFECTED }, patch(late, 1, 2), "applied")]);

  // The first run ends at the bad patch's test, so its place decides the cost.
  const bursts = [];
  for (const bad of [0, 15, MODULES - 2]) {
    const patches = Array.from({ length: MODULES - 1 }, (_, i) => patch(i, 1, i === bad ? -1 : 2));
    bursts.push(await timeBurst(fresh(), home(), patches));
  }
  show("burst", "cold; 31 patches, the bad one first, in the middle and last", bursts);
}

async function measureCheckout(root) {
  const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (git("status", "--porcelain", "--untracked-files=no")) refuse(`${root} has uncommitted changes`);
  process.on("exit", () => git("checkout", "-q", "--", "."));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));
  const textOf = (path) => readFileSync(join(root, path), "utf8");
  const patchOf = (path, text) => {
    writeFileSync(join(root, path), text);
    const patch = git("diff", "--no-ext-diff", "--no-color", "--src-prefix=a/", "--dst-prefix=b/", "--", path);
    git("checkout", "-q", "--", path);
    return patch;
  };
  const sources = git("ls-files", "-z")
    .split("\0")
    .filter((path) => breakFile(path, () => textOf(path)) && textOf(path).length > 200);
  if (sources.length === 0) refuse(`${root} has no source file in a language that can be broken`);
  const spread = (n) =>
    sources.filter((_, i) => Math.floor((i * n) / sources.length) !== Math.floor(((i + 1) * n) / sources.length));
  const comment = (path) => patchOf(path, `${textOf(path)}${path.endsWith(".py") ? "#" : "//"} A remark.\n`);
  const chosen = spread(Number(options.files));
  const goods = chosen.map(comment);
  const bads = options.break?.map((path) => readFileSync(path, "utf8")) ?? [];
  for (const path of options.break ? [] : chosen) {
    const broken = breakFile(path, () => textOf(path));
    writeFileSync(join(root, path), broken);
    const { code } = await start("sh", ["-c", options["by-hand"]], { cwd: root, env: home() }).done;
    const patch = patchOf(path, broken);
    // A file that no test loads cannot be broken.
    if (code !== 0) bads.push(patch);
  }
  if (bads.length === 0) refuse(`no test of ${root} loads the chosen files; give more --files`);

  const show = await reporter(basename(root), root, options["by-hand"]);
  const env = home();
  const timeAll = async (patches, status, more = {}) => {
    const times = [];
    for (const patch of patches) times.push(await timeApply(root, { ...env, ...more }, patch, status, "--check"));
    return times;
  };
  show("good", "cold", await timeAll(goods.slice(0, 1), "verified"));
  // Landing a patch and its reverse leaves the results of the tree as it is.
  await timeApply(root, env, goods[0], "applied");
  await timeApply(
    root,
    env,
    git("diff", "-R", "--no-ext-diff", "--no-color", "--src-prefix=b/", "--dst-prefix=a/"),
    "applied",
  );
  show("bad", "warm", await timeAll(bads, "rejected"));
  show("affected", "warm", await timeAll(goods, "verified", AFFECTED));
  show("good", "warm", await timeAll(goods.slice(0, 3), "verified"));

  const bad = bads.at(-1);
  const others = spread(MODULES - 2).filter((path) => !bad.includes(`+++ b/${path}\n`));
  const patches = others.map(comment).toSpliced(Math.floor(others.length / 2), 0, bad);
  show("burst", `warm; ${patches.length} patches`, [await timeBurst(root, env, patches)]);
}

/** Times a plain run, and gives the function that prints times as shares of it. The target holds for their median. */
async function reporter(name, root, command) {
  const plain = await start("sh", ["-c", command], { cwd: root, env: home() }).done;
  if (plain.code !== 0) refuse(`\`${command}\` fails in ${root}:\n${plain.stdout}${plain.stderr}`);
  record(`${name}: one plain run`, `${plain.seconds.toFixed(1)} s`);
  return (row, note, times) => {
    const [work, target] = TARGETS[row];
    const shares = times.map((seconds) => seconds / plain.seconds);
    const figure = shares.map((share) => (Number.isNaN(share) ? "wrong verdict" : share.toFixed(2))).join(", ");
    record(
      `${name}: ${work} (${note})`,
      figure,
      `${target}`,
      !shares.includes(Number.NaN) && percentile(shares, 0.5) <= target,
    );
  };
}

/** Not a number if the verdict is not the one expected. */
async function timeApply(root, env, input, status, ...flags) {
  const args = ["apply", "-", "--root", root, "--json", ...flags];
  const { stdout, stderr, seconds } = await startCommand("scriptor", args, { env, input }).done;
  const verdict = stdout ? JSON.parse(stdout) : refuse(`no verdict: ${stderr}`);
  if (verdict.status !== status) console.error(`${verdict.status}: ${verdict.files[0]?.path}: ${verdict.message}`);
  return verdict.status === status ? seconds : Number.NaN;
}

async function timeBurst(root, env, patches) {
  for (const input of patches) await startCommand("scriptor", ["submit", "-", "--root", root], { env, input }).done;
  const { stdout, seconds } = await startCommand("speculator", ["--once", "--json"], { env }).done;
  const applied = stdout.match(/"status":"applied"/g)?.length ?? 0;
  return applied === patches.length - 1 ? seconds : Number.NaN;
}

function refuse(why) {
  console.error(why);
  process.exit(2);
}
