import { parse, TomlError } from "smol-toml";
import { arrange, type Item, type ItemReader, itemAt, named, requirementIn, rootOf } from "./item.js";

const STRING = /"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'/.source;
const TOKEN = new RegExp(`${STRING}|#.*|[\\n,=[\\]{}]|[^\\s,=[\\]{}#"']+`, "g");

type Token = RegExpExecArray;

/** The library tells whether a text is TOML, but not where things stand in it. */
export const readToml: ItemReader = (text, use) => {
  const items = membersOf(text, [...text.matchAll(TOKEN)], "\n");
  return use(rootOf(text, () => gatherTables(text, items), { hasError: !isValid(text) }));
};

function isValid(text: string): boolean {
  try {
    return parse(text, { integersAsBigInt: "asNeeded" }) !== undefined;
  } catch (error) {
    if (error instanceof TomlError) return false;
    throw error;
  }
}

/** Splits tokens at each `divider` that lies outside all brackets. */
function membersOf(text: string, tokens: Token[], divider: string): Item[] {
  const items: Item[] = [];
  let [depth, run]: [number, Token[]] = [0, []];
  const close = (): void => {
    if (run.length > 0) items.push(itemOf(text, run, divider));
    run = [];
  };
  for (const token of tokens) {
    const [word] = token;
    if (depth > 0 || !(word === divider || /^[\n#]/.test(word))) run.push(token);
    else close();
    if (depth === 0 && word.startsWith("#"))
      items.push(itemAt(text, "comment", token.index, token.index + word.length));
    depth += /^[[{]/.test(word) ? 1 : /^[\]}]/.test(word) ? -1 : 0;
  }
  close();
  return arrange(text, items);
}

function itemOf(text: string, run: Token[], divider: string): Item {
  const [first, last] = [run[0] as Token, run.at(-1) as Token];
  const [start, end] = [first.index, last.index + last[0].length];
  const keyOf = (tokens: Token[]): string => tokens.map(([word]) => word.replace(/^["']|["']$/g, "")).join("");
  if (divider === "\n" && first[0] === "[") return itemAt(text, "section", start, end, { label: keyOf(run) });
  const equals = /^[[{]/.test(first[0]) ? -1 : run.findIndex(([word]) => word === "=");
  const value = run.slice(equals + 1);
  const children = (): Item[] => (/^[[{]/.test(value[0]?.[0] ?? "") ? membersOf(text, value.slice(1, -1), ",") : []);
  const label = equals < 0 ? undefined : keyOf(run.slice(0, equals));
  const names = label === undefined ? requirementIn(text.slice(start, end)) : named(label);
  return itemAt(text, equals < 0 ? "entry" : "key", start, end, { label, names, hasCommas: true, children });
}

/** A header takes the keys under it. An element of an array of tables takes its own subtables too. */
function gatherTables(text: string, items: Item[]): Item[] {
  const groups: Item[][] = [];
  const loose: Item[] = [];
  for (const item of items) {
    const head = groups.at(-1)?.[0]?.label ?? "";
    const isInside = head.startsWith("[[") && item.label?.replace(/^\[+/, "").startsWith(`${head.slice(2, -2)}.`);
    if (item.role === "section" && !isInside) groups.push([item]);
    else (groups.at(-1) ?? loose).push(item);
  }
  const tables = groups.flatMap(([header, ...members]): Item[] => {
    const { label = "", start, after } = header as Item;
    // Comments at a table's end are about the next.
    const below = members.splice(members.findLastIndex(({ role }) => role !== "comment") + 1);
    const first = members.find(({ role }) => role !== "comment");
    const identity = label.startsWith("[[")
      ? { label: label + text.slice(first?.start ?? 0, first?.end ?? 0) }
      : { label, names: named(label) };
    const children = (): Item[] => gatherTables(text, members);
    return [itemAt(text, "section", start, members.at(-1)?.after ?? after, { ...identity, children }), ...below];
  });
  return [...loose, ...tables];
}
