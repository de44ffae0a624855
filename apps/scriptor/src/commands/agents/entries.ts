import type { Subcommand } from "../../dispatch.js";

export const AGENT_COMMANDS: Subcommand[] = [
  {
    name: "mcp",
    summary: "Model Context Protocol server: agents land patches",
    load: async () => (await import("./mcp.js")).mcp,
  },
  {
    name: "arc",
    summary: "An agent's loop: patch, test and verify to a goal",
    load: async () => (await import("./arc.js")).arc,
  },
  {
    name: "inceptor",
    summary: '"Beginner": create a project that is ready for patches',
    load: async () => (await import("./inceptor.js")).inceptor,
  },
];
