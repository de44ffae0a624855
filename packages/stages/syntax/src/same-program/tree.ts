import type { SyntaxNode } from "../parser.js";

/** A text with its layout taken out. */
export interface Reading {
  program: string;
  comments: string[];
}

export interface Printer {
  /** A node in the form that all its layouts share. */
  node(node: SyntaxNode): string;
  /** Its children alone, as if it were not there. */
  inside(node: SyntaxNode): string;
}

/** What counts as layout in one language. */
export interface Grammar {
  /** By a node's type. One that gives undefined leaves the node to the general rule. */
  rules: Record<string, (node: SyntaxNode, print: Printer) => string | undefined>;
  /** The names that a node brings in, if it is an import. */
  imports(node: SyntaxNode, print: Printer): string[] | undefined;
}

/** The shape of the tree says all that these do. */
const SEPARATORS = new Set([",", ";", "(", ")", "\n", "line_continuation", "empty_statement"]);

export const isComment = (node: SyntaxNode): boolean => node.type.endsWith("comment");

export const childrenOf = (node: SyntaxNode): SyntaxNode[] => node.children.filter((child) => child !== null);

/** Its children, less signs, keywords and comments. */
export const partsOf = (node: SyntaxNode): SyntaxNode[] =>
  childrenOf(node).filter((child) => child.isNamed && !child.isExtra);

export const unwrap = (node: SyntaxNode, print: Printer): string => print.inside(node);

/** Undefined for a tree that is too deep to walk. */
export function readTree(root: SyntaxNode, { rules, imports }: Grammar): Reading | undefined {
  const print: Printer = {
    node(node) {
      const { type } = node;
      if (SEPARATORS.has(type) || isComment(node)) return "";
      if (!node.isNamed) return `${type} `;
      const special = Object.hasOwn(rules, type) ? rules[type]?.(node, print) : undefined;
      return special ?? (node.childCount === 0 && node !== root ? `${node.text} ` : `(${type} ${print.inside(node)})`);
    },
    inside(node) {
      let [text, names] = ["", [] as string[]];
      const flush = (): string => [...new Set(names.splice(0))].sort().join("");
      for (const child of childrenOf(node)) {
        const imported = imports(child, print);
        const printed = imported ? "" : print.node(child);
        names.push(...(imported ?? []).map((name) => `(import ${name})`));
        if (printed) text += flush() + printed;
      }
      return text + flush();
    },
  };
  try {
    const comments = root
      .descendantsOfType(["comment", "line_comment", "block_comment"])
      .map((node) => node?.text ?? "");
    return { program: print.node(root), comments };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Multiplies out an import that lists names, however deep: `a::{b, c}` gives `a::b` and `a::c`. */
export function spread(node: SyntaxNode, listTypes: readonly string[], print: Printer): string[] {
  if (listTypes.includes(node.type) && partsOf(node).length > 0)
    return partsOf(node).flatMap((part) => spread(part, listTypes, print));
  if (node.childCount === 0 || /string/.test(node.type)) return [print.node(node)];
  let heads = [""];
  for (const child of childrenOf(node).filter((each) => !isComment(each))) {
    const tails = spread(child, listTypes, print);
    heads = heads.flatMap((head) => tails.map((tail) => head + tail));
  }
  return heads;
}
