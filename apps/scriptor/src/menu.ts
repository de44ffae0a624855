import type { Menu } from "./dispatch.js";

export const SCRIPTOR: Menu = {
  description: "Scriptor (the writer) lands tested patches.",
  groups: {
    Land: [
      {
        name: "apply",
        summary: "Apply, format and test a patch now",
        load: async () => (await import("./commands/apply.js")).apply,
      },
      {
        name: "land",
        summary: "Land the work of worktrees or branches now",
        load: async () => (await import("./commands/land.js")).land,
      },
      {
        name: "compara",
        summary: '"Compare": queue the diff of two files or folders',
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
    Watch: [
      {
        name: "status",
        summary: "What is running, waiting, held and quarantined",
        load: async () => (await import("./commands/status/command.js")).status,
      },
      {
        name: "log",
        summary: "Past verdicts, newest first",
        load: async () => (await import("./commands/log.js")).log,
      },
      {
        name: "show",
        summary: "A verdict with its diff, or what a patch file holds",
        load: async () => (await import("./commands/show/command.js")).show,
      },
    ],
    Decide: [
      {
        name: "approve",
        summary: "Run a held patch",
        load: async () => (await import("./commands/decide.js")).approve,
      },
      {
        name: "resolve",
        summary: "Settle a quarantined patch's conflicts",
        load: async () => (await import("./commands/resolve/command.js")).resolve,
      },
      {
        name: "retry",
        summary: "Run quarantined patches again",
        load: async () => (await import("./commands/decide.js")).retry,
      },
      {
        name: "discard",
        summary: "Delete patches that have not landed",
        load: async () => (await import("./commands/decide.js")).discard,
      },
      {
        name: "undo",
        summary: "Take a landed patch out again",
        load: async () => (await import("./commands/undo.js")).undo,
      },
    ],
    Agents: [
      {
        name: "mcp",
        summary: "Model Context Protocol server: agents land patches",
        load: async () => (await import("./commands/agents/mcp.js")).mcp,
      },
      {
        name: "arc",
        summary: "An agent's loop: patch, test and verify to a goal",
        load: async () => (await import("./commands/agents/arc.js")).arc,
      },
      {
        name: "inceptor",
        summary: '"Beginner": create a project that is ready for patches',
        load: async () => (await import("./commands/agents/inceptor.js")).inceptor,
      },
    ],
    Fleet: [
      {
        name: "praetor",
        summary: '"Commander": test patches on many machines',
        load: async () => (await import("./commands/fleet/menu.js")).praetor,
      },
    ],
    Evidence: [
      {
        name: "replay",
        summary: "Check that quarantined patches still fail",
        load: async () => (await import("./commands/replay.js")).replay,
      },
      {
        name: "tome",
        summary: '"Volume": write up landed patches for readers',
        load: async () => (await import("./commands/evidence/tome.js")).tome,
      },
      {
        name: "experiment",
        summary: "Measure whether a patch makes a metric better",
        load: async () => (await import("./commands/evidence/experiment.js")).experiment,
      },
    ],
    "Set up": [
      {
        name: "service",
        summary: "Run the speculator under systemd",
        load: async () => (await import("./commands/service/command.js")).service,
      },
      {
        name: "doctor",
        summary: "Check the settings, inbox, formatters and tests",
        load: async () => (await import("./commands/doctor/command.js")).doctor,
      },
      {
        name: "completion",
        summary: "Print completions for bash, zsh or fish",
        load: async () => (await import("./commands/completion/command.js")).completionOf(SCRIPTOR),
      },
    ],
  },
};
