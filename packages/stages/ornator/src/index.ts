export { type FormatOptions, findFormatters, formatFiles } from "./format-files.js";
export type { FormatRule, FormattedFile, SourceFile, ToolOptions } from "./formatter.js";
export { checkSyntax, type RevisedFile, type SyntaxReport } from "./syntax/check-syntax.js";
