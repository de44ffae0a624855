// Lands one good revision of the example project and quarantines one bad one, with a real speculator.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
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

function revise(text, message) {
  writeFileSync(join(home, "revised.js"), text);
  return run("compara", "guide.js", "../revised.js", "-m", message, "--wait");
}

cpSync(inCheckout("examples/atlas"), cwd, { recursive: true });
console.log("$ speculator &");
const daemon = spawn(process.execPath, [inCheckout("dist/speculator.cjs")], {
  env,
  stdio: ["ignore", "ignore", "pipe"],
});
const exited = once(daemon, "exit");
try {
  await Promise.race([once(daemon.stderr, "data"), exited]);
  daemon.stderr.resume();
  const good = `${guide()}\nexport function roundTrip(stops) {\n  return routeLength([...stops, stops[0]]);\n}\n`;
  const codes = [revise(good, "Add round trips"), revise(good.replace("to.y - from.y", "to.y"), "Simplify distance")];
  if (codes.join() !== "0,1" || guide() !== good) throw new Error("the demo did not go as it should");
  console.log("\nThe good revision was kept. The bad one is in quarantine, and guide.js is as it was before it.");
} finally {
  daemon.kill();
  await exited;
  rmSync(home, { recursive: true, force: true });
}
