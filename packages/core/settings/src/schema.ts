import { parse } from "smol-toml";
import * as z from "zod/mini";
import type { Layer } from "./settings.js";

const error = (what: string): { error: string } => ({ error: `must be ${what}` });
const text = z.string(error("a string")).check(z.regex(/\S/, error("a string that is not empty")));
const texts = z.array(text, error("a list of strings"));
const someTexts = texts.check(z.minLength(1, error("a list that is not empty")));
const flag = z.boolean(error("true or false"));
const amount = z.number(error("a number")).check(z.positive(error("above 0")));
const count = (least: number): z.ZodMiniInt =>
  z.int(error("a whole number")).check(z.gte(least, error(`at least ${least}`)));
const table = <Shape extends z.core.$ZodLooseShape>(shape: Shape) => z.partial(z.strictObject(shape, error("a table")));

const schema = table({
  version: z.literal(1, error("1; a higher one needs a newer Scriptor")),
  inbox: text,
  test: table({
    command: text,
    junit: text,
    timeout: amount,
    retries: count(0),
    select: z.enum(["all", "affected"], error('"all" or "affected"')),
    isolation: z.enum(["in-place", "sandbox"], error('"in-place" or "sandbox"')),
  }),
  format: table({
    enabled: flag,
    scope: z.enum(["changed", "file"], error('"changed" or "file"')),
    timeout: amount,
    rule: z.array(
      z.strictObject({ files: someTexts, command: someTexts }, error("a table")),
      error("a list of [[format.rule]] tables"),
    ),
  }),
  queue: table({ batch: count(1), approve: flag, keep: count(1) }),
  hooks: table({ applied: texts, rejected: texts, held: texts, timeout: amount }),
  git: table({ commit: flag }),
  arc: table({
    agent: text,
    verify: text,
    max_iterations: count(1),
    timeout: amount,
    retries: count(0),
    protect: texts,
  }),
  praetor: table({
    node: text,
    alert: texts,
    threshold: z.number(error("a number")).check(z.gte(0, error("at least 0"))),
  }),
  limits: table({ patch_mib: amount, file_mib: amount, files: count(1) }),
  projects: z.record(z.string(), text.check(z.regex(/^(\/|~\/)/, error("an absolute path"))), error("a table")),
});

/** A fault is a value, since this module is bundled apart from the class of its error. */
export type Checked = { layer: Layer } | { fault: string; cause?: unknown };

export function checkLayer(value: unknown, source: string): Checked {
  const result = schema.safeParse(value);
  if (result.success) return { layer: result.data };
  const [issue] = result.error.issues;
  const key = (...more: string[]): string => [...(issue?.path ?? []), ...more].join(".");
  const fault =
    issue?.code === "unrecognized_keys" ? `unknown key ${key(issue.keys[0] ?? "")}` : `${key()} ${issue?.message}`;
  return { fault: `${source}: ${fault}` };
}

export function parseLayer(bytes: Uint8Array, source: string): Checked {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  // Bytes of another encoding do no harm in a comment.
  const damaged = text.split("\n").findIndex((line) => /^[^#]*\uFFFD/.test(line));
  if (damaged >= 0) return { fault: `${source}, line ${damaged + 1}: this is not UTF-8; save the file as UTF-8` };
  let value: unknown;
  try {
    value = parse(text);
  } catch (cause) {
    const { line, message } = cause as Error & { line: number };
    return { fault: `${source}, line ${line}: ${message.split("\n", 1)[0]}`, cause };
  }
  return checkLayer(value, source);
}
