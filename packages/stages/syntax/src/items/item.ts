/**
 * What an item is to its list. The order of statements matters, and that of the roles before them does not. A `part`
 * is no member of a list at all, like a function's name or its body.
 */
export type Role = "import" | "definition" | "key" | "entry" | "section" | "comment" | "statement" | "part";

/** Something that an item defines. No two items of one scope may define the same `key`. */
export interface Name {
  /** With whatever tells overloads apart. */
  key: string;
  shown: string;
  /** Items that give a name the same meaning do no harm to each other. */
  meaning?: string;
  /** It is a variable, which may be set again. */
  rebinds?: boolean;
  /** One author may well repeat it. It tells only when two have each added it. */
  isFaint?: boolean;
}

/** A node of a file's tree, in terms that code, data and prose share. Offsets count UTF-16 units. */
export interface Item {
  role: Role;
  /** Its kind, in its own language's words. */
  type: string;
  /** With its decorators, and without a comma. */
  start: number;
  end: number;
  /** Past its comma, and a comment on its last line. */
  after: number;
  names: Name[];
  /** What it is known by when its text has changed. */
  label?: string;
  /** Its children's names belong to the scope around it, with this before them. */
  shares?: string;
  /** Commas part its children. */
  hasCommas?: boolean;
  /** No statement after it runs. */
  jumps?: boolean;
  /** The parser could not read all of it. */
  hasError?: boolean;
  children(): Item[];
}

/** Gives `use` a text's tree, which lives only during that call. Undefined for a text that is too large or too odd. */
export type ItemReader = <T>(text: string, use: (root: Item) => T) => T | undefined;

/** An item of a text, less the white space at its end. */
export function itemAt(text: string, role: Role, start: number, limit: number, rest: Partial<Item> = {}): Item {
  let end = limit;
  while (end > start && /\s/.test(text[end - 1] ?? "")) end--;
  return { role, type: role, start, end, after: end, names: [], children: () => [], ...rest };
}

export function rootOf(text: string, children: () => Item[], rest: Partial<Item> = {}): Item {
  return { ...itemAt(text, "part", 0, text.length, rest), end: text.length, children };
}

export const named = (key: string, shown = key): Name[] => [{ key, shown }];

/** The name of something that has none but its text. It may stand twice, but once is enough. */
export const repeatable = (text: string): Name[] => [{ key: text, shown: text, meaning: text }];

/** "flask>=2" and "flask==3" are two values for one key, unless a marker says where each holds. */
export function requirementIn(text: string): Name[] {
  const name = /^["']?([A-Za-z][\w.-]*)(\[[^\]]*\])?\s*[=<>~!]=[^;]*$/.exec(text)?.[1];
  return name ? named(name.toLowerCase().replace(/[_.]/g, "-"), name) : [];
}

export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** Gives each item its comma and the comment on its last line, and joins the lines of one comment. */
export function arrange(text: string, found: Item[]): Item[] {
  const items: Item[] = [];
  const comma = /[ \t]*,/y;
  for (const item of found) {
    const last = items.at(-1);
    const gap = last && item.role === "comment" ? text.slice(last.after, item.start) : undefined;
    if (last?.role === "comment" && /^[ \t]*\n?[ \t]*$/.test(gap ?? "none")) last.end = last.after = item.end;
    else if (last && /^[ \t]*$/.test(gap ?? "none")) last.after = item.end;
    else {
      comma.lastIndex = item.end;
      items.push({ ...item, after: comma.test(text) ? comma.lastIndex : item.after });
    }
  }
  return items;
}

/** Arranges the items of a parser that drops comments, which are found again between `start` and `end`. */
export function withComments(text: string, items: Item[], comment: RegExp, start: number, end: number): Item[] {
  const between = (from: number, to: number): Item[] =>
    [...text.slice(from, to).matchAll(comment)].map(({ index, 0: { length } }) =>
      itemAt(text, "comment", from + index, from + index + length),
    );
  const all = items.flatMap((item, i) => [...between(items[i - 1]?.end ?? start, item.start), item]);
  return arrange(text, [...all, ...between(items.at(-1)?.end ?? start, end)]);
}
