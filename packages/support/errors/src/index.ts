export interface ErrorDetails {
  /** What to do about it, as a sentence. */
  hint: string;
  cause?: unknown;
}

/** Something that a user can meet and mend. Programs go by `code`, which stays the same in every release. */
export class ScriptorError extends Error {
  override name = "ScriptorError";
  readonly code: string;
  readonly hint: string;

  constructor(code: string, message: string, { hint, cause }: ErrorDetails) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.hint = hint;
  }
}

const SYSTEM_HINTS: Record<string, string> = {
  ENOENT: "Check the path.",
  ENOTDIR: "Check the path.",
  EISDIR: "Check the path.",
  EACCES: "Check the permissions of that path.",
  EPERM: "Check the permissions of that path.",
  EROFS: "That file system is read-only.",
  ENOSPC: "Free some space, then try again.",
  EDQUOT: "Free some space, then try again.",
};

/** Whether `error` is a system error, with one of these codes if any are given. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  return typeof code === "string" && (codes.length === 0 ? /^E[A-Z0-9]+$/.test(code) : codes.includes(code));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A system error as a `ScriptorError` with the same code and fields. Anything else, such as an abort, stays as it is. */
export function fromSystem(error: unknown): unknown {
  if (error instanceof ScriptorError || !hasCode(error)) return error;
  const { code = "", message, errno, syscall, path } = error as NodeJS.ErrnoException;
  const hint = SYSTEM_HINTS[code] ?? "Mend the cause, then try again.";
  return Object.assign(new ScriptorError(code, message, { hint, cause: error }), { errno, syscall, path });
}

/** For a library's public functions: gives what `work` does, and throws system errors as `ScriptorError`s. */
export async function withScriptorErrors<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw fromSystem(error);
  }
}
