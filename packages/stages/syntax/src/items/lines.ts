import {
  arrange,
  type Item,
  type ItemReader,
  itemAt,
  named,
  once,
  type Role,
  repeatable,
  requirementIn,
  rootOf,
} from "./item.js";

/** A line that is not blank. It starts past its indentation. */
export interface Line {
  start: number;
  end: number;
  indent: number;
  text: string;
  /** A blank line stands above it. */
  isApart: boolean;
}

type Describe = (line: string, depth: number) => Partial<Item> & { role: Role };

const CLOSER = /^([)\]}]|<\/|(end\w*|fi|done|esac|else|elif|elsif)\b)/;
const DEFINITION =
  /^(?:[a-z]+ )*?(?:defp?|fun|func|function|fn|sub|proc|class|struct|object|trait|interface|enum|message) +([\w.:]+)/;

export function linesOf(text: string): Line[] {
  let previous = 0;
  return [...text.matchAll(/^([ \t]*)(\S[^\n]*)/gm)].map(({ index, 0: whole, 1: margin = "", 2: rest = "" }) => {
    const [start, end, isApart] = [index + margin.length, index + whole.length, index > previous + 1];
    previous = end;
    return { start, end, indent: margin.length, text: rest.trimEnd(), isApart };
  });
}

/** Each line with those indented under it, and with the one that closes them. */
export function blocksOf(text: string, lines: Line[], describe: Describe, depth = 0): Item[] {
  const items: Item[] = [];
  for (let at = 0, next = 1; at < lines.length; at = next++) {
    const first = lines[at] as Line;
    const { role, ...rest } = describe(first.text, depth);
    const belongs = ({ indent, text: line }: Line): boolean =>
      indent > first.indent || (indent === first.indent && (line === "{" || CLOSER.test(line)));
    const runsOn = (line: Line | undefined): boolean => line?.text.endsWith("\\") === true;
    while (role !== "comment" && lines[next] && (belongs(lines[next] as Line) || runsOn(lines[next - 1]))) next++;
    const inner = lines.slice(at + 1, next);
    const end = (inner.at(-1) ?? first).end;
    if (inner.at(-1)?.indent === first.indent) inner.pop();
    const children = once(() => (runsOn(first) ? [] : blocksOf(text, inner, describe, depth + 1)));
    const hasComma = role === "statement" && text[end - 1] === ",";
    items.push(itemAt(text, role, first.start, end - Number(hasComma), { children, ...rest }));
  }
  return arrange(text, items);
}

const readerOf =
  (describe: Describe): ItemReader =>
  (text, use) =>
    use(
      rootOf(
        text,
        once(() => blocksOf(text, linesOf(text), describe)),
      ),
    );

/** Nothing is known of the language, so the order of everything may matter. */
export const readIndented = readerOf((line) => {
  if (/^(#\s|\/\/|--\s)/.test(line)) return { role: "comment" };
  const name = DEFINITION.exec(line)?.[1];
  return { role: "statement", ...(name && { names: named(name) }) };
});

export const readMakefile = readerOf((line, depth) => {
  if (line.startsWith("#")) return { role: "comment" };
  const target = depth === 0 ? /^(\w[\w./-]*):(?![:=])/.exec(line)?.[1] : undefined;
  return target ? { role: "definition", label: target, names: named(target) } : { role: "statement" };
});

export const readList = readerOf((line) => {
  if (/^(#|\/\/)/.test(line)) return { role: "comment" };
  // A pattern that takes back others depends on its place.
  if (line.startsWith("!")) return { role: "statement" };
  const module = /^(?:require )?(\S+) v\S+(?: \/\/.*)?$/.exec(line)?.[1];
  return { role: "entry", names: module ? named(module) : repeatable(line) };
});

export const readRequirements = readerOf((line) => {
  if (line.startsWith("#")) return { role: "comment" };
  const bare = line.replace(/\s+#.*|\s*\\$/, "");
  return { role: "entry", names: requirementIn(/^[\w.-]+(\[.*\])?$/.test(bare) ? `${bare}==` : bare) };
});

/** INI files, Java's properties and `.env`. */
export const readSettings: ItemReader = (text, use) => {
  const items = blocksOf(text, linesOf(text), (line, depth) => {
    if (/^[#;]/.test(line)) return { role: "comment" };
    if (depth === 0 && line.startsWith("[")) return { role: "section", label: line, names: named(line) };
    const key = /^(?:export )?([^=:]+?)\s*(?:=(?!=)|:)(?<![<>~!]=)/.exec(line)?.[1];
    if (key && (depth === 0 || line.includes(" = "))) return { role: "key", label: key, names: named(key) };
    return { role: "entry", names: requirementIn(line) };
  });
  return use(rootOf(text, () => nestSections(items, () => 1)));
};

/** Puts what stands under each heading inside it, up to the next heading of its level or a higher one. */
export function nestSections(items: Item[], levelOf: (heading: Item) => number): Item[] {
  const nested: Item[] = [];
  for (let at = 0, next = 1; at < items.length; at = next++) {
    const item = items[at] as Item;
    const isUnder = (other: Item): boolean => other.role !== "section" || levelOf(other) > levelOf(item);
    while (item.role === "section" && items[next] && isUnder(items[next] as Item)) next++;
    // Comments at a section's end are about the next.
    while (next > at + 1 && items[next - 1]?.role === "comment") next--;
    const inner = items.slice(at + 1, next);
    const end = inner.at(-1)?.after;
    nested.push(end ? { ...item, end, after: end, children: once(() => nestSections(inner, levelOf)) } : item);
  }
  return nested;
}
