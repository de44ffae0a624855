import { ScriptorError } from "@scriptor/errors";

/** The project cannot be made as it was asked for. Nothing has been written. */
export class InceptionError extends ScriptorError {
  override name = "InceptionError";

  constructor(message = "", { hint = "Correct that, and try again.", cause }: ErrorOptions & { hint?: string } = {}) {
    super("bad-new-project", message, { hint, cause });
  }
}
