import { hasCode, ScriptorError } from "@scriptor/errors";
import { describeRedisError, type RedisAddress } from "./address.js";

/** Whether Redis answered with a no that asking again will not change. */
export function isRefusal(error: unknown): boolean {
  if (error instanceof ScriptorError) return error.code === "refused";
  if (!(error instanceof Error)) return false;
  return error.name === "ReplyError" && !/^(LOADING|BUSY|TRYAGAIN|ERR max number of clients)/.test(error.message);
}

/** What Redis or its client threw, as a `ScriptorError` with the code `refused` or `unreachable`, and no password. */
export function redisError(
  address: RedisAddress,
  error: unknown,
  what = `Redis at ${address.shown} failed`,
): ScriptorError {
  if (error instanceof ScriptorError) return error;
  const why = describeRedisError(address, error);
  // The client's own errors carry the command that failed, which may be the login.
  const cause = hasCode(error) ? error : { message: why };
  const [code, hint] = isRefusal(error)
    ? ["refused", "Check the user, the password, and what the user's ACL allows."]
    : ["unreachable", "Check the URL, and that Redis runs."];
  return new ScriptorError(code, `${what}: ${why}`, { hint, cause });
}
