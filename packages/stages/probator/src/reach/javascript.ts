import { isBuiltin } from "node:module";
import { basename, dirname, join } from "node:path";
import { parseJson } from "@scriptor/disk";
import { tableAt } from "../files.js";
import type { Manifest } from "../scripts.js";
import { ANYTHING, FAR, groupBy, IMPORTED, type Link, type Linker, linksTo, NAMED, type Sources } from "./links.js";

const IMPORT = /(?<![\w.$])(?:from\s*|import\s*\(?\s*|require\s*\(\s*)(["'`])([^"'`\s$]+)\1/g;
const IN_STRING = /["'`](?:<rootDir>|(\.\.?))(\/[^"'`\s$]+)["'`]/g;
const UNTRACEABLE =
  /(?<![\w.$])(import|require)\((?!\s*(\/\*.*?\*\/\s*)?(["'`])[^"'`$]*\3\s*[,)])|import\.meta\.glob|require\.context|\b(child_process|execa|tinyexec|cross-spawn|worker_threads|readdir(Sync)?|globSync|globby)\b/;
const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;
const DEPENDENCIES = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** What an import may leave out or spell differently: TypeScript's files are imported as .js. */
const stemOf = (path: string): string => path.replace(/\?.*|\/$/, "").replace(/(\.d)?\.([cm]?[jt]s|[jt]sx|json)$/, "");

export function javascriptLinks({ files, textOf }: Sources): Linker {
  const stemsOf = (path: string): string[] => [
    stemOf(path),
    ...(/(^|\/)index\.\w+$/.test(path) ? [dirname(path)] : []),
    ...(/\.(vue|svelte)$/.test(path) ? [path.replace(/\.\w+$/, "")] : []),
  ];
  const byStem = groupBy(files, stemsOf);
  const byEnding = groupBy(
    files.filter((path) => SOURCE.test(path)),
    (path) => stemsOf(path).flatMap((stem) => stem.split("/").map((_, i, parts) => parts.slice(i).join("/"))),
  );
  const manifests = new Map(
    files
      .filter((path) => basename(path) === "package.json")
      .map((path) => [dirname(path), { ...parseJson<Manifest>(textOf(path) ?? "") }]),
  );
  const members = new Map([...manifests].map(([folder, { name }]) => [name, folder]));
  const outside = new Set(
    [...manifests.values()].flatMap((manifest) => DEPENDENCIES.flatMap((kind) => Object.keys(tableAt(manifest, kind)))),
  );

  /** A package stands for all its files, since its entry may be built from any of them. */
  const resolve = (from: string, specifier: string): string[] => {
    if (specifier.startsWith(".")) {
      const stem = stemOf(join(dirname(from), specifier));
      const found = [...(byStem.get(stem) ?? []), ...(manifests.has(stem) ? [`${stem}/`] : [])];
      return found.length === 0 || found.some((path) => /(^|\/)(dist|build|out)\//.test(path))
        ? [...found, ANYTHING]
        : found;
    }
    const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "";
    if (members.has(name)) return [`${members.get(name)}/`];
    if (isBuiltin(specifier) || outside.has(name) || /^(node:|vitest$|@jest\/globals$)/.test(specifier)) return [];
    // An alias, such as "@/lib/dates" or "#lib/dates".
    const stem = stemOf(specifier);
    const endings = [stem, stem.replace(/^[@~#$/]+/, ""), stem.replace(/^[^/]*\//, "")];
    return endings.map((ending) => byEnding.get(ending)).find(Boolean) ?? [ANYTHING];
  };

  return (path, text): Link[] => {
    if (path.endsWith("/")) {
      const isInside = (file: string): boolean => path === "./" || file.startsWith(path);
      const isProduct = (file: string): boolean => SOURCE.test(file) && !/\.(test|spec)\.\w+$/.test(file);
      return linksTo(files.filter(isInside).filter(isProduct), IMPORTED);
    }
    const imported = [...text.matchAll(IMPORT)].flatMap(([, , specifier = ""]) => resolve(path, specifier));
    const named = [...text.matchAll(IN_STRING)].flatMap(
      ([, dots = ".", rest = ""]) => byStem.get(stemOf(join(dirname(path), dots + rest))) ?? [],
    );
    const isOpen = UNTRACEABLE.test(text) || imported.includes(ANYTHING);
    const known = imported.filter((target) => target !== ANYTHING);
    return [...linksTo(known, IMPORTED), ...linksTo(named, NAMED), ...linksTo(isOpen ? [ANYTHING] : [], FAR)];
  };
}
