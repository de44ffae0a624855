import { parserFor, type SyntaxNode } from "../parser.js";

/** The first thing that the file's grammar cannot read. A grammar lags behind its language, and knows no macros. */
export async function findGrammarError(path: string, text: string): Promise<string | undefined> {
  return (await parserFor(path))?.parse(text, (root) => (root.hasError ? describe(firstError(root)) : undefined));
}

function firstError(root: SyntaxNode): SyntaxNode {
  for (let node = root; ; ) {
    const inner = node.children.find((child) => child?.hasError || child?.isMissing);
    if (!inner) return node;
    node = inner;
  }
}

function describe({ isMissing, type, text, startPosition }: SyntaxNode): string {
  const what = isMissing ? `${type} is missing` : `unexpected ${text.split("\n", 1)[0]?.slice(0, 40)}`;
  return `${what} on line ${startPosition.row + 1}`;
}
