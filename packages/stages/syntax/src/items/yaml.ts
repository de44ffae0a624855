import { isCollection, isNode, isPair, isScalar, parseAllDocuments } from "yaml";
import { type Item, type ItemReader, itemAt, named, rootOf, withComments } from "./item.js";

const COMMENT = /(?<!\S)#.*/g;

export const readYaml: ItemReader = (text, use) => {
  const documents = parseAllDocuments(text, { uniqueKeys: false, keepSourceTokens: true, logLevel: "silent" });
  if (documents.some(({ errors }) => errors.length > 0)) return undefined;
  const items = documents.map(({ contents, range }) => holding(text, "part", range[0], range[0], contents));
  return use(rootOf(text, () => items));
};

/** An item that starts at `start`, and whose `value` stands past `from`. */
function holding(text: string, role: Item["role"], start: number, from: number, value: unknown): Item {
  const end = Math.max(from, isNode(value) ? (value.range?.[1] ?? 0) : 0);
  if (!isCollection(value)) return itemAt(text, role, start, end);
  const token = value.srcToken;
  const members = value.items.map((member, i): Item => {
    const first = isPair(member) ? member.key : member;
    const [at = from, past = from] = isNode(first) ? (first.range ?? []) : [];
    // An entry starts at its dash, and a key at its anchor or tag.
    const marks = token && "items" in token ? token.items[i]?.start : undefined;
    const mark = marks?.find(({ type }) => /^(seq-item-ind|explicit-key-ind|anchor|tag)$/.test(type))?.offset ?? at;
    if (!isPair(member)) {
      const title = /^(name|id|repo): .*/.exec(text.slice(at, past))?.[0];
      const names = title ? [{ key: title, shown: `"${title}"`, isFaint: true }] : [];
      return { ...holding(text, "entry", mark, at, member), names };
    }
    const key = isScalar(first) ? String(first.value) : text.slice(at, past);
    const item = holding(text, "key", mark, text[past] === ":" ? past + 1 : past, member.value);
    return { ...item, label: key, names: key === "<<" ? [] : named(key) };
  });
  // A block ends with the line of its last member. The comments under that are about what follows.
  const lineEnd = text.indexOf("\n", members.at(-1)?.end);
  const limit = value.flow ? end : lineEnd < 0 ? text.length : lineEnd;
  const children = withComments(text, members, COMMENT, from, limit);
  return itemAt(text, role, start, limit, { hasCommas: value.flow, children: () => children });
}
