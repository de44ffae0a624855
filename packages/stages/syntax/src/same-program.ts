import { parserFor, type SyntaxNode } from "./parser.js";

/** Whether two texts of a file parse to the same tree and tokens, comments aside. Undefined where the parser cannot tell. */
export async function isSameProgram(path: string, first: string, second: string): Promise<boolean | undefined> {
  const parser = await parserFor(path);
  const [a, b] = [first, second].map((text) =>
    parser?.parse(text, (root) => (root.hasError ? undefined : shapeOf(root))),
  );
  return a === undefined || b === undefined ? undefined : a === b;
}

function shapeOf(node: SyntaxNode): string {
  if (node.isExtra) return "";
  if (node.childCount === 0) return JSON.stringify(node.text);
  return `(${node.type} ${node.children.map((child) => (child ? shapeOf(child) : "")).join("")})`;
}
