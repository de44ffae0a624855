import { UsageError } from "@scriptor/cli-kit";

const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };
const MONTHS = { month: 1, year: 12 };

/** A day or a time, which is local unless it names a zone, or a span back from now. */
export function parseSince(given: string): Date {
  const text = given.trim();
  const date = dayNamed(text.toLowerCase()) ?? spanBack(text.toLowerCase()) ?? isoTime(text) ?? spelledOut(text);
  if (date && !Number.isNaN(date.getTime())) return date;
  throw new UsageError(
    `--since must be a date such as 2025-08-25, "2025-08-25 17:15", yesterday or 3d, not "${given}"`,
  );
}

function dayNamed(word: string): Date | undefined {
  const [back, now] = [["today", "yesterday"].indexOf(word), new Date()];
  return back < 0 ? undefined : new Date(now.getFullYear(), now.getMonth(), now.getDate() - back);
}

/** A unit may be cut short, so "m" is a minute and "mo" a month. */
function spanBack(text: string): Date | undefined {
  const [, amount = "1", word] = /^(?:(\d+)[ .]?|(?:last|an?)[ .])([a-z]+?)s?(?:[ .]ago)?$/.exec(text) ?? [];
  if (word === undefined) return undefined;
  const sizeIn = (units: Record<string, number>): number | undefined =>
    Object.entries(units).find(([name]) => name.startsWith(word))?.[1];
  const [seconds, months, now] = [sizeIn(SECONDS), sizeIn(MONTHS), new Date()];
  if (seconds) return new Date(now.getTime() - Number(amount) * seconds * 1000);
  if (!months) return undefined;
  const day = now.getDate();
  now.setMonth(now.getMonth() - Number(amount) * months);
  // A month before March 31 is the end of February.
  if (now.getDate() !== day) now.setDate(0);
  return now;
}

function isoTime(text: string): Date | undefined {
  const [, year, month = "", date = "", time = "00:00", zone = ""] =
    /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d:\d\d[\d:.]*) ?(Z|UTC|[-+][\d:]+)?)?$/.exec(text) ?? [];
  const day = `${year}-${month.padStart(2, "0")}-${date.padStart(2, "0")}`;
  // Date would take February 30 for a day in March.
  return new Date(day).toJSON()?.startsWith(day) ? new Date(`${day}T${time}${zone.replace("UTC", "Z")}`) : undefined;
}

/** As `date`, `git log` and mail print it. Without a month's name and a year, Date would guess. */
function spelledOut(text: string): Date | undefined {
  const isWhole = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b.*\b\d{4}\b/i.test(text);
  return isWhole ? new Date(text) : undefined;
}
