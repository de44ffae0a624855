import { type ParserPlugin, parse } from "@babel/parser";

/** What Node or the usual bundlers accept beyond the standard. */
const PLUGINS: ParserPlugin[] = [
  "jsx",
  "decorators",
  "decoratorAutoAccessors",
  "deprecatedImportAssert",
  "sourcePhaseImports",
  "deferredImportEvaluation",
];

export function parseJavaScript(text: string, flow: boolean): undefined {
  parse(text, {
    sourceType: "unambiguous",
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    plugins: flow ? [...PLUGINS, "flow"] : PLUGINS,
  });
}
