export { explainFormatters, type FormatterUse, findFormatters } from "./find-formatters.js";
export { formatFiles } from "./format-files.js";
export { checkSyntax, type RevisedFile, type SyntaxReport } from "./syntax/check-syntax.js";
export type {
  FormatOptions,
  FormatRule,
  FormattedFile,
  Formatter,
  PatchedFile,
  SourceFile,
  ToolOptions,
} from "./types.js";
