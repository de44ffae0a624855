import type { SyntaxNode } from "../parser.js";
import { plainNumber } from "./literals.js";
import { childrenOf, type Grammar, type Printer, partsOf, spread, unwrap } from "./tree.js";

/** These never give a value, so a semicolon after one says nothing. */
const DIVERGING = /^(return|break|continue)_expression$/;

/** rustfmt indents the lines of a string that ends them with a backslash. */
const string = ({ text }: SyntaxNode): string => `${JSON.stringify(text.replace(/\\\n\s*/g, ""))} `;

const number = ({ text }: SyntaxNode): string => `${plainNumber(text)} `;

/** A macro's arguments are formatted as the code that they seem to be, with brackets added and dropped. */
function tokens(node: SyntaxNode, print: Printer): string {
  const printed = childrenOf(node).map((child) =>
    /^(token_tree|.*_literal|.*comment)/.test(child.type) ? print.node(child) : child.text,
  );
  return printed
    .filter((text) => !/^[[\](){},;|]$/.test(text))
    .map((text) => text.trim())
    .join("");
}

function statement(node: SyntaxNode, print: Printer): string | undefined {
  const [expression] = partsOf(node);
  const isPlain =
    !node.text.endsWith(";") ||
    DIVERGING.test(expression?.type ?? "") ||
    /^(while|for|loop)_/.test(expression?.type ?? "");
  return isPlain ? print.inside(node) : undefined;
}

/** rustfmt sorts these. */
function isImport(node: SyntaxNode | null): boolean {
  return (
    /^(use|extern_crate)_declaration$/.test(node?.type ?? "") || (node?.type === "mod_item" && node.text.endsWith(";"))
  );
}

/** The attributes and comments that stand next to a node on one side, and the item beyond them. */
function attributesBeside(
  node: SyntaxNode,
  side: "nextNamedSibling" | "previousNamedSibling",
): { attributes: SyntaxNode[]; item: SyntaxNode | null } {
  const attributes: SyntaxNode[] = [];
  let item = node[side];
  for (; item && (item.type === "attribute_item" || item.isExtra); item = item[side]) attributes.push(item);
  return { attributes, item };
}

/** An attribute is sorted along with the import that it stands above, so it counts as a part of that. */
function imports(node: SyntaxNode, print: Printer): string[] | undefined {
  if (node.type === "attribute_item") return isImport(attributesBeside(node, "nextNamedSibling").item) ? [] : undefined;
  if (!isImport(node)) return undefined;
  const attributes = attributesBeside(node, "previousNamedSibling").attributes.map(print.node).join("");
  const names = spread(node, ["use_list"], print).filter((name) => !name.endsWith("{ } "));
  return names.map((name) => attributes + name.replace(/:: self $/, ""));
}

export const rust: Grammar = {
  rules: {
    parenthesized_expression: unwrap,
    expression_statement: statement,
    // The body of an arm or a closure gains or loses its braces.
    block(node, print) {
      const isBody = /^(match_arm|closure_expression|block|expression_statement)$/.test(node.parent?.type ?? "");
      const parts = partsOf(node);
      const isLone = parts.length === 1 && parts[0]?.type !== "let_declaration";
      return isBody && isLone ? print.node(parts[0] as SyntaxNode) : undefined;
    },
    or_pattern: (node, print) => partsOf(node).map(print.node).join("| "),
    extern_modifier: ({ text }) => (/^extern\s*("C")?$/.test(text) ? "extern " : undefined),
    visibility_modifier: ({ text }) => `${text.replace(/\bin\s+(?=(crate|self|super)\s*\))|\s/g, "")} `,
    string_literal: string,
    raw_string_literal: ({ text }) => `${JSON.stringify(text)} `,
    integer_literal: number,
    float_literal: number,
    token_tree: tokens,
    token_repetition: tokens,
    // Derives that stand together are merged.
    attribute_item: (node, print) =>
      /^#\s*\[\s*derive\b/.test(node.text)
        ? node.text.replace(/^#\s*\[\s*derive|\/\/.*|[\s,()\]]/g, "")
        : `#${print.inside(node)}`,
  },
  imports,
};
