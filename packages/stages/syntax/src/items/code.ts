import { bracketsPair } from "../checkers/brackets.js";
import type { Parser, SyntaxNode } from "../parser.js";
import { type Dialect, describeMember, importedBy, numberNames, unwrap } from "./code-names.js";
import { arrange, type Item, type ItemReader, itemAt, once, type Role, rootOf } from "./item.js";

/** The grammars share most of their words, so one set of rules serves all. */
const BODY =
  /^(module|program|source_file|translation_unit|compilation_unit|stylesheet|block|(statement|match|switch)_block|compound_statement|statement_list|(class|interface|constructor|switch|annotation_type)_body|(field_)?declaration_list|enum_body_declarations|(object|interface)_type|body_statement|preproc_(if|ifdef|else|elif)|(expression|type)_switch_statement|switch_(case|default|block_statement_group)|case_statement)$/;
const COLLECTION =
  /^(object|dictionary|hash|literal_value|(field_)?initializer_list|array(_expression|_initializer|_creation_expression)?|list|set|tuple|initializer_expression|element_value_array_initializer)$/;
const ENUM = /^(enum_body|enum_variant_list|enumerator_list|enum_member_declaration_list)$/;
const ARGUMENTS = /^(argument_list|arguments|parameters|formal_parameters|parameter_list|object_pattern)$/;
const LOCAL = /function|method|lambda|closure|constructor|^func_literal$|^do_block$/;
const ATTRIBUTE = /^(attribute_item|decorator)$/;
const JUMP = /^((return|raise|throw|break|continue|goto)_(statement|expression)|return)$/;
const CLAUSE = /^((elif|except|catch)_clause|jsx_(element|self_closing_element|expression))$/;
const IF = /^if_(statement|expression)$/;
const KEYED = /^(pair|keyed_element|keyword_argument|(shorthand_)?field_initializer|initializer_pair)$/;

interface Place extends Dialect {
  text: string;
  /** Inside a function. */
  isLocal: boolean;
}

export function codeReader(parser: Parser, path: string): ItemReader {
  const dialect = { language: parser.language, isC: /\.c$/.test(path) };
  return (text, use) =>
    parser.parse(text, (root) => {
      const children = once(() => childrenOf(root, { ...dialect, text, isLocal: false }));
      return use(rootOf(text, children, { hasError: root.hasError }));
    });
}

function childrenOf(parent: SyntaxNode, outer: Place): Item[] {
  if (/string|^ERROR$|comment$|^heredoc/.test(parent.type)) return [];
  const place = { ...outer, isLocal: outer.isLocal || LOCAL.test(parent.type) };
  if (parent.type === "token_tree") return macroArguments(parent, place);
  const items: Item[] = [];
  const branches = place.language === "python" ? [] : branchesOf(parent, place);
  let attributes: SyntaxNode[] = [];
  for (const node of parent.namedChildren) {
    if (!node || node.startIndex >= (branches[0]?.start ?? Infinity)) continue;
    if (node.endIndex <= (items.at(-1)?.end ?? 0)) continue;
    const isComment = node.type.endsWith("comment");
    if (ATTRIBUTE.test(node.type) || (isComment && attributes.length > 0)) attributes.push(node);
    else if (isComment) items.push(itemAt(place.text, "comment", node.startIndex, node.endIndex));
    else {
      items.push(itemOf(node, parent, attributes, place));
      attributes = [];
    }
  }
  return numberNames(place.text, arrange(place.text, [...items, ...branches]), ENUM.test(parent.type));
}

function itemOf(node: SyntaxNode, parent: SyntaxNode, attributes: SyntaxNode[], place: Place): Item {
  const { text } = place;
  const { type, endIndex } = node;
  // The grammar stumbles over C's macros, but still finds where a definition ends.
  const hasError = node.hasError && !(place.language === "cpp" && /[;}]$/.test(node.text) && bracketsPair(node.text));
  const isMember = BODY.test(parent.type);
  // Some grammars leave a member's semicolon out of it.
  const end = isMember && text[endIndex] === ";" ? endIndex + 1 : endIndex;
  const { role, members, ...rest } = isMember
    ? describeMember(node, attributes, place)
    : { ...describeElement(node, parent), members: undefined };
  const children = once(() => {
    if (members === "imported") return arrange(text, importedBy(node, text, place));
    if (members) return membersOf(members, place);
    // A class has the same children whether it is decorated or not.
    const inner = rest.label === undefined ? node : unwrap(node);
    const own = node.type === "decorated_definition" ? node.namedChildren.slice(0, -1) : [];
    const marks = [...attributes, ...own].flatMap((mark) => {
      if (!mark || !ATTRIBUTE.test(mark.type)) return [];
      return itemAt(text, "statement", mark.startIndex, mark.endIndex, {
        children: once(() => childrenOf(mark, place)),
      });
    });
    return [...marks, ...childrenOf(inner, place)];
  });
  return itemAt(text, role, (attributes[0] ?? node).startIndex, end, {
    type,
    hasError,
    hasCommas: COLLECTION.test(type) || ENUM.test(type) || ARGUMENTS.test(type) || type === "token_tree",
    jumps: JUMP.test(type) || (type === "expression_statement" && JUMP.test(node.firstNamedChild?.type ?? "")),
    children,
    ...rest,
  });
}

/** A grammar nests each `else if` in the one before, but people add to them as to a list. */
function branchesOf(first: SyntaxNode, place: Place): Item[] {
  const branches: Item[] = [];
  for (let node = first; IF.test(node.type); ) {
    const next = node.childForFieldName("alternative");
    const isWrapped = next?.type === "else_clause";
    const [word, inner] = isWrapped ? [next.firstChild, next.lastNamedChild] : [next?.previousSibling, next];
    if (word?.type !== "else" || !inner) break;
    const parts = IF.test(inner.type)
      ? ["condition", "consequence"].map((name) => inner.childForFieldName(name))
      : [inner];
    const children = once(() => parts.flatMap((part) => (part ? itemOf(part, inner, [], place) : [])));
    const [role, end] = [parts.length > 1 ? "statement" : "part", parts.at(-1)?.endIndex ?? inner.endIndex] as const;
    const item = itemAt(place.text, role, word.startIndex, end, { type: "branch", hasError: inner.hasError, children });
    branches.push(role === "part" ? { ...item, children: once(() => childrenOf(inner, place)) } : item);
    node = inner;
  }
  return branches;
}

/** The members of a body, or of one of Go's groups of constants, variables or types. */
function membersOf(body: SyntaxNode, place: Place): Item[] {
  if (BODY.test(body.type)) return childrenOf(body, place);
  return childrenOf(body, place).map((item) => {
    const name = /^\w+/.exec(place.text.slice(item.start, item.end))?.[0];
    if (item.role === "comment" || !name) return item;
    const names = name === "_" ? [] : [{ key: name, shown: name }];
    return { ...item, role: place.isLocal ? "statement" : "definition", label: name, names: [...names, ...item.names] };
  });
}

/** What a node is to a parent that is not a body of statements and definitions. */
function describeElement(node: SyntaxNode, parent: SyntaxNode): Partial<Item> & { role: Role } {
  const [isEnum, isCollection] = [ENUM.test(parent.type), COLLECTION.test(parent.type)];
  if (!isEnum && !isCollection && !ARGUMENTS.test(parent.type))
    return { role: CLAUSE.test(node.type) ? "statement" : "part" };
  if (/spread|splat|^base_field|^enum_body_declarations$/.test(node.type))
    return { role: isEnum ? "part" : "statement" };
  const key = keyOf(node, parent);
  const name = key?.text.replace(/^(["'`])(.*)\1$/s, "$2");
  const accessor = /^[gs]et (?=\w)/.exec(node.type === "method_definition" ? node.text : "")?.[0] ?? "";
  const identity = name === undefined ? {} : { label: name, names: [{ key: accessor + name, shown: name }] };
  if (isEnum || isCollection) return { role: key ? "key" : "entry", ...identity };
  const isOnItsOwnLine = node.startPosition.row > (node.previousSibling?.endPosition.row ?? 0);
  return { role: node.type === "keyword_argument" && isOnItsOwnLine ? "key" : "statement", ...identity };
}

function keyOf(node: SyntaxNode, parent: SyntaxNode): SyntaxNode | null {
  if (KEYED.test(node.type)) return node.firstNamedChild;
  if (node.type === "array_element_initializer") return node.namedChildCount > 1 ? node.firstNamedChild : null;
  if (ENUM.test(parent.type) || parent.type === "object") return node.childForFieldName("name") ?? node;
  if (!/parameter/.test(parent.type)) return null;
  return node.type === "identifier" ? node : (node.childForFieldName("name") ?? node.childForFieldName("pattern"));
}

/** A Rust macro's tokens are not parsed, but most macros take a list. */
function macroArguments(parent: SyntaxNode, { text }: Place): Item[] {
  const role = text[parent.startIndex] === "[" ? "entry" : "statement";
  const items: Item[] = [];
  let open: Item | undefined;
  for (const token of parent.children.slice(1, -1)) {
    if (!token || token.type === ",") open = undefined;
    else if (open) open.end = open.after = token.endIndex;
    else if (token.type.endsWith("comment")) items.push(itemAt(text, "comment", token.startIndex, token.endIndex));
    else {
      open = itemAt(text, role, token.startIndex, token.endIndex);
      items.push(open);
    }
  }
  return arrange(text, items);
}
