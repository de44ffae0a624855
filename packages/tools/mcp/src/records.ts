import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { headline } from "@scriptor/acta";
import { ScriptorError } from "@scriptor/errors";
import { isFinal, LAST, listVerdicts, matchIds, readVerdict, type Verdict, waitForVerdict } from "@scriptor/inbox";
import { safe } from "@scriptor/terminal";
import * as z from "zod";
import { answer } from "./results.js";
import { fields, SECONDS, VERDICT } from "./schemas.js";
import type { Session } from "./session.js";

type Project = Pick<Session, "inbox" | "root">;

const annotations = { readOnlyHint: true, openWorldHint: false };

export function registerRecordTools(server: McpServer, session: Session): void {
  server.registerTool(
    "get_verdict",
    {
      title: "Get a verdict",
      description: "What became of a patch of this project, such as one that was still queued, or held for approval.",
      inputSchema: fields({
        id: z.string().describe('The patch\'s id, a part of it that no other has, or "last"'),
        wait: SECONDS.describe("Seconds to wait for a final verdict; keep it under your limit for a call"),
      }),
      outputSchema: VERDICT,
      annotations,
    },
    ({ id, wait = 0 }, { signal }) => answer(session.inbox, awaitVerdict(session, id, wait, signal), false),
  );

  server.registerTool(
    "list_patches",
    {
      title: "List patches",
      description: "The patches of this project, newest first, whoever sent them. get_verdict has the details of one.",
      inputSchema: fields({
        status: z.enum(["queued", "held", "applied", "unchanged", "rejected"]).optional(),
        limit: z.int().min(1).max(1000).default(20),
      }),
      outputSchema: fields({
        patches: z.array(VERDICT),
        total: z.int().describe("How many there are without the limit"),
      }),
      annotations,
    },
    ({ status, limit }) => {
      const all = listOwn(session).filter((verdict) => status === undefined || verdict.status === status);
      const patches = all.slice(0, limit).map(({ conflicts, testRun, ...brief }) => brief);
      const lines = patches.map(
        (verdict) => headline(verdict) + (verdict.description ? `\n    "${safe(verdict.description)}"` : ""),
      );
      if (all.length > limit) lines.push(`and ${all.length - limit} older ones`);
      return {
        content: [{ type: "text", text: lines.join("\n") || "There are no such patches." }],
        structuredContent: { patches, total: all.length },
      };
    },
  );
}

async function awaitVerdict(session: Session, id: string, wait: number, signal: AbortSignal): Promise<Verdict> {
  const followed = await session.follow(id, wait);
  // The record has the last word: a patch may have been approved or retried since.
  if (followed) return followed.status === "queued" ? followed : (readVerdict(session.inbox, followed.id) ?? followed);
  const verdict = findOwn(session, id);
  if (isFinal(verdict) || wait === 0) return verdict;
  const until = AbortSignal.any([signal, AbortSignal.timeout(Math.ceil(wait * 1000))]);
  return (await waitForVerdict(session.inbox, verdict.id, until)) ?? findOwn(session, verdict.id);
}

const listOwn = ({ inbox, root }: Project): Verdict[] =>
  listVerdicts(inbox, ["waiting", "held", "applied", "quarantine"]).filter((verdict) => verdict.root === root);

/** The inbox is shared by all the user's projects. Another one's patch is answered for exactly like a missing one. */
export function findOwn(project: Project, id: string): Verdict {
  const [only, ...others] = id === LAST ? listOwn(project).slice(0, 1) : matchIds(listOwn(project), id);
  const [typed, hint] = [JSON.stringify(id), "See list_patches."];
  if (!only) throw new ScriptorError("unknown-id", `this project has no patch with the id ${typed}`, { hint });
  if (others.length > 0)
    throw new ScriptorError("ambiguous-id", `${typed} is part of ${others.length + 1} ids`, { hint });
  return only;
}
