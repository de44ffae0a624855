import type { Subcommand } from "../../dispatch.js";

export const EVIDENCE_COMMANDS: Subcommand[] = [
  {
    name: "tome",
    summary: '"Volume": write up landed patches for readers',
    load: async () => (await import("./tome.js")).tome,
  },
  {
    name: "experiment",
    summary: "Measure whether a patch makes a metric better",
    load: async () => (await import("./experiment.js")).experiment,
  },
];
