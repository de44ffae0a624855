import type { Parser, SyntaxNode } from "./parser.js";

export interface Definition {
  name: string;
  /** Its first line and the one after its last, from 0. */
  start: number;
  end: number;
  /** The definitions inside it. */
  members: Definition[];
}

const DEFINING = /^(function|method|class|interface|enum|struct|trait|type)\w*_(definition|declaration|item|spec)$/;

/** The outermost named definitions of a text, in order. */
export function findDefinitions(parser: Parser, text: string): Definition[] | undefined {
  return parser.parse(text, definitionsIn);
}

function definitionsIn(parent: SyntaxNode): Definition[] {
  return parent.namedChildren.flatMap((node) => {
    if (!node) return [];
    const name = DEFINING.test(node.type) ? node.childForFieldName("name")?.text : undefined;
    const members = definitionsIn(node);
    return name ? { name, start: node.startPosition.row, end: node.endPosition.row + 1, members } : members;
  });
}
