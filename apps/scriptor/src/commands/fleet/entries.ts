import type { Subcommand } from "../../dispatch.js";

export const FLEET_COMMANDS: Subcommand[] = [];
