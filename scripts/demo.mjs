// Tidies and lands one good revision of the example project, and quarantines one bad one, with a real speculator.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const home = realpathSync(mkdtempSync(join(tmpdir(), "scriptor-demo-")));
const cwd = join(home, "atlas");
const outer = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("SCRIPTOR_")));
const env = {
  ...outer,
  SCRIPTOR_INBOX: join(home, "inbox"),
  XDG_CONFIG_HOME: home,
  XDG_STATE_HOME: join(home, "state"),
};
const guide = () => readFileSync(join(cwd, "guide.js"), "utf8");

function run(name, ...args) {
  console.log(`\n$ ${[name, ...args.map((arg) => (arg.includes(" ") ? `"${arg}"` : arg))].join(" ")}`);
  return spawnSync(process.execPath, [inCheckout(`dist/${name}.cjs`), ...args], {
    cwd,
    env,
    stdio: "inherit",
    timeout: 120_000,
  }).status;
}

function showEnd(path, lines) {
  console.log(`\n$ tail -n ${lines} ${path}`);
  console.log(readFileSync(join(cwd, path), "utf8").trimEnd().split("\n").slice(-lines).join("\n"));
}

function revise(text, message, shownLines = 0) {
  writeFileSync(join(home, "revised.js"), text);
  if (shownLines > 0) showEnd("../revised.js", shownLines);
  return run("compara", "guide.js", "../revised.js", "-m", message, "--wait");
}

cpSync(inCheckout("examples/atlas"), cwd, { recursive: true });
// The example chose Prettier, and borrows this checkout's.
symlinkSync(inCheckout("node_modules"), join(cwd, "node_modules"));
console.log("$ speculator &");
const daemon = spawn(process.execPath, [inCheckout("dist/speculator.cjs")], {
  env,
  stdio: ["ignore", "ignore", "pipe"],
});
const exited = once(daemon, "exit");
try {
  await Promise.race([once(daemon.stderr, "data"), exited]);
  daemon.stderr.resume();
  const messy = `${guide()}\nexport function roundTrip( stops ){return routeLength([ ...stops,stops[0] ])}\n`;
  const tidy = `${guide()}\nexport function roundTrip(stops) {\n  return routeLength([...stops, stops[0]]);\n}\n`;
  const good = revise(messy, "Add round trips", 1);
  showEnd("guide.js", 3);
  const bad = revise(tidy.replace("to.y - from.y", "to.y"), "Simplify distance");
  if (good !== 0 || bad !== 1 || guide() !== tidy) throw new Error("the demo did not go as it should");
  console.log("\nThe good revision was tidied and kept. The bad one is in quarantine, and left no trace in guide.js.");
} finally {
  daemon.kill();
  await exited;
  rmSync(home, { recursive: true, force: true });
}
