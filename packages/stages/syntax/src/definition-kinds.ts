import type { Definition } from "./definitions.js";
import type { SyntaxNode } from "./parser.js";

type Description = Pick<Definition, "name" | "kind" | "header">;

const IMPORT =
  /^(import_(statement|from_statement|declaration)|future_import_statement|use_declaration|using_directive|namespace_use_declaration|preproc_include)$/;
const FUNCTION =
  /^((generator_)?function_(definition|declaration|item|signature(_item)?)|(abstract_)?method_(definition|declaration|signature)|(constructor|destructor)_declaration|method|singleton_method|macro_definition|preproc_function_def)$/;
const CONTAINER =
  /^((abstract_)?(class|interface|enum|struct|union|trait|record|namespace|mod|annotation_type)_(definition|declaration|item|specifier)|class|module|internal_module)$/;
const VALUE =
  /^((const|static|type)_item|type_alias_declaration|(public_)?field_(definition|declaration)|property_(declaration|signature)|(lexical|variable|const|var|type)_declaration|declaration|type_definition|preproc_def|variable_assignment|assignment)$/;
const FUNCTION_VALUE = /^(arrow_function|function(_expression)?|generator_function|lambda)$/;
const NAME = /identifier$|^(name|constant|word|variable_name|operator_name|destructor_name)$/;
const TEST_CALL = /^(describe|context|suite|it|test)$/;

/** What a node defines, if anything. The grammars share most of their words, so one set of rules serves all. */
export function describeNode(node: SyntaxNode): Description | undefined {
  const { type } = node;
  const header = node.startPosition.row;
  if (IMPORT.test(type)) return { name: tidy(node.text), kind: "import", header };
  if (type === "expression_statement") return describeStatement(node.firstNamedChild);
  if (type === "rule_set") return { name: tidy(node.firstNamedChild?.text ?? ""), kind: "function", header };
  if (type === "media_statement" || type === "impl_item") return { name: headOf(node), kind: "container", header };
  if (FUNCTION.test(type)) return describe(findName(node), "function", receiverOf(node));
  // In C, "struct point" without a body only uses the type.
  if (CONTAINER.test(type))
    return node.childForFieldName("body") || !type.endsWith("specifier")
      ? describe(findName(node), "container")
      : undefined;
  if (!VALUE.test(type) || node.parent?.type === "expression_statement") return undefined;
  const value = node.firstNamedChild?.childForFieldName("value") ?? node.childForFieldName("value");
  if (value?.text.startsWith("require(")) return { name: tidy(node.text), kind: "import", header };
  return describe(findName(node), FUNCTION_VALUE.test(value?.type ?? "") ? "function" : "value");
}

/** An assignment defines its left side, and `test("adds", …)` a test. */
function describeStatement(node: SyntaxNode | null): Description | undefined {
  if (node?.type === "assignment" || node?.type === "assignment_expression") {
    const isFunction = FUNCTION_VALUE.test(node.childForFieldName("right")?.type ?? "");
    return describe(node.childForFieldName("left"), isFunction ? "function" : "value");
  }
  const callee = node?.type === "call_expression" ? (node.childForFieldName("function")?.text ?? "") : "";
  const title = TEST_CALL.test(callee) ? node?.childForFieldName("arguments")?.firstNamedChild : undefined;
  if (title?.type !== "string") return undefined;
  const kind = callee === "it" || callee === "test" ? "function" : "container";
  return { name: `${callee} ${title.text.slice(1, -1)}`, kind, header: title.startPosition.row };
}

function describe(name: SyntaxNode | null | undefined, kind: Definition["kind"], prefix = ""): Description | undefined {
  return name ? { name: prefix + tidy(name.text), kind, header: name.startPosition.row } : undefined;
}

/** A name is a field of the node, or lies at the bottom of its declarators. */
function findName(node: SyntaxNode): SyntaxNode | undefined {
  const name = node.childForFieldName("name") ?? node.childForFieldName("property") ?? node.childForFieldName("left");
  if (name) return name;
  const inner =
    node.childForFieldName("declarator") ??
    node.namedChildren.find((child) =>
      /declarator$|_spec$|_element$|^variable_declaration$|^type_alias$/.test(child?.type ?? ""),
    );
  if (inner) return NAME.test(inner.type) ? inner : findName(inner);
  return /declarator$|_element$/.test(node.type) ? (node.firstNamedChild ?? undefined) : undefined;
}

function receiverOf(node: SyntaxNode): string {
  const receiver =
    node.childForFieldName("receiver")?.firstNamedChild?.childForFieldName("type") ?? node.childForFieldName("object");
  return receiver ? `${/\w+/.exec(receiver.text)?.[0]}.` : "";
}

const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();
const headOf = (node: SyntaxNode): string => tidy(node.text.split("{", 1)[0] ?? "");
