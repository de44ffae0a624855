import { AGENT_COMMANDS } from "./commands/agents/entries.js";
import { EVIDENCE_COMMANDS } from "./commands/evidence/entries.js";
import { FLEET_COMMANDS } from "./commands/fleet/entries.js";
import type { Menu } from "./dispatch.js";

export const SCRIPTOR: Menu = {
  description: "Scriptor (the writer) keeps a patch only once it is formatted and tested.",
  groups: {
    Land: [
      {
        name: "apply",
        summary: "Apply, format and test a patch now",
        load: async () => (await import("./commands/apply.js")).apply,
      },
      {
        name: "compara",
        summary: '"Compare": queue the difference between two files or folders',
        load: async () => (await import("@scriptor/compara")).compara,
      },
      {
        name: "submit",
        summary: "Queue a patch that was made elsewhere",
        load: async () => (await import("./commands/submit.js")).submit,
      },
      {
        name: "speculator",
        summary: '"Watcher": the daemon that lands queued patches',
        load: async () => (await import("@scriptor/speculator")).speculator,
      },
    ],
    "Follow up": [
      {
        name: "show",
        summary: "A verdict with its diff, or what a patch file holds",
        load: async () => (await import("./commands/show.js")).show,
      },
    ],
    Agents: AGENT_COMMANDS,
    Fleet: FLEET_COMMANDS,
    Evidence: EVIDENCE_COMMANDS,
    "Set up": [
      {
        name: "service",
        summary: "Run the speculator under systemd",
        load: async () => (await import("./commands/service.js")).service,
      },
    ],
  },
};
