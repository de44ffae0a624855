import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { bin, startProgram } from "./commands.js";
import { makeTree } from "./files.js";

export const locate = (tool) =>
  execFileSync("sh", ["-c", 'PATH="$PATH:/usr/sbin" command -v "$0"', tool], { encoding: "utf8" }).trim();

/** A folder for PATH that has these real tools and no others. */
export function pathWith(...tools) {
  const folder = makeTree();
  for (const tool of tools) symlinkSync(locate(tool), join(folder, tool));
  return folder;
}

/** Starts a program that sees the machine as it is, but for these arguments of bubblewrap. */
export const startConfined = (changes, command, options = {}) =>
  startProgram(locate("bwrap"), ["--die-with-parent", "--dev-bind", "/", "/", ...changes, "--", ...command], options);

export const confinedScriptor = (changes, args, options = {}) =>
  startConfined(changes, [process.execPath, bin("scriptor"), ...args], options).done;

/** A machine on which bubblewrap is installed and may not work, as in many containers. */
export const NO_NAMESPACES = ["--unshare-user", "--disable-userns", "--cap-drop", "ALL"];

/** Keeps `systemctl --user` from the session of whoever runs the tests. */
export const noSession = () => ({ XDG_RUNTIME_DIR: makeTree(), DBUS_SESSION_BUS_ADDRESS: undefined });
