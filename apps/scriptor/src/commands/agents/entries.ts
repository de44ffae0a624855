import type { Subcommand } from "../../dispatch.js";

export const AGENT_COMMANDS: Subcommand[] = [
  {
    name: "mcp",
    summary: "Model Context Protocol server: agents land patches",
    load: async () => (await import("./mcp.js")).mcp,
  },
];
