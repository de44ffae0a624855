import type { Subcommand } from "../../dispatch.js";

export const FLEET_COMMANDS: Subcommand[] = [
  {
    name: "praetor",
    summary: '"Commander": test patches on many machines',
    load: async () => (await import("./menu.js")).praetor,
  },
];
