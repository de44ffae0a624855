import { dirname, join, relative } from "node:path";
import type { Site } from "../choose/site.js";

/** A file that another makes a part of its crate. */
interface Mention {
  file: string;
  isSkipped: boolean;
}

const SKIP = /\brustfmt(\s*::\s*|_)skip\b(?!\s*::)/;
const STRING = String.raw`"(?:\\.|[^"\\])*"`;
/** Comments, literals, attributes, and what opens or ends a module or a block. */
const PARTS = new RegExp(
  [
    String.raw`//[^\n]*|/\*.*?\*/|\bb?r(#*)".*?"\1|'(?:\\.|[^'\\])'|${STRING}`,
    String.raw`(?<attribute>#!?\s*\[(?:${STRING}|[^"\]])*\])`,
    String.raw`\bmod\s+(?:r#)?(?<name>\w+)\s*(?<ending>[;{])`,
    String.raw`\binclude!\s*\(\s*"(?<included>[^"]*)"`,
    "[{};]",
  ].join("|"),
  "gs",
);
/** Where cargo finds targets without being told, and anything among the sources. */
const USUAL_PLACES = /^(src\/.*|[^/]+|(tests|examples|benches)\/([^/]+|.*\/(main|mod)\.rs))$/;

/**
 * `cargo fmt` follows `mod` lines from a crate's roots. So it leaves a module that is marked `#[rustfmt::skip]`, all below
 * that, a file that is only included, and a fixture that nothing names.
 */
export function isLeftByCargo(site: Site): boolean {
  const crate = site.folders.find((folder) => site.read(join(folder, "Cargo.toml")) !== undefined);
  const folders = crate ? site.folders.slice(0, site.folders.indexOf(crate) + 1) : site.folders;
  const mentions = sourcesIn(site, folders).flatMap((source) =>
    findMentions(source, site.read(source) ?? "").map((each) => ({ ...each, source })),
  );
  const isLeft = (file: string, below: string[]): boolean => {
    const own = mentions.filter((each) => each.file === file && !below.includes(each.source));
    if (own.length > 0) return own.every(({ isSkipped, source }) => isSkipped || isLeft(source, [...below, file]));
    if (!crate) return false;
    const path = relative(crate, file);
    return !USUAL_PLACES.test(path) && !site.read(join(crate, "Cargo.toml"))?.includes(path);
  };
  return isLeft(site.file, []);
}

function sourcesIn({ list, changes, root }: Site, folders: string[]): string[] {
  const added = [...changes.keys()].map((path) => join(root, path)).filter((file) => folders.includes(dirname(file)));
  const present = folders.flatMap((folder) => list(folder).map((name) => join(folder, name)));
  return [...new Set([...present, ...added])].filter((file) => file.endsWith(".rs"));
}

/** A pair of braces, or a whole file. `folders` are where the files of its modules may be. */
interface Block {
  folders: string[];
  isSkipped: boolean;
}

function findMentions(source: string, text: string): Mention[] {
  if (!/\bmod\s+[\w#]+\s*;|\binclude!/.test(text)) return [];
  const mentions: Mention[] = [];
  const outermost: Block = { folders: foldersOf(source), isSkipped: false };
  const blocks: Block[] = [];
  let attributes = "";
  for (const { 0: part, groups = {} } of text.matchAll(PARTS)) {
    const { attribute, name = "", included } = groups;
    const sign = groups.ending ?? part;
    const block = blocks.at(-1) ?? outermost;
    const isSkipped = block.isSkipped || SKIP.test(attributes);
    if (attribute?.startsWith("#!")) block.isSkipped ||= SKIP.test(attribute);
    else if (attribute) attributes += attribute;
    else if (included) mentions.push({ file: join(dirname(source), included), isSkipped: true });
    else if (sign === "{") blocks.push({ folders: block.folders.map((folder) => join(folder, name)), isSkipped });
    else if (sign === "}") blocks.pop();
    else if (name) mentions.push(...filesOf(name, attributes, source, block).map((file) => ({ file, isSkipped })));
    if (/^[{};]$/.test(sign)) attributes = "";
  }
  return mentions;
}

/** A crate's root and a mod.rs have their modules beside them; another file has them in a folder of its name. */
function foldersOf(source: string): string[] {
  const mayBeRoot = /\/(lib|main|mod|build|(bin|tests|examples|benches)\/[^/]+)\.rs$/.test(source);
  return [source.slice(0, -".rs".length), ...(mayBeRoot ? [dirname(source)] : [])];
}

function filesOf(name: string, attributes: string, source: string, { folders }: Block): string[] {
  const path = /\bpath\s*=\s*"([^"]*)"/.exec(attributes)?.[1];
  if (path) return [dirname(source), ...folders].map((folder) => join(folder, path));
  return folders.flatMap((folder) => [join(folder, `${name}.rs`), join(folder, name, "mod.rs")]);
}
