import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import treeSitter from "@vscode/tree-sitter-wasm";
import type { Language } from "./languages.js";
import type { Parser, SyntaxNode } from "./parser.js";

/** The commands' bundle defines it. */
declare const SCRIPTOR_VERSION: string | undefined;
const IS_BUNDLED = typeof SCRIPTOR_VERSION === "string";

const MAX_CHARACTERS = 2 ** 21;
/** Recovering from errors can take quadratic time. Steps are counted, so that a busy machine gets the same answer. */
const MAX_STEPS = 100_000;

const folder = IS_BUNDLED
  ? fileURLToPath(new URL("grammars", import.meta.url))
  : dirname(createRequire(import.meta.url).resolve("@vscode/tree-sitter-wasm"));

// V8 would optimise the grammars in the background, and a command would wait up to a second for that before it exits.
if (IS_BUNDLED) setFlagsFromString("--liftoff-only");

let ready: Promise<unknown> = treeSitter.Parser.init({ locateFile: (name) => join(folder, name) });

export async function loadParser(language: Language): Promise<Parser> {
  // Grammars share one memory, and two that load at once corrupt it.
  const loading = ready.then(() => treeSitter.Language.load(join(folder, `tree-sitter-${language}.wasm`)));
  ready = loading.catch(() => {});
  const grammar = await loading;
  const parser = new treeSitter.Parser().setLanguage(grammar);
  return {
    language,
    parse<T>(text: string, read: (root: SyntaxNode) => T): T | undefined {
      if (text.length > MAX_CHARACTERS) return undefined;
      let steps = 0;
      parser.reset();
      const tree = parser.parse(text, null, { progressCallback: () => ++steps > MAX_STEPS });
      try {
        return tree ? read(tree.rootNode) : undefined;
      } finally {
        tree?.delete();
      }
    },
  };
}
