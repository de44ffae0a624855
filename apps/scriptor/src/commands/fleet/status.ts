import { hostname } from "node:os";
import { type Call, type Command, EXIT, note, paintFor, say, sayJson, warn } from "@scriptor/cli-kit";
import { type FleetNode, pollSensors, readFleet, type SensorReport } from "@scriptor/praetor";
import { readHistory, type Trend, trendOf } from "@scriptor/sensor";
import { bar, duration, type Paint, safe } from "@scriptor/terminal";
import { findFleet, REDIS_FLAG } from "./address.js";
import { styleOf, table } from "./table.js";

/** A worker, or a machine that has only a sensor. */
interface Row
  extends Pick<FleetNode, "name" | "alive" | "history" | "running">,
    Partial<Pick<FleetNode, "host" | "penalties" | "unknown">> {
  kind: "worker" | "sensor";
  sm: number | null;
  average: number | null;
  heard: string | null;
  silence: number | null;
  /** Patches that it has been sent and has not begun. */
  queued: number;
  projects: FleetNode["projects"];
  fault?: string;
}

/** A sensor that has missed two samples has stopped. */
const SENSOR_SILENCE = 150;

export const status: Command = {
  description:
    "Shows each worker and each sensor deployed from here: its score now, its average and trend over the last day, " +
    "its work, and when it was last heard from.",
  flags: [REDIS_FLAG],
  async run(call: Call): Promise<number> {
    const address = await findFleet(call);
    const workers = address ? await readFleet(address) : [];
    const own = address ? undefined : trendOf(readHistory(1));
    const nodes = [
      ...workers.map(workerRow),
      ...(own ? [sensorRow(hostname(), own)] : []),
      ...(await pollSensors(call.signal())).map(deployedRow),
    ];
    if (call.json) sayJson({ version: 1, nodes });
    else if (nodes.length > 0) say(render(nodes, paintFor(1)));
    else say("No nodes yet. Start one with: scriptor praetor worker --redis URL");
    for (const { fault } of nodes) if (fault) warn(fault);
    if (!address) note("Workers are listed only with --redis URL.");
    return EXIT.done;
  },
};

function workerRow({ version, sent, ...node }: FleetNode): Row {
  const running = node.alive ? node.running : [];
  const queued = node.alive ? Math.max(0, Object.keys(sent).length - running.length) : 0;
  return { ...node, kind: "worker", running, queued };
}

function sensorRow(name: string, trend: Trend | undefined): Row {
  const { sm = null, average = null, time: heard = null, history = [] } = trend ?? {};
  const silence = heard === null ? null : Math.max(0, Date.now() - Date.parse(heard)) / 1000;
  const alive = silence !== null && silence < SENSOR_SILENCE;
  return { name, kind: "sensor", alive, sm, average, history, heard, silence, running: [], queued: 0, projects: {} };
}

function deployedRow({ host: { target, port }, trend, fault }: SensorReport): Row {
  return { ...sensorRow(port === undefined ? target : `${target}:${port}`, trend), fault };
}

function render(nodes: Row[], paint: Paint): string[] {
  const rows = nodes.map((node) => [
    safe(node.name),
    node.alive && node.sm !== null ? paint(styleOf(node.sm), safe(String(node.sm))) : "-",
    safe(String(node.average ?? "-")),
    node.history.map((sm) => bar(sm / 100)).join(""),
    node.silence === null ? "-" : `${duration(node.silence)} ago`,
    node.alive ? safe(workOf(node)) : paint("red", node.fault ? "unreachable" : "down"),
  ]);
  return table(["Node", "SM", "Average", "Last day", "Heard", "Work"], rows, paint, [1, 2]);
}

function workOf({ kind, running, queued, projects }: Row): string {
  if (kind === "sensor") return "sensor only";
  const work = [
    ...running.map(({ id, project, stage }) => `${project}: ${id} (${stage})`),
    ...(queued > 0 ? [`${queued} queued`] : []),
  ];
  return work.join(", ") || `idle (${Object.keys(projects).join(", ") || "no projects"})`;
}
