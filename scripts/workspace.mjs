// Installs and builds the workspace for someone who has only Node: `node scripts/workspace.mjs GOAL`.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

// npm hands its own flags down as variables, and pnpm would obey them.
const inherited = /^npm_config_(global|prefix|location|dry_run|omit|include|production|json|force)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
Object.assign(env, { SCRIPTOR_INSTALLING: "1", TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" });

function run(command, ...args) {
  // Output goes to stderr, because `npm pack` prints the tarball's name on stdout.
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: ["ignore", 2, 2] });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const pnpm = (...args) => run("npx", "-y", packageManager, ...args);

function install() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(join(root, "pnpm-lock.yaml")))) return;
  pnpm("install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false");
}

// Compiling each package checks its types, so one task serves both.
const compile = () => pnpm("exec", "turbo", "run", "build", "--output-logs=errors-only");
const bundle = () => run(process.execPath, "scripts/bundle.mjs");

const goals = {
  install: [install],
  typecheck: [install, compile],
  bundle: [install, bundle],
  build: [install, compile, bundle],
};
for (const step of goals[process.argv[2]]) step();
