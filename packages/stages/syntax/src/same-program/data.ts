import { inspect } from "node:util";
import { type ParseError, parse as parseJson } from "jsonc-parser";
import { parse as parseToml, TomlError } from "smol-toml";
import { parseAllDocuments } from "yaml";
import type { Reading } from "./tree.js";

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, sorted: true, breakLength: Infinity };

/** Reads JSON, YAML or TOML as the data that it holds. */
export function dataReader(path: string): (text: string) => Reading | undefined {
  const read = path.endsWith(".toml") ? readToml : /\.ya?ml$/.test(path) ? readYaml : readJson;
  return (text) => {
    const data = read(text);
    return data === undefined ? undefined : { program: inspect(data, IN_FULL), comments: [] };
  };
}

function readJson(text: string): unknown {
  const errors: ParseError[] = [];
  const data = parseJson(text, errors, { allowTrailingComma: true });
  return errors.length === 0 ? data : undefined;
}

function readToml(text: string): unknown {
  try {
    return parseToml(text, { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
}

function readYaml(text: string): unknown {
  const documents = parseAllDocuments(text, { logLevel: "silent" });
  if (documents.some(({ errors }) => errors.length > 0)) return undefined;
  try {
    return documents.map((document) => document.toJS({ mapAsMap: true }));
  } catch (error) {
    // An alias without its anchor, or one of too many.
    if (error instanceof ReferenceError) return undefined;
    throw error;
  }
}
