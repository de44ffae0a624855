import { REASONS, STATUSES, TEST_OUTCOMES } from "@scriptor/inbox";
import * as z from "zod";

/** The SDK would name draft-07, which some hosts refuse. A schema that names no dialect is 2020-12 to the protocol. */
const NO_DIALECT = { $schema: undefined };

export const fields = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> =>
  z.object(shape).meta(NO_DIALECT);

/** The fields that every verdict has. It is open, since fields may be added. */
export const VERDICT = z
  .looseObject({
    version: z.int(),
    id: z.string(),
    status: z.enum(STATUSES),
    reason: z.enum(REASONS).nullable(),
    message: z.string(),
    root: z.string().nullable(),
    files: z.array(z.looseObject({ path: z.string(), action: z.string() })),
    tests: z.enum(TEST_OUTCOMES),
    description: z.string().optional().describe("The author's message"),
    illustrations: z.int().optional().describe("How many blocks of the text were passed over as illustrations"),
    untouched: z.boolean().optional().describe("A change that was not kept is known to be nowhere in the project"),
    leftovers: z
      .array(z.looseObject({ where: z.string(), paths: z.array(z.string()), command: z.string().optional() }))
      .optional()
      .describe("Where a change that was not kept may still be, and the command that takes it out"),
    present: z.string().nullable().optional().describe("The file's text, if a revision would have undone others' work"),
    formatting: z.string().optional().describe("What the formatter changed after the patch, as a diff"),
  })
  .meta(NO_DIALECT);

export const SECONDS = z.number().min(0).max(86_400).optional();
