import { statSync } from "node:fs";
import { type Call, type Command, EXIT, note, sayJson, UsageError, warn } from "@scriptor/cli-kit";
import { runWorker, type WorkerEvent } from "@scriptor/praetor";
import { loadSettings } from "@scriptor/settings";
import { localTime } from "@scriptor/terminal";
import { fleetOf, REDIS_FLAG } from "./address.js";
import { SENSOR_FLAGS, sensorOptions } from "./flags.js";

export const worker: Command = {
  description:
    "Joins the fleet with the [projects] of your settings, publishes this machine's score, and tests the patches " +
    "that it is sent, each in a throw-away copy. With --json it prints one verdict a line.",
  flags: [REDIS_FLAG, ["--name <name>", "This node's name (default: [praetor] node, or the host's)"], ...SENSOR_FLAGS],
  async run(call: Call): Promise<number> {
    const [address, options, { projects, praetor }] = [await fleetOf(call), sensorOptions(call), await loadSettings()];
    // Alert hooks inherit the environment.
    delete process.env.SCRIPTOR_REDIS_PASSWORD;
    const name = call.text("name") ?? praetor.node;
    if (name !== undefined && !/^(?=\S)\P{C}{1,100}$/u.test(name))
      throw new UsageError("a node's name must be 1 to 100 printable characters");
    await checkProjects(projects);

    const log = (text: string): void => note(`${localTime(new Date())} ${text}`);
    const onEvent = (event: WorkerEvent): void => {
      if (event.type === "joined")
        log(
          `${event.name} joined the fleet on ${address.shown}, with ${Object.keys(projects).join(", ") || "no project"}`,
        );
      else if (event.type === "started") log(`testing ${event.id} for ${event.project}`);
      else if (event.type !== "verdict") (event.type === "warning" ? warn : log)(event.message);
      else {
        log(`${event.verdict.id} ${event.verdict.status}: ${event.verdict.message}`);
        if (call.json) sayJson(event.verdict);
      }
    };
    await runWorker(address, { ...options, name, projects, onEvent, signal: call.signal() });
    log("left the fleet");
    return EXIT.done;
  },
};

async function checkProjects(projects: Record<string, string>): Promise<void> {
  if (Object.keys(projects).length === 0)
    warn('this node gets no work until your config.toml has a [projects] table, with lines such as atlas = "~/atlas"');
  for (const [name, folder] of Object.entries(projects)) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      warn(`the folder of ${name}, ${folder}, is not there`);
    else if ((await loadSettings(folder)).queue.approve)
      warn(`${name} has [queue] approve, so this node only checks that its patches fit, and runs no tests`);
  }
}
