import { REASONS, STATUSES, TEST_OUTCOMES, type Verdict } from "@scriptor/inbox";
import { z } from "zod";

const lines = z.array(z.string());
const status = z.enum(STATUSES);
const reason = z.enum(REASONS).nullable();
const time = z.string().meta({ format: "date-time" });

export const verdict = z
  .object({
    version: z.literal(1),
    id: z.string(),
    status: status.describe("All but `queued` and `held` are final."),
    reason: reason.describe("Null unless the patch is rejected."),
    message: z.string(),
    root: z.string().nullable().describe("The project's folder on the receiving side; null while it is not known."),
    files: z.array(
      z.object({
        path: z.string(),
        oldPath: z.string().optional(),
        action: z.enum(["create", "modify", "delete", "rename", "copy"]),
        added: z.number().nullable().describe("Lines, before formatting; null for a binary file."),
        removed: z.number().nullable(),
        method: z.string().nullable().describe("How the change was placed; null if it was not."),
        formatted: z.boolean().optional(),
        bothAdded: z
          .array(z.object({ line: z.number(), last: z.number() }))
          .optional()
          .describe("The lines where the file's additions and the patch's were both kept."),
      }),
    ),
    tests: z.enum(TEST_OUTCOMES),
    warnings: lines,
    description: z.string().optional().describe("The author's message."),
    project: z.string().optional().describe("The name that the patch was sent to."),
    via: z.string().optional().describe("The way by which it came in, such as `http` or `redis`."),
    submitted: time.optional(),
    finished: time.optional(),
    testRun: z
      .object({
        command: z.string(),
        seconds: z.number(),
        batch: z.number().describe("How many patches the run tested together."),
        passed: z.number().optional(),
        failures: lines.describe("Tests that fail with the patch and did not without it."),
        failedBefore: lines,
        went: lines.optional().describe("Tests that the patch removes, renames or skips."),
        stoppedEarly: z.boolean().optional().describe("The tests were ended at a failure, so more of them may fail."),
        selected: z
          .object({ ran: z.number(), total: z.number(), isEstimate: z.boolean().optional() })
          .optional()
          .describe("How many tests ran, if only the affected ones did."),
        output: z.string().optional().describe("The end of the output of a run that failed."),
      })
      .optional(),
    flaky: z.boolean().optional().describe("The tests passed only on a retry."),
    conflicts: z
      .array(
        z.object({
          path: z.string(),
          hunk: z.number(),
          line: z.number().describe("Where `found` starts."),
          expected: lines,
          found: lines,
          above: lines,
          below: lines,
        }),
      )
      .optional(),
    illustrations: z.number().optional().describe("How many of a reply's blocks were passed over as illustrations."),
    untouched: z.boolean().optional().describe("A change that was not kept is known to be nowhere in the tree or git."),
    leftovers: z
      .array(
        z.object({
          where: z.enum(["tree", "HEAD", "branch", "index", "stash"]),
          paths: lines,
          command: z.string().optional().describe("Takes the change out of there, when run by a shell in the project."),
        }),
      )
      .optional()
      .describe("Where a change that was not kept may still be."),
    saved: z
      .array(z.object({ path: z.string(), copy: z.string() }))
      .optional()
      .describe("Copies of originals that could not be put back, and of files whose new layout was taken out."),
    commit: z.string().optional().describe("The git commit that holds the patch."),
    undoes: z.string().optional().describe("The id of the patch that this one takes out."),
    replayed: z.object({ status, reason, message: z.string(), finished: time.optional() }).optional(),
  })
  .describe("What became of a patch. Fields may be added.")
  .meta({ id: "Verdict" }) satisfies z.ZodType<Verdict>;

export const page = z
  .object({
    items: z.array(verdict).describe("The latest submission first."),
    nextCursor: z.string().nullable().describe("The `cursor` of the next page; null on the last."),
  })
  .meta({ id: "Page" });

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int().min(400).max(599),
    detail: z.string().describe("What happened, and what to do next."),
  })
  .describe("An RFC 9457 problem document.")
  .meta({ id: "Problem" });

export const health = z.object({ status: z.literal("ok") }).meta({ id: "Health" });

const project = z.string().describe("A name under `[projects]` on the receiving side.");

export const projectPath = z.object({ project });
export const patchPath = z.object({ id: z.string().describe("The patch's whole id.") });

export const submitQuery = z.object({
  message: z.string().max(8000).optional().describe("Why the change is made, if the patch itself does not say."),
  force: z.enum(["true", "false"]).optional().describe("Accept comments that look like placeholders."),
  name: z.string().max(255).optional().describe("A file name, which becomes part of the id."),
});

export const submitHeaders = z.object({
  "idempotency-key": z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe("For a week, the same key and patch get the same id in this project, and nothing more is queued."),
});

export const waitQuery = z.object({
  wait: z.coerce.number().min(0).max(86_400).default(0).describe("How many seconds to wait for a final verdict."),
});

export const listQuery = z.object({
  project: project.optional(),
  status: status.optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(50),
  cursor: z.string().optional().describe("The `nextCursor` of the page before."),
});
