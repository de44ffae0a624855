// Runs on `npm pack`, `npm install` and installs from git.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

// When installing globally from git, npm links the global package folder to its temporary clone, unpacks
// into that link and deletes the clone. An empty folder in the link's place gets the files instead.
function replaceLinkToClone() {
  const { npm_config_global, npm_config_location, npm_config_global_prefix, npm_config_prefix } = process.env;
  const prefix = npm_config_global_prefix ?? npm_config_prefix;
  const isGlobal = npm_config_global === "true" || npm_config_location === "global";
  // `npm install -g .` in a checkout makes the same link on purpose.
  if (!isGlobal || !prefix || !/[\\/]git-clone[^\\/]*$/.test(process.cwd())) return;
  const folder = join(prefix, "lib/node_modules/scriptor");
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(folder) !== realpathSync(process.cwd())) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

// Our own call of `pnpm install` runs this script too.
if (!process.env.SCRIPTOR_INSTALLING) {
  replaceLinkToClone();
  process.argv[2] = "bundle";
  await import("./workspace.mjs");
}
