/** All but printable text: control characters, and those that reorder text or end a line. `\p{Cc}` is slow to load. */
const UNSAFE = /[^ -~\u00A0-\u2027\u202F-\u2065\u206A-\uFFFF]/g;
const NAMED: Record<string, string> = { "\t": "\t", "\n": "\\n", "\r": "\\r" };

const hex = (character: string, digits: number): string => character.charCodeAt(0).toString(16).padStart(digits, "0");

/** One line that a terminal or a log shows as it is, whatever the text holds. */
export function safe(text: string): string {
  return text.replace(
    UNSAFE,
    (character) => NAMED[character] ?? (character < "\u0100" ? `\\x${hex(character, 2)}` : `\\u${hex(character, 4)}`),
  );
}

export function safeLines(text: string): string[] {
  return text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map(safe);
}

/** One line of JSON that is safe to show too. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, (character) => `\\u${hex(character, 4)}`);
}
