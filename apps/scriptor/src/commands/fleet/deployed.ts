// The entry of dist/sensor.cjs, which runs on the hosts of `deploy-sensor`. Its answers are JSON, for that command.
import { readFileSync } from "node:fs";
import { type Call, type Command, EXIT, main, runCommand, sayJson, UsageError, warn } from "@scriptor/cli-kit";
import { installSensor, readHistory, removeSensor, runDeployed, trendOf } from "@scriptor/sensor";
import { sensorOptions, TRAINING_FLAG } from "./flags.js";

const deployed: Command = {
  args: "<action>",
  description: "Scriptor's sensor. ACTION is run, report, install or remove.",
  flags: [TRAINING_FLAG],
  async run(call: Call): Promise<number> {
    const [action] = call.args;
    if (action === "run") await runDeployed({ ...sensorOptions(call), signal: call.signal(), onWarning: warn });
    else if (action === "report") sayJson(trendOf(readHistory(1)) ?? null);
    else if (action === "install")
      sayJson(await installSensor(readFileSync(process.argv[1] ?? ""), call.has("training")));
    else if (action === "remove") sayJson(await removeSensor());
    else throw new UsageError(`unknown action "${action}"; see sensor --help`);
    return EXIT.done;
  },
};

void main("sensor", (argv) => runCommand("sensor", deployed, argv));
