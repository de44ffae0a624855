import type { Subcommand } from "../../dispatch.js";

export const AGENT_COMMANDS: Subcommand[] = [];
