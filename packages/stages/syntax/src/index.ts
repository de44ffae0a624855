export { bracketsPair } from "./checkers/brackets.js";
export { type Checker, checkersFor } from "./checkers/checkers.js";
export { findGrammarError } from "./checkers/grammar.js";
export * from "./definitions.js";
export type { Item, ItemReader, Name, Role } from "./items/item.js";
export { itemReaderFor } from "./items/reader.js";
export { type Language, languageOf } from "./languages.js";
export { type Parser, parserFor, type SyntaxNode } from "./parser.js";
export * from "./same-program.js";
