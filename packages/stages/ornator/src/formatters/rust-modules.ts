import { basename, dirname, join, relative } from "node:path";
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

function findMentions(source: string, text: string): Mention[] {
  if (!/\bmod\s+[\w#]+\s*;|\binclude!/.test(text)) return [];
  const mentions: Mention[] = [];
  // A crate's root and a mod.rs have their modules beside them; another file has them in a folder of its name.
  const isOwner =
    /^(lib|main|mod|build)\.rs$/.test(basename(source)) ||
    /^(bin|tests|examples|benches)$/.test(basename(dirname(source)));
  const whole = { folders: [source.slice(0, -".rs".length), ...(isOwner ? [dirname(source)] : [])], isSkipped: false };
  const blocks: (typeof whole)[] = [];
  let attributes = "";
  for (const { 0: part, groups: { attribute, name, ending, included } = {} } of text.matchAll(PARTS)) {
    const block = blocks.at(-1) ?? whole;
    const isSkipped = block.isSkipped || SKIP.test(attributes);
    const path = /\bpath\s*=\s*"([^"]*)"/.exec(attributes)?.[1];
    if (attribute?.startsWith("#!")) block.isSkipped ||= SKIP.test(attribute);
    else if (attribute) attributes += attribute;
    else if (included) mentions.push({ file: join(dirname(source), included), isSkipped: true });
    else if (ending === ";") {
      const [folders, names] = path
        ? [[dirname(source), ...block.folders], [path]]
        : [block.folders, [`${name}.rs`, `${name}/mod.rs`]];
      mentions.push(...folders.flatMap((folder) => names.map((each) => ({ file: join(folder, each), isSkipped }))));
    } else if (ending || part === "{")
      blocks.push({ folders: block.folders.map((folder) => join(folder, name ?? "")), isSkipped });
    else if (part === "}") blocks.pop();
    if (ending || /^[{};]$/.test(part)) attributes = "";
  }
  return mentions;
}
