import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { listVerdicts, matchPatches, type Verdict, verdictOf } from "@scriptor/inbox";
import { headline } from "@scriptor/terminal";
import * as z from "zod";
import { resultOf, VERDICT } from "./results.js";
import type { Session } from "./session.js";

const annotations = { readOnlyHint: true, openWorldHint: false };

export function registerRecordTools(server: McpServer, session: Session): void {
  server.registerTool(
    "get_verdict",
    {
      title: "Get a verdict",
      description: "What became of a patch of this project, such as one that was held for approval.",
      inputSchema: { id: z.string().describe("The patch's id, or a start of it that no other has") },
      outputSchema: VERDICT,
      annotations,
    },
    ({ id }) => resultOf(findOwn(session, id)),
  );

  server.registerTool(
    "list_patches",
    {
      title: "List patches",
      description: "The patches of this project, newest first, whoever sent them. get_verdict has the details of one.",
      inputSchema: {
        status: z.enum(["queued", "held", "applied", "unchanged", "rejected"]).optional(),
        limit: z.int().min(1).max(1000).default(20),
      },
      outputSchema: { patches: z.array(VERDICT), total: z.int().describe("How many there are without the limit") },
      annotations,
    },
    ({ status, limit }) => {
      const all = listVerdicts(session.inbox, ["waiting", "held", "applied", "quarantine"]).filter(
        (verdict) => verdict.root === session.root && (status === undefined || verdict.status === status),
      );
      const patches = all.slice(0, limit).map(({ conflicts, testRun, ...brief }) => brief);
      const lines = patches.map((verdict) => headline(verdict));
      if (all.length > limit) lines.push(`and ${all.length - limit} older ones`);
      return {
        content: [{ type: "text", text: lines.join("\n") || "There are no such patches." }],
        structuredContent: { patches, total: all.length },
      };
    },
  );
}

/** The inbox is shared by all the user's projects. Another one's patch is answered for exactly like a missing one. */
export function findOwn({ inbox, root }: Pick<Session, "inbox" | "root">, id: string): Verdict {
  const [only, ...others] = matchPatches(inbox, id)
    .map((located) => verdictOf(inbox, located))
    .filter((verdict) => verdict.root === root);
  if (!only) throw new Error(`this project has no patch with the id ${JSON.stringify(id)}; see list_patches`);
  if (others.length > 0) throw new Error(`${others.length + 1} ids start with ${JSON.stringify(id)}; see list_patches`);
  return only;
}
