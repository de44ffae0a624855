import { type ParserPlugin, parse } from "@babel/parser";

/** What Node or the usual bundlers accept beyond the standard. */
const PLUGINS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deprecatedImportAssert",
  "sourcePhaseImports",
  "deferredImportEvaluation",
];

const DIALECTS = {
  javascript: ["jsx", "decorators"],
  flow: ["jsx", "decorators", "flow"],
  typescript: ["typescript", "decorators-legacy"],
  tsx: ["jsx", "typescript", "decorators-legacy"],
} satisfies Record<string, ParserPlugin[]>;

export type Dialect = keyof typeof DIALECTS;

export function parseJavaScript(text: string, dialect: Dialect): undefined {
  parse(text, {
    sourceType: "unambiguous",
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    plugins: [...PLUGINS, ...DIALECTS[dialect]],
  });
}
