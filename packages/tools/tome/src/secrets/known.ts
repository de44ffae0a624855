import type { Span } from "./named.js";

/** Shorter secrets are masked only where they stand out, since they could be part of anything. */
export const MIN_KNOWN = 6;

/** Secrets that have been seen. Finding them takes no longer when there are thousands. */
export function knownSecrets(): {
  add(secret: string): void;
  has(secret: string): boolean;
  find(text: string): Span[];
} {
  const secrets = new Set<string>();
  const lengthsByStart = new Map<string, Set<number>>();
  return {
    add(secret): void {
      const start = secret.slice(0, MIN_KNOWN);
      secrets.add(secret);
      lengthsByStart.set(start, (lengthsByStart.get(start) ?? new Set<number>()).add(secret.length));
    },
    has: (secret) => secrets.has(secret),
    find(text): Span[] {
      const spans: Span[] = [];
      for (let at = 0; secrets.size > 0 && at + MIN_KNOWN <= text.length; at++) {
        for (const length of lengthsByStart.get(text.slice(at, at + MIN_KNOWN)) ?? [])
          if (secrets.has(text.slice(at, at + length)) && !isInsideWord(text, at, at + length))
            spans.push([at, at + length]);
      }
      return spans;
    },
  };
}

/** A secret that is a plain word does not count inside a longer one. */
const isInsideWord = (text: string, start: number, end: number): boolean =>
  /^[a-z]+$/i.test(text.slice(start, end)) && /[a-z]/.test(text.charAt(start - 1) + text.charAt(end));
