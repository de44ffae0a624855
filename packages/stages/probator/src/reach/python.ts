import { dirname, join } from "node:path";
import {
  ANYTHING,
  FAR,
  foldersOf,
  groupBy,
  IMPLIED,
  IMPORTED,
  type Link,
  type Linker,
  linksTo,
  NAMED,
  type Sources,
} from "./links.js";

const IMPORT = /(?:\bfrom[ \t]+([\w.]+)[ \t]*)?(?<!\w)import[ \t]*(\([^)]*\)|(?<=[ \t])[\w*][^\n;#]*)/g;
const IN_STRING = /["'](\w+(?:\.\w+)+)[:"']|(?:import_module|importorskip|__import__)\(\s*["'](\w+)["']/g;
const PLUGINS = /pytest_plugins\b[^=\n]*=\s*([[(][^\])]*|.*)/;
/** Django finds an application's modules by their names. */
const UNTRACEABLE =
  /(import_module|importorskip|__import__)\((?!\s*["']\w[\w.]*["']\s*[,)])|(?<![\w.])exec\(|\b(pkgutil|runpy|spec_from_file_location|SourceFileLoader|entry_points|subprocess|pexpect|pytester|testdir|os\.(system|popen|exec\w+|spawn\w+)|(from|import) django)\b/;

export function pythonLinks({ files }: Sources): Linker {
  const modules = new Set(files.filter((path) => path.endsWith(".py")));
  const nameOf = (path: string): string => path.replace(/(\/__init__)?\.py$/, "").replaceAll("/", ".");
  // Any folder may be on the import path, so a module goes by every ending of its name.
  const byName = groupBy(modules, (path) =>
    nameOf(path)
      .split(".")
      .map((_, i, parts) => parts.slice(i).join(".")),
  );
  const existing = (paths: string[]): string[] => paths.filter((path) => modules.has(path));
  const isInPackage = (path: string, name: string): boolean =>
    modules.has(join(nameOf(path).slice(0, -name.length).replaceAll(".", "/"), "__init__.py"));

  return (path, source) => {
    const text = source.replace(/\\\r?\n/g, " ");
    const resolve = (name: string): string[] => {
      const dots = /^\.*/.exec(name)?.[0].length ?? 0;
      const near = join(dirname(path), "../".repeat(Math.max(0, dots - 1)), name.slice(dots).replaceAll(".", "/"));
      const local = existing([`${near}.py`, join(near, "__init__.py")]);
      const anywhere = dots > 0 ? [] : (byName.get(name) ?? []);
      // `import json` does not mean a package's own json.py, unless someone has put that package on the path.
      const plain = anywhere.filter((each) => !isInPackage(each, name));
      const others = anywhere.filter((each) => !plain.includes(each));
      unlikely.push(...(plain.length === 0 ? others : []));
      return [...local, ...plain];
    };
    const unlikely: string[] = [];
    const imported = [...text.matchAll(IMPORT)].flatMap(([, from, list = ""]) => {
      const names = list.replace(/#.*|\bas\s+\w+/g, "").match(/[\w.]+/g) ?? [];
      return from ? [from, ...names.map((name) => `${from}${from.endsWith(".") ? "" : "."}${name}`)] : names;
    });
    const named = [
      ...[...text.matchAll(IN_STRING)].flatMap(([, dotted, single]) => prefixesOf(dotted ?? single ?? "")),
      ...(PLUGINS.exec(text)?.[1]?.match(/[\w.]+/g) ?? []),
    ];
    const around = foldersOf(path).flatMap((folder) => [
      join(folder, "__init__.py"),
      ...(/test/i.test(path) || text.includes("def test") ? [join(folder, "conftest.py")] : []),
    ]);
    const links: Link[] = [
      ...linksTo(imported.flatMap(resolve), IMPORTED),
      ...linksTo(named.flatMap(resolve), NAMED),
      ...linksTo(existing(around), IMPLIED),
    ];
    return [...links, ...linksTo([...unlikely, ...(UNTRACEABLE.test(text) ? [ANYTHING] : [])], FAR)];
  };
}

const prefixesOf = (name: string): string[] => name.split(".").map((_, i, parts) => parts.slice(0, i + 1).join("."));
