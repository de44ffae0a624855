import { scriptor, start, until } from "../support/commands.js";
import { makeTree, writeFiles } from "../support/files.js";

/** A /proc and a /sys that give a known score, whatever the real machine is doing. */
export const machine = ({ cpu = 0, degrees = 40 } = {}) => ({
  "proc/stat": `cpu  ${cpu} 0 0 ${100 - cpu} 0 0 0 0 0 0\n`,
  "sys/class/thermal/thermal_zone0/temp": `${degrees * 1000}\n`,
});

/** Starts a worker for the project "atlas", with settings and state of its own, and waits until it has joined. */
export async function startWorker(redis, folder, { name = undefined, readings = {}, env = {} } = {}) {
  const home = makeTree({ ...machine(readings), "scriptor/config.toml": `[projects]\natlas = "${folder}"\n` });
  const args = ["praetor", "worker", "--redis", redis.url, "--sysroot", home, ...(name ? ["--name", name] : [])];
  const worker = start("scriptor", args, { env: { XDG_CONFIG_HOME: home, XDG_STATE_HOME: home, ...env } });
  await until(
    () => worker.stderr.includes("joined the fleet"),
    () => worker.stderr,
  );
  return Object.assign(worker, { home, setReadings: (next) => writeFiles(home, machine(next)) });
}

/** Starts a dispatch of these patches, by file name. */
export function startDispatch(redis, patches, ...flags) {
  const args = ["praetor", "dispatch", ...Object.keys(patches), "--project", "atlas", "--redis", redis.url, ...flags];
  return start("scriptor", args, { cwd: makeTree(patches) });
}

export const dispatch = (redis, patches, ...flags) => startDispatch(redis, patches, "--json", ...flags).done;

export const nodesOf = async (redis) =>
  (await scriptor(["praetor", "status", "--redis", redis.url, "--json"])).json().nodes;
