import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { ScriptorError } from "@scriptor/errors";
import { LAST } from "@scriptor/inbox";
import { applyPatch, findLastLanded, landWork, undoPatch, type Verdict } from "@scriptor/operarius";
import { loadSettings } from "@scriptor/settings";
import * as z from "zod";
import { findOwn } from "./records.js";
import { answer } from "./results.js";
import { patchForRevision } from "./revise.js";
import { fields, SECONDS, VERDICT } from "./schemas.js";
import type { Session } from "./session.js";

const patch = z
  .string()
  .describe("A unified, git or context diff, SEARCH/REPLACE blocks under their file's name, or *** Begin Patch");
const message = z.string().optional().describe("Why the change is made, for the record");
const force = z.boolean().optional().describe('Accept a comment that looks like a placeholder ("... rest unchanged")');
const wait = SECONDS.describe(
  "If your calls have a time limit: seconds after which to return as queued, while the work goes on. Then ask get_verdict",
);
const annotations = { readOnlyHint: false, destructiveHint: true, openWorldHint: false };

export function registerWritingTools(server: McpServer, session: Session): void {
  const { inbox, inTurn } = session;
  const change = (...call: Parameters<Session["inTurn"]>): Promise<CallToolResult> => answer(inbox, inTurn(...call));

  server.registerTool(
    "apply_patch",
    {
      title: "Apply a patch",
      description:
        "Applies a patch to the project, formats it and runs the tests. All of it is kept or none. Line numbers may " +
        "be off, but context must identify one place. A rejection says what to repair; then send the whole patch again.",
      inputSchema: fields({ patch, message, force, wait }),
      outputSchema: VERDICT,
      annotations,
    },
    ({ patch, message, force, wait }, request) =>
      change(request, wait, (options) => applyPatch(patch, { ...options, message, force, label: "mcp" })),
  );

  server.registerTool(
    "check_patch",
    {
      title: "Check a patch",
      description: "Gives the verdict that apply_patch would, tests included, but keeps and records nothing.",
      inputSchema: fields({ patch, force, wait }),
      outputSchema: VERDICT,
      // It is not read-only, since it runs the patch's code.
      annotations: { ...annotations, destructiveHint: false },
    },
    ({ patch, force, wait }, request) =>
      change(request, wait, async (options): Promise<Verdict> => {
        // Running the tests would run code that the user has asked to see first.
        const { approve } = (await loadSettings(options.root)).queue;
        const verdict = await applyPatch(patch, { ...options, force, label: "mcp", mode: approve ? "plan" : "check" });
        if (verdict.status === "planned") verdict.warnings.push("this project runs a patch only once it is approved");
        return verdict;
      }),
  );

  server.registerTool(
    "revise_file",
    {
      title: "Revise a file",
      description:
        "Replaces the whole text of one file, or creates it, then formats and tests like apply_patch. " +
        "Leave nothing out: content is the complete file.",
      inputSchema: fields({
        path: z.string().min(1).describe("Relative to the project's root"),
        content: z.string().describe("The file's complete new text"),
        base: z
          .string()
          .optional()
          .describe("The complete text that you read. What others changed since is then merged"),
        message,
        force,
        wait,
      }),
      outputSchema: VERDICT,
      annotations,
    },
    ({ path, content, base, message, force, wait }, request) =>
      change(request, wait, async (options) => {
        const made = await patchForRevision(session, { path, content, base }, options);
        return "status" in made ? made : applyPatch(made, { ...options, message, force, label: path });
      }),
  );

  server.registerTool(
    "land_worktree",
    {
      title: "Land a worktree or a branch",
      description:
        "Lands the work of one of this project's git worktrees, branches or commits, like apply_patch: all since the " +
        "common ancestor, less what has landed before. A worktree's uncommitted files count too. It is not changed.",
      inputSchema: fields({
        what: z.string().min(1).describe("A worktree's folder, absolute or from the root; or a branch or a commit"),
        message,
        force,
        wait,
      }),
      outputSchema: VERDICT,
      annotations,
    },
    ({ what, message, force, wait }, request) =>
      change(request, wait, async (options) => {
        const [verdict] = await landWork([what], { ...options, cwd: options.root, message, force });
        return verdict as Verdict;
      }),
  );

  server.registerTool(
    "undo_patch",
    {
      title: "Undo a patch",
      description: "Takes a landed patch out again, as a new patch that is tested like any other. Later edits stay.",
      inputSchema: fields({
        id: z.string().optional().describe("By default your own latest patch that has not been undone"),
        wait,
      }),
      outputSchema: VERDICT,
      annotations,
    },
    ({ id, wait }, request) =>
      change(request, wait, async (options) => {
        const landed =
          id === undefined || id === LAST
            ? await findLastLanded(options.root, { inbox, among: session.own })
            : findOwn(options, id);
        if (!landed)
          throw new ScriptorError("nothing-to-undo", "no patch that you have sent is left to undo", {
            hint: "To undo another, give its id from list_patches.",
          });
        return undoPatch(landed.id, options);
      }),
  );
}
