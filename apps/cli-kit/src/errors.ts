import { bestEffort } from "@scriptor/disk";
import { fromSystem, messageOf, ScriptorError } from "@scriptor/errors";
import { safe } from "@scriptor/terminal";
import { EXIT, UsageError } from "./command.js";
import { paintFor, sayJson, tell } from "./output.js";

/** Anything that was thrown, with a code and a hint. */
export function explainError(thrown: unknown): ScriptorError {
  const error = fromSystem(thrown);
  if (error instanceof ScriptorError) return error;
  return new ScriptorError("internal", messageOf(error), { hint: "This is a fault in Scriptor.", cause: error });
}

/** Prints an error and gives its exit code. This is the one place where errors are printed. */
export function reportError(program: string, thrown: unknown, json: boolean): number {
  const error = explainError(thrown);
  const { code, message, hint } = error;
  tell(`${paintFor(2)("red", `${program}:`)} ${safe(message)}`, `  ${safe(hint)}`);
  if (json) bestEffort(() => sayJson({ version: 1, error: { code, message, hint } }));
  if (error instanceof UsageError || code.startsWith("bad-")) return EXIT.usage;
  return code === "too-large" ? EXIT.rejected : EXIT.environment;
}
