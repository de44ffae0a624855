import { type Node, type ParseError, parseTree } from "jsonc-parser";
import { type Item, type ItemReader, itemAt, named, once, rootOf, withComments } from "./item.js";

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;

export const readJson: ItemReader = (text, use) => {
  const tree = treeOf(text);
  return tree && use(rootOf(text, () => [{ ...itemOf(text, tree), role: "part" }]));
};

function treeOf(text: string): Node | undefined {
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    return errors.length === 0 ? tree : undefined;
  } catch (error) {
    // Nested more deeply than the stack allows.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function itemOf(text: string, node: Node): Item {
  const [key, value = node] = node.type === "property" ? (node.children ?? []) : [];
  const children = once(() => {
    const members = value.children?.map((child) => itemOf(text, child));
    return members ? withComments(text, members, COMMENT, value.offset, value.offset + value.length) : [];
  });
  return itemAt(text, key ? "key" : "entry", node.offset, node.offset + node.length, {
    type: value.type,
    hasCommas: true,
    children,
    ...(key && { names: named(key.value, JSON.stringify(key.value)), label: key.value }),
  });
}
