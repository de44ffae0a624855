import { UsageError } from "@scriptor/cli-kit";

const MINUTE = 60_000;
const UNITS: [RegExp, number][] = [
  [/^(m|mins?|minutes?)$/, MINUTE],
  [/^(h|hours?)$/, 60 * MINUTE],
  [/^(d|days?)$/, 1440 * MINUTE],
  [/^(w|weeks?)$/, 7 * 1440 * MINUTE],
];

/** A day or a time, which is local unless it names a zone, or a span back from now. */
export function parseSince(text: string): Date {
  const date = dayNamed(text.trim().toLowerCase()) ?? spanBack(text.trim().toLowerCase()) ?? isoTime(text.trim());
  if (date && !Number.isNaN(date.getTime())) return date;
  throw new UsageError(`--since must be a date such as 2025-08-25, "2025-08-25 17:15", yesterday or 3d, not "${text}"`);
}

function dayNamed(word: string): Date | undefined {
  const [back, now] = [["today", "yesterday"].indexOf(word), new Date()];
  return back < 0 ? undefined : new Date(now.getFullYear(), now.getMonth(), now.getDate() - back);
}

function spanBack(text: string): Date | undefined {
  const [, amount, word = ""] = /^(\d+)[ .]?([a-z]+)(?:[ .]ago)?$/.exec(text) ?? [];
  const unit = UNITS.find(([pattern]) => pattern.test(word));
  return unit && new Date(Date.now() - Number(amount) * unit[1]);
}

function isoTime(text: string): Date | undefined {
  const [, day = "", time = "00:00"] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d[\d:.]*(?:Z|[-+][\d:]+)?))?$/.exec(text) ?? [];
  // Date would take February 30 for a day in March.
  return new Date(day).toJSON()?.startsWith(day) ? new Date(`${day}T${time}`) : undefined;
}
