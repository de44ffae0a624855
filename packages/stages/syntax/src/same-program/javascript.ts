import type { SyntaxNode } from "../parser.js";
import { looseText, plainNumber, plainString } from "./literals.js";
import { childrenOf, type Grammar, type Printer, partsOf, spread, unwrap } from "./tree.js";

/** The tags, keys and comments that make Prettier format a template as CSS, HTML, GraphQL, Markdown or a table. */
const EMBEDDING =
  /^(css|keyframes|createGlobalStyle|styled|html|gql|graphql|markdown|md|template|styles)\b|\.(each|extend)$|^\/\* (HTML|GraphQL) /;

const stringOf = (text: string): string => `(string ${JSON.stringify(text)})`;

const number = ({ text }: SyntaxNode): string =>
  plainNumber(text)
    .replace(/\.(?!\d)/, "")
    .replace(/e0$/, "");

/** `a && (b && c)` loses its brackets, and a long union gains a leading bar. */
function chain(node: SyntaxNode, print: Printer): string | undefined {
  const operatorOf = (each: SyntaxNode): string => each.childForFieldName("operator")?.type ?? each.type;
  const operator = operatorOf(node);
  if (!/^(&&|\|\||\?\?|union_type|intersection_type)$/.test(operator)) return undefined;
  const operandsOf = (each: SyntaxNode): string[] =>
    each.type.startsWith("parenthesized") || operatorOf(each) === operator
      ? partsOf(each).flatMap(operandsOf)
      : [print.node(each)];
  const operands = operandsOf(node);
  return operands.length === 1 ? operands[0] : `(${operator} ${operands.join("")})`;
}

/** Text in JSX counts as a browser shows it, whether its spaces are written plainly or as `{" "}`. */
function element(node: SyntaxNode, print: Printer): string {
  const source = node.text;
  const shown = (text: string): string => text.replace(/^[ \t]*\n[ \t\n]*|[ \t]*\n[ \t\n]*$/g, "");
  let [printed, position] = ["", 0];
  for (const part of partsOf(node).filter(({ type }) => type !== "jsx_text" && type !== "html_character_reference")) {
    printed += shown(source.slice(position, part.startIndex - node.startIndex));
    printed += /^\{(["']) \1\}$/.test(part.text) ? " " : print.node(part);
    position = part.endIndex - node.startIndex;
  }
  return `(element ${printed.replace(/[ \t\n]+/g, " ")})`;
}

function template(node: SyntaxNode, print: Printer): string {
  const holder = node.parent?.type === "array" ? node.parent.parent : node.parent;
  const signs = [holder?.firstChild?.text, node.previousSibling?.text];
  const isEmbedded = holder?.type === "jsx_expression" || signs.some((sign) => EMBEDDING.test(sign ?? ""));
  const textOf = (text: string): string => (isEmbedded ? looseText(text) : JSON.stringify(text));
  const parts = partsOf(node).map((part) =>
    part.type === "template_substitution" ? print.node(part) : textOf(part.text),
  );
  return `(template ${parts.join("")})`;
}

export const javascript: Grammar = {
  rules: {
    parenthesized_expression: unwrap,
    parenthesized_type: unwrap,
    formal_parameters: unwrap,
    required_parameter: (node, print) => (node.childCount === 1 ? print.inside(node) : undefined),
    arguments: (node, print) => (node.parent?.type === "new_expression" ? print.inside(node) : undefined),
    binary_expression: chain,
    union_type: chain,
    intersection_type: chain,
    jsx_element: element,
    template_string: template,
    // A key may gain or lose its quotes.
    property_identifier: ({ text }) => stringOf(text),
    string: ({ text, parent }) => {
      const inside = text.slice(1, -1);
      return stringOf(
        parent?.type === "jsx_attribute"
          ? inside.replaceAll("&quot;", '"').replaceAll("&apos;", "'")
          : plainString(inside),
      );
    },
    number: (node) =>
      node.parent?.childForFieldName("key")?.id === node.id ? stringOf(number(node)) : `${number(node)} `,
    regex_flags: ({ text }) => [...text].sort().join(""),
    // A comma after a comma, or after the bracket, is a hole.
    array(node, print) {
      const children = childrenOf(node).filter(({ isExtra }) => !isExtra);
      const holes = children.map(({ type }, i) => type === "," && /^[,[]$/.test(children[i - 1]?.type ?? ""));
      return `(array ${children.map((child, i) => (holes[i] ? "," : print.node(child))).join("")})`;
    },
  },
  imports: (node, print) =>
    node.type === "import_statement" ? spread(node, ["named_imports", "import_clause"], print) : undefined,
};
