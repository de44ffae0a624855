import { parserFor } from "../parser.js";
import type { ItemReader } from "./item.js";

const JSON_FILE = /\.(jsonc?|webmanifest)$|^(\.(babel|eslint|jshint|swc)rc|(composer|Pipfile|flake)\.lock)$/;
const TOML_FILE = /\.toml$|^(Pipfile|(Cargo|poetry|uv)\.lock)$/;
const SETTINGS_FILE = /\.(ini|cfg|properties|env)$|^\.(env(\..+)?|editorconfig|flake8|coveragerc|npmrc|gitmodules)$/;
const LIST_FILE =
  /^(\.\w*ignore|\.gitattributes|\.mailmap|MANIFEST\.in|go\.(mod|sum)|(AUTHORS|CONTRIBUTORS|THANKS)(\.txt)?)$/;
const REQUIREMENTS_FILE = /(requirements|constraints)[^/]*(\/[^/]+)?\.(txt|in)$/;
const PROSE_FILE =
  /\.(md|mdx|markdown|rst|txt|adoc|rdoc)$|^(change(s|log)|news|history|readme|todo|.*release.?notes)$/i;

/** What reads a file as items, loaded on first use. A language without a parser is read by its indentation. */
export async function itemReaderFor(path: string): Promise<ItemReader> {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const parser = await parserFor(path);
  if (parser) return (await import("./code.js")).codeReader(parser, path);
  if (JSON_FILE.test(name)) return (await import("./json.js")).readJson;
  if (/\.ya?ml$/.test(name)) return (await import("./yaml.js")).readYaml;
  if (TOML_FILE.test(name)) return (await import("./toml.js")).readToml;
  const { readIndented, readList, readMakefile, readRequirements, readSettings } = await import("./lines.js");
  if (REQUIREMENTS_FILE.test(path)) return readRequirements;
  if (SETTINGS_FILE.test(name)) return readSettings;
  if (LIST_FILE.test(name) || /\.[ct]sv$/.test(name)) return readList;
  if (/^(GNUm|M|m)akefile$|\.mk$/.test(name)) return readMakefile;
  const isProse = PROSE_FILE.test(name) && name !== "CMakeLists.txt";
  return isProse ? (await import("./prose.js")).proseReader(name) : readIndented;
}
