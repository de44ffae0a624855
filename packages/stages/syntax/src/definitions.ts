import { describeNode } from "./definition-kinds.js";
import type { Parser, SyntaxNode } from "./parser.js";

export interface Definition {
  /** A Go method's has its receiver's type before it, as in "Oven.Warm". An import's is its whole text. */
  name: string;
  /** A `container` is a class or the like, and a `value` a constant, variable or field outside any function. */
  kind: "function" | "container" | "value" | "import";
  /** Its first line, with any decorators, and the one after its last, from 0. */
  start: number;
  end: number;
  /** The line that holds its name. */
  header: number;
  /** The names of the definitions that it lies in, outermost first. */
  scope: string[];
  /** The definitions inside it. */
  members: Definition[];
}

export interface Outline {
  /** The outermost ones, in order. */
  definitions: Definition[];
  /** The grammar could not read all of the text, so some may be missing or misplaced. */
  hasError: boolean;
}

/** Nodes that only put a keyword or decorators on a definition. */
const WRAPPER = /^(decorated_definition|export_statement|template_declaration|ambient_declaration)$/;
/** In Rust and TypeScript these stand beside what they belong to. */
const ATTRIBUTE = /^(attribute_item|decorator)$/;
/** Deeper than this lie only long chains of expressions. */
const MAX_DEPTH = 200;

/** What a text defines. Undefined when it is too large or too odd to parse. */
export function findOutline(parser: Parser, text: string): Outline | undefined {
  return parser.parse(text, (root) => ({ definitions: definitionsIn(root, [], false, 0), hasError: root.hasError }));
}

/** These definitions and all inside them, each before its members. */
export function flattenDefinitions(definitions: Definition[]): Definition[] {
  return definitions.flatMap((definition) => [definition, ...flattenDefinitions(definition.members)]);
}

function definitionsIn(parent: SyntaxNode, scope: string[], isLocal: boolean, depth: number): Definition[] {
  if (depth > MAX_DEPTH) return [];
  return parent.namedChildren.flatMap((node) => {
    if (!node) return [];
    const found = describeNode(node);
    if (!found || (isLocal && (found.kind === "value" || found.kind === "import"))) {
      // Nothing that fits on a line holds a definition worth telling apart.
      if (node.startPosition.row === node.endPosition.row && !WRAPPER.test(node.type)) return [];
      const opensLocal = /function|lambda|closure|^func_literal$|^do_block$/.test(node.type);
      return definitionsIn(node, scope, isLocal || opensLocal, depth + 1);
    }
    const { name, kind, header } = found;
    const members = kind === "import" ? [] : definitionsIn(node, [...scope, name], kind !== "container", depth + 1);
    return { name, kind, start: firstRow(node), end: lastRow(node) + 1, header, scope, members };
  });
}

function firstRow(node: SyntaxNode): number {
  let first = node;
  while (first.parent && WRAPPER.test(first.parent.type)) first = first.parent;
  while (first.previousNamedSibling && ATTRIBUTE.test(first.previousNamedSibling.type))
    first = first.previousNamedSibling;
  return first.startPosition.row;
}

/** A preprocessor's line takes its line end with it. */
function lastRow({ endPosition: { row, column } }: SyntaxNode): number {
  return column === 0 ? row - 1 : row;
}
