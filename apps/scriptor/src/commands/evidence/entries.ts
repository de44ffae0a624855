import type { Subcommand } from "../../dispatch.js";

export const EVIDENCE_COMMANDS: Subcommand[] = [];
