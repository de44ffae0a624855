import { describeNode } from "../definition-kinds.js";
import type { Language } from "../languages.js";
import type { SyntaxNode } from "../parser.js";
import { type Item, itemAt, type Name, named, type Role, repeatable } from "./item.js";

export interface Dialect {
  language: Language;
  /** C is read as C++, but has no overloads. */
  isC: boolean;
}

/** `members` is where its children are found, if they are not simply its own. */
type Member = Partial<Item> & { role: Role; members?: SyntaxNode | "imported" };

const WRAPPER = /^(decorated_definition|export_statement|template_declaration|ambient_declaration)$/;
const IMPORTED =
  /^(import_specifier|export_specifier|import_spec|dotted_name|aliased_import|identifier|scoped_identifier|use_as_clause|scoped_use_list|use_wildcard|self)$/;
const CASE =
  /^(switch_case|case_statement|(expression|type)_case|match_arm|case_clause|switch_(rule|block_statement_group))$/;
/** What makes a second definition of a name a further part of the first, or an alternative to it. */
const QUALIFIER = /^(@\S*(overload|\.(setter|getter|deleter|register))\b|#\[cfg\()/;
const NUMBER = /(?:=|^#\s*define\s+\w+)\s*(\(?(?:0x[\da-f]+|\d+)[ul]*(?:\s*<<\s*\d+)?\)?);?$/i;

const squeeze = (text: string): string => text.replace(/\s+/g, "");

/** A definition without the decorators and keywords that are put around it. */
export function unwrap(node: SyntaxNode): SyntaxNode {
  return WRAPPER.test(node.type) && node.lastNamedChild ? unwrap(node.lastNamedChild) : node;
}

/** What a member of a file, a class or a block is, and what it defines. */
export function describeMember(
  outer: SyntaxNode,
  attributes: SyntaxNode[],
  place: Dialect & { isLocal: boolean },
): Member {
  const { language, isLocal } = place;
  if (outer.type === "export_statement" && !outer.childForFieldName("declaration")) return describeExport(outer);
  const node = unwrap(outer);
  const { type } = node;
  if (CASE.test(type)) {
    const head = node.text.split(/=>|->|:(?!:)(?<!::)/, 1)[0]?.trim() ?? "";
    return { role: "statement", label: head, names: named(squeeze(head), head), jumps: /^(case )?_$/.test(head) };
  }
  if (language === "go" && /^(const|var|type)_declaration$/.test(type)) {
    const list = node.firstNamedChild?.type === "var_spec_list" ? node.firstNamedChild : node;
    const label = /^\w+[\s(]*\w+/.exec(node.text)?.[0];
    return { role: isLocal ? "statement" : "definition", label, shares: "", members: list };
  }
  const found = describeNode(node) ?? describeOther(node, language);
  if (!found) return describeStatement(node, language);
  if (found.kind === "import") return describeImport(node, language);
  const body = node.childForFieldName("body");
  const isOpen =
    type === "impl_item" || type === "namespace_definition" || (language === "ruby" && found.kind === "container");
  if (isOpen && body) {
    const names = node.childForFieldName("trait") ? named(found.name) : [];
    return { role: "definition", label: found.name, names, shares: `${found.name} `, members: body };
  }
  const marks = [...attributes, ...(outer.type === "decorated_definition" ? outer.namedChildren : [])]
    .flatMap((mark) => (mark && /^(decorator|attribute_item)$/.test(mark.type) ? mark.text : []))
    .filter((mark) => QUALIFIER.test(mark));
  const key = [...marks, found.name, signatureOf(node, place, marks.length > 0)].join("");
  const isAssignment = /^(expression_statement|variable_(declaration|assignment)|assignment)$/.test(type);
  const rebinds = isAssignment && !/^(describe|context|suite|it|test) /.test(found.name);
  const isNameless =
    found.name === "_" ||
    (language === "go" && found.name === "init") ||
    (language === "css" && type !== "declaration") ||
    (isLocal && rebinds && type !== "variable_declaration" && !/^(self|this)\.\w+$/.test(found.name));
  const isPrototype = language === "cpp" && type === "declaration" && !/=/.test(node.text) && !isLocal;
  const name: Name = { key: isPrototype ? `${key};` : key, shown: found.name, rebinds };
  if (isPrototype || type.startsWith("preproc")) name.meaning = squeeze(node.text);
  const isOrdered = (isLocal && (found.kind === "value" || rebinds)) || (language === "bash" && rebinds);
  return { role: isOrdered ? "statement" : "definition", label: key, names: isNameless ? [] : [name] };
}

/** Definitions that an outline has no use for. */
function describeOther(node: SyntaxNode, language: Language): { name: string; kind: "value" | "function" } | undefined {
  const { type } = node;
  if (type === "declaration" && language === "css") return { name: node.firstNamedChild?.text ?? "", kind: "value" };
  if (/^(local_variable|constant|short_var)_declaration$|^method_elem$|^associated_type$/.test(type)) {
    const holder = node.childForFieldName("declarator") ?? node;
    const name = holder.childForFieldName("name") ?? holder.childForFieldName("left");
    return name ? { name: name.text, kind: "value" } : undefined;
  }
  const call = type === "expression_statement" ? node.firstNamedChild : type === "call" ? node : null;
  const [title, ...rest] = call?.childForFieldName("arguments")?.namedChildren ?? [];
  const callee = (call?.childForFieldName("function") ?? call?.childForFieldName("method"))?.text ?? "";
  // Tests with a modifier or a table, and subtests.
  const kind = /^(?:\w+\.)?(describe|it|test|Run)\b/.exec(callee)?.[1];
  const hasBody = call?.childForFieldName("block") || rest.some((each) => /func/.test(each?.type ?? ""));
  const isTest = kind && hasBody && title?.type.includes("string");
  return isTest ? { name: `${kind} ${title?.text.slice(1, -1)}`, kind: "function" } : undefined;
}

function describeStatement(node: SyntaxNode, language: Language): Member {
  if (language === "python" && isDocstring(node)) return { role: "statement", names: named("the docstring") };
  if (node.type === "extern_crate_declaration" || /^require(_relative)? ["']/.test(node.text.slice(0, 20)))
    return { role: "import", names: repeatable(squeeze(node.text)) };
  const isStatement = !/^(ERROR|identifier|package_(clause|declaration)|preproc_(else|elif))$/.test(node.type);
  return { role: isStatement ? "statement" : "part" };
}

function isDocstring({ type, firstNamedChild, previousNamedSibling }: SyntaxNode): boolean {
  const isString = type === "expression_statement" && firstNamedChild?.type === "string";
  return isString && (!previousNamedSibling || isDocstring(previousNamedSibling));
}

/** What tells a function from others of its name. */
function signatureOf(node: SyntaxNode, { language, isC }: Dialect, isQualified: boolean): string {
  const declarator = node.childForFieldName("declarator");
  const parameters =
    node.childForFieldName("parameters") ?? declarator?.descendantsOfType("parameter_list")[0] ?? undefined;
  const modifiers = node.children.filter((child) => /^(static|get|set)$/.test(child?.type ?? ""));
  const prefix = /script|tsx/.test(language) ? modifiers.map((child) => ` ${child?.type}`).join("") : "";
  if (node.type === "singleton_method") return " static";
  // In Rust a module and a function, or a macro, may share a name.
  if (language === "rust") return /^(mod_item|macro_definition)$/.test(node.type) ? ` ${node.type}` : "";
  if (/^(type_alias|interface)_declaration$|_specifier$/.test(node.type)) return " type";
  if (!parameters) return prefix;
  if (isQualified || /_signature$/.test(node.type)) return prefix + squeeze(parameters.text);
  // A macro such as TEST(suite, name) reads as a function without a type.
  const isMacro = language === "cpp" && !node.childForFieldName("type");
  if (!isMacro && (isC || !/^(java|cpp|c-sharp)$/.test(language))) return prefix;
  const types = parameters.namedChildren.map((parameter) =>
    squeeze(parameter?.text.replace(/\s*=.*/s, "").replace(/^final |(?<=[\s*&])\w+$/g, "") ?? ""),
  );
  const isConst = /\)\s*const\b/.test(declarator?.text ?? "");
  return `(${types.join()})${isConst ? "const" : ""}`;
}

function describeExport(node: SyntaxNode): Member {
  if (/^export\s+default\b/.test(node.text)) return { role: "statement", names: named("the default export") };
  const label = `export ${node.childForFieldName("source")?.text ?? ""}`;
  return { role: "import", label, shares: "export ", hasCommas: true, members: "imported" };
}

function describeImport(node: SyntaxNode, language: Language): Member {
  const { text, type } = node;
  const source = node.childForFieldName("module_name") ?? node.childForFieldName("source");
  const label = source?.text ?? text.split(/[{(]\s/, 1)[0];
  const list: Member = { role: "import", label, shares: "", hasCommas: language !== "go", members: "imported" };
  if (language === "python" || language === "go") return list;
  if (language === "rust") return text.includes("{") ? list : { role: "import", names: boundBy(text, language) };
  if (/script|tsx/.test(language)) {
    if (type !== "import_statement") {
      const bound = /^\w+\s+([^=]+)=/.exec(text)?.[1]?.match(/[\w$]+(?=\s*(,|}|$))/g) ?? [];
      const meaning = text.startsWith("var") ? squeeze(text) : undefined;
      return { role: "import", names: bound.map((key) => ({ key, shown: key, meaning })) };
    }
    const name = /^import\s+(?:type\s+)?(?:\*\s*as\s+)?(?!type\s*\{)([\w$]+)/.exec(text)?.[1];
    return { ...list, names: name ? named(name) : [] };
  }
  // Java's static imports are of methods, which may be overloads.
  const name = language === "java" ? /^import\s+[\w.]+\.(\w+)\s*;/.exec(text)?.[1] : undefined;
  return { role: "import", names: [{ key: name ?? squeeze(text), shown: name ?? text, meaning: squeeze(text) }] };
}

/** The names that an import lists. */
export function importedBy(node: SyntaxNode, text: string, { language }: Dialect): Item[] {
  const [list = node] = node.descendantsOfType(["named_imports", "export_clause", "use_list", "import_spec_list"]);
  const source = node.childForFieldName("module_name");
  return (list ?? node).namedChildren.flatMap((child) => {
    if (child?.type.endsWith("comment")) return itemAt(text, "comment", child.startIndex, child.endIndex);
    if (!child || !IMPORTED.test(child.type) || child.startIndex === source?.startIndex) return [];
    const meaning = language === "python" ? { meaning: `${source?.text} ${squeeze(child.text)}` } : {};
    const names = boundBy(child.text, language).map((name) => ({ ...name, ...meaning }));
    return itemAt(text, "import", child.startIndex, child.endIndex, { names });
  });
}

function boundBy(text: string, language: Language): Name[] {
  const pattern = { go: /^\w+|[^/"]+(\/v\d+)?(?="$)/, python: /[\w.]+$/ }[language as string] ?? /[\w$]+(?=;?$)/;
  const name = pattern.exec(text)?.[0];
  return name === undefined || /^(_|self)$/.test(name) || text.startsWith(".") ? [] : named(name);
}

/** In an enumeration, or constants that count up, each number is taken once. Two sides tend to take the same next one. */
export function numberNames(text: string, items: Item[], isEnum: boolean): Item[] {
  const members = items.filter(({ role }) => role !== "comment");
  const values = members.map(({ start, end, names, role }) =>
    end - start < 200 && (names.length > 0 || role === "part") ? NUMBER.exec(text.slice(start, end))?.[1] : undefined,
  );
  const sizeOf = (value = ""): number => Number(/(\w+?)[ul]*\)?$/i.exec(value)?.[1]);
  let series: string | undefined;
  for (const [i, item] of members.entries()) {
    const value = values[i];
    const starts = isEnum || sizeOf(values[i + 1]) === sizeOf(value) + 1;
    series = value === undefined ? undefined : (series ?? (starts ? (item.label ?? "") : undefined));
    if (value && series !== undefined)
      item.names = [...item.names, { key: `${series}=${squeeze(value)}`, shown: `the number ${value}` }];
  }
  return items;
}
