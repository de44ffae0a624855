import { type Call, UsageError } from "@scriptor/cli-kit";

export function wholeNumberOf(call: Call, flag: string, least: number): number | undefined {
  const number = call.number(flag, least);
  if (number !== undefined && !Number.isSafeInteger(number)) throw new UsageError(`--${flag} must be a whole number`);
  return number;
}

/** `unit` may follow the number, as in "5%". */
export function positiveNumberOf(call: Call, flag: string, unit = ""): number | undefined {
  const given = call.text(flag);
  if (given === undefined) return undefined;
  const number = Number(given.endsWith(unit) ? given.slice(0, given.length - unit.length) : given);
  if (number > 0 && Number.isFinite(number)) return number;
  throw new UsageError(`--${flag} must be a number above 0, not "${given}"`);
}
