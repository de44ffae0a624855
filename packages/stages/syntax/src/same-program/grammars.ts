import type { Language } from "../languages.js";
import type { SyntaxNode } from "../parser.js";
import { javascript } from "./javascript.js";
import { plainNumber } from "./literals.js";
import { python } from "./python.js";
import { rust } from "./rust.js";
import { type Grammar, spread, unwrap } from "./tree.js";

const number = ({ text }: SyntaxNode): string => `${plainNumber(text)} `;

const go: Grammar = {
  rules: {
    parenthesized_expression: unwrap,
    parenthesized_type: unwrap,
    // A lone result loses its brackets.
    parameter_list: (node, print) =>
      node.parent?.childForFieldName("result")?.id === node.id ? print.inside(node) : undefined,
    parameter_declaration: (node, print) => (node.childCount === 1 ? print.inside(node) : undefined),
    statement_list: unwrap,
    int_literal: number,
    float_literal: number,
    imaginary_literal: number,
  },
  imports: (node, print) =>
    node.type === "import_declaration" ? spread(node, ["import_spec_list"], print) : undefined,
};

const java: Grammar = {
  rules: { parenthesized_expression: unwrap, multiline_string_fragment: ({ text }) => text.replace(/\n[ \t]*/g, "\n") },
  imports: (node, print) => (node.type === "import_declaration" ? [print.inside(node)] : undefined),
};

/** The languages of which it is known what their formatters may change. */
export const GRAMMARS: Partial<Record<Language, Grammar>> = {
  python,
  javascript,
  typescript: javascript,
  tsx: javascript,
  go,
  rust,
  java,
};
