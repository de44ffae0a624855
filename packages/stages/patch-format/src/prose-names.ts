import { fromByteString } from "./bytes.js";
import { type Naming, naming } from "./names.js";
import type { Reader } from "./reader.js";

const DECORATION = /^(#+|\/\/|[-*]|\d+\.)\s+|^(file ?(name|path)?|path)\s*:\s*/gi;
const MENTION = /[\w@~./+-]{1,200}\.[A-Za-z]\w{0,9}\b(?!\()/g;
/** Tells "store.py" from "os.path". */
const EXTENSION =
  /\.(pyi?|[cm]?[jt]sx?|json|ya?ml|toml|ini|cfg|md|rst|txt|html?|s?css|vue|svelte|go|rs|rb|php|java|kt|swift|cs|cc?|cpp|h|hpp|sh|sql|xml|lua)$/;
const PRODUCT = /^(Node|Vue|Next|Nuxt|React|Express|Three|Chart|D3)\.js$/;
const TAG = /^<\/?[\w-]+>$/;

/** The file that a reply's prose names for the block that follows; else that of the block before. */
export function nameFromProse(reader: Reader): Naming {
  const lines = reader.prose
    .slice(-12)
    .filter((line) => line.length < 400 && !TAG.test(line.trim()))
    .map(fromByteString);
  const previous = reader.patch.files.at(-1);
  const earlier = previous?.path ? [previous.path, ...(previous.otherPaths ?? [])] : [];
  const last = (lines.at(-1) ?? "")
    .replace(/\*\*|`|<\/?(file_?)?(path|name)>/g, "")
    .trim()
    .replace(DECORATION, "")
    .replace(DECORATION, "");
  const bare = last.replace(/:$/, "");
  if (/^[^\s]*[^\s.!,]$/.test(bare)) {
    if (/[./]/.test(bare)) return naming([bare, ...(/^[ab]\//.test(bare) ? [bare.slice(2)] : [])]);
    // "Makefile" is a name, but "and" only joins two blocks.
    if (bare === last) return naming([bare, ...(/^(and|then|also|next)$/i.test(bare) ? earlier : [])]);
  }
  const spaced = /\.\w+$/.test(last) ? [last] : [];
  const mentions = lines.map((line) => [...new Set(line.match(MENTION))].filter((name) => !PRODUCT.test(name)));
  const files = mentions
    .map((names) => names.filter((name) => name.includes("/") || EXTENSION.test(name)))
    .findLast((names) => names.length > 0);
  if (!files) {
    const others = mentions.findLast((names) => names.length > 0) ?? [];
    return naming([...spaced, ...(others.length === 1 ? others : []), ...earlier]);
  }
  // Among several files only one with a folder, or that of the block before, is sure enough.
  const sure = files.length > 1 ? files.filter((name) => name.includes("/") || earlier.includes(name)) : files;
  const [name] = sure;
  if (name === undefined || sure.length > 1) return naming(spaced);
  return naming([...spaced, name, ...earlier.filter((path) => path.endsWith(`/${name}`))]);
}
