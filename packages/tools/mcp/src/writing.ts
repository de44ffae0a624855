import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { applyPatch, findLastLanded, undoPatch, type Verdict } from "@scriptor/operarius";
import { loadSettings } from "@scriptor/settings";
import * as z from "zod";
import { findOwn } from "./records.js";
import { outcomeOf, VERDICT } from "./results.js";
import { patchForRevision } from "./revise.js";
import type { Session } from "./session.js";

const patch = z
  .string()
  .describe("A unified, git or context diff, SEARCH/REPLACE blocks under their file's name, or *** Begin Patch");
const message = z.string().optional().describe("Why the change is made, for the record");
const force = z.boolean().optional().describe('Accept a comment that looks like a placeholder ("... rest unchanged")');
const annotations = { readOnlyHint: false, destructiveHint: true, openWorldHint: false };

export function registerWritingTools(server: McpServer, { inTurn }: Session): void {
  server.registerTool(
    "apply_patch",
    {
      title: "Apply a patch",
      description:
        "Applies a patch to the project, formats it and runs the tests. All of it is kept or none. Line numbers may " +
        "be off, but context must identify one place. A rejection says what to repair; then send the whole patch again.",
      inputSchema: { patch, message, force },
      outputSchema: VERDICT,
      annotations,
    },
    ({ patch, message, force }, request) =>
      inTurn(request, (options) => applyPatch(patch, { ...options, message, force, label: "mcp" })).then(outcomeOf),
  );

  server.registerTool(
    "check_patch",
    {
      title: "Check a patch",
      description: "Gives the verdict that apply_patch would, tests included, but keeps and records nothing.",
      inputSchema: { patch, force },
      outputSchema: VERDICT,
      // It is not read-only, since it runs the patch's code.
      annotations: { ...annotations, destructiveHint: false },
    },
    ({ patch, force }, request) =>
      inTurn(request, async (options): Promise<Verdict> => {
        // Running the tests would run code that the user has asked to see first.
        const { approve } = (await loadSettings(options.root)).queue;
        const verdict = await applyPatch(patch, { ...options, force, label: "mcp", mode: approve ? "plan" : "check" });
        if (verdict.status === "planned") verdict.warnings.push("this project runs a patch only once it is approved");
        return verdict;
      }).then(outcomeOf),
  );

  server.registerTool(
    "revise_file",
    {
      title: "Revise a file",
      description:
        "Replaces the whole text of one file, or creates it, then formats and tests like apply_patch. " +
        "Leave nothing out: content is the complete file.",
      inputSchema: {
        path: z.string().min(1).describe("Relative to the project's root"),
        content: z.string().describe("The file's complete new text"),
        message,
        force,
      },
      outputSchema: VERDICT,
      annotations,
    },
    ({ path, content, message, force }, request) =>
      inTurn(request, async (options) => {
        const revision = patchForRevision(options.root, path, content, await loadSettings(options.root));
        return applyPatch(revision, { ...options, message, force, label: path });
      }).then(outcomeOf),
  );

  server.registerTool(
    "undo_patch",
    {
      title: "Undo a patch",
      description: "Takes a landed patch out again, as a new patch that is tested like any other. Later edits stay.",
      inputSchema: { id: z.string().optional().describe("By default the latest patch that has not been undone") },
      outputSchema: VERDICT,
      annotations,
    },
    ({ id }, request) =>
      inTurn(request, async (options) => {
        const landed = id === undefined ? await findLastLanded(options.root, options) : findOwn(options, id);
        if (!landed) throw new Error("no patch of this project is left to undo");
        return undoPatch(landed.id, options);
      }).then(outcomeOf),
  );
}
