import type { Node } from "@vscode/tree-sitter-wasm";
import { type Language, languageOf } from "./languages.js";

export type SyntaxNode = Node;

export interface Parser {
  language: Language;
  /**
   * Gives `read` the text's tree, which lives only during that call. Indexes into the text count UTF-16 units, as
   * strings do. Undefined for a text that is too large or too odd to parse quickly.
   */
  parse<T>(text: string, read: (root: SyntaxNode) => T): T | undefined;
}

const parsers = new Map<Language, Promise<Parser>>();

/** The parser for a file, loaded on first use. Undefined for a language that we have no grammar of. */
export async function parserFor(path: string): Promise<Parser | undefined> {
  const language = languageOf(path);
  if (language && !parsers.has(language))
    parsers.set(
      language,
      import("./tree-sitter.js").then(({ loadParser }) => loadParser(language)),
    );
  return language && parsers.get(language);
}
