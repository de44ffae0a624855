import type { SyntaxNode } from "../parser.js";
import { looseText, plainNumber, plainString } from "./literals.js";
import { childrenOf, type Grammar, type Printer, partsOf, spread, unwrap } from "./tree.js";

const hasComma = (node: SyntaxNode): boolean => childrenOf(node).some(({ type }) => type === ",");

/** Where a list of things means the same with brackets as without. */
const LISTING = /^(delete_statement|with_item|with_clause)$/;

/** The grammar has many names for a tuple, by its place and its brackets. */
function tuple(node: SyntaxNode, print: Printer): string {
  const isGrouping = partsOf(node).length === 1 && !hasComma(node);
  return isGrouping || LISTING.test(node.parent?.type ?? "") ? print.inside(node) : `(tuple ${print.inside(node)})`;
}

function number({ text }: SyntaxNode): string {
  return `${plainNumber(text)} `;
}

/** Strings that stand side by side are one, and a formatter may join or part them. */
function string(node: SyntaxNode, print: Printer): string {
  const strings = node.type === "string" ? [node] : partsOf(node);
  const text = strings.map((each) => insideOf(each, print)).join("");
  const kind = /^\w*b/i.test(node.text) ? "bytes" : "string";
  if (node.parent?.type !== "expression_statement") return `(${kind} ${JSON.stringify(text)})`;
  // A docstring is indented anew, and Ruff can format the examples in it.
  return `(docstring ${/>>>|```|~~~|::\s/.test(text) ? looseText(text).replaceAll(".", "") : text.replace(/\s|\\/g, "")})`;
}

function insideOf(node: SyntaxNode, print: Printer): string {
  const prefix = /^\w*/.exec(node.text)?.[0].toLowerCase() ?? "";
  const pieces = partsOf(node).map((part) => {
    if (part.type === "interpolation") return `\0${print.inside(part)}\0`;
    if (part.type !== "string_content") return "";
    const text = /[ft]/.test(prefix) ? part.text.replace(/([{}])\1/g, "$1") : part.text;
    return prefix.includes("r") ? text.replaceAll("\\", "\\\\") : plainString(text);
  });
  return pieces.join("");
}

/** The grammar reads one annotation in two ways, by the brackets around it, so only its tokens count. */
function annotation(node: SyntaxNode, print: Printer): string {
  const isToken = node.childCount === 0 || node.type.endsWith("string");
  return isToken
    ? print.node(node)
    : childrenOf(node)
        .map((child) => annotation(child, print))
        .join("");
}

/** The grammar lets a statement be indented further than the one before it. Python does not. */
function block(node: SyntaxNode, print: Printer): string {
  const statements = partsOf(node).filter((each, i, all) => each.startPosition.row !== all[i - 1]?.endPosition.row);
  const isEven = new Set(statements.map(({ startPosition }) => startPosition.column)).size <= 1;
  return `(${isEven ? "block" : "uneven"} ${print.inside(node)})`;
}

export const python: Grammar = {
  rules: {
    module: block,
    block,
    parenthesized_expression: unwrap,
    parenthesized_list_splat: unwrap,
    case_pattern: unwrap,
    with_item: unwrap,
    tuple,
    tuple_pattern: tuple,
    pattern_list: tuple,
    expression_list: tuple,
    expression_statement: (node, print) => `(statement ${tuple(node, print)})`,
    string,
    concatenated_string: string,
    format_specifier: ({ text }) => text.replace(/\s*([{}])\s*/g, "$1"),
    type: annotation,
    integer: number,
    float: number,
    // `a[1,]` is not `a[1]`, but `a[1, 2,]` is `a[1, 2]`.
    subscript: (node, print) =>
      `(subscript ${print.inside(node)}${hasComma(node) && !node.text.includes("*") ? "," : ""})`,
    argument_list(node, print) {
      const parts = partsOf(node);
      if (parts.length === 0 && node.parent?.type === "class_definition") return "";
      return parts.length === 1 && parts[0]?.type === "generator_expression" ? print.inside(node) : undefined;
    },
  },
  imports(node, print) {
    if (!/^(future_)?import_(from_)?statement$/.test(node.type)) return undefined;
    const from = node.childForFieldName("module_name");
    const names = partsOf(node).filter((part) => part.id !== from?.id);
    return names.flatMap((name) => spread(name, [], print)).map((name) => `${from?.text.replace(/\s/g, "")} ${name}`);
  },
};
