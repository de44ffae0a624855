import { basename, dirname, join } from "node:path";
import { ANYTHING, FAR, groupBy, IMPORTED, type Linker, linksTo, type Sources } from "./links.js";

export function goLinks({ files, textOf }: Sources): Linker {
  const packages = groupBy(
    files.filter((path) => path.endsWith(".go")),
    (path) => [`${dirname(path)}/`],
  );
  const modules = files
    .filter((path) => basename(path) === "go.mod")
    .map((path) => ({ folder: dirname(path), name: /^module\s+"?([^\s"]+)/m.exec(textOf(path) ?? "")?.[1] }));
  const resolve = (imported: string): string[] =>
    modules
      .filter(({ name }) => `${imported}/`.startsWith(`${name}/`))
      .map(({ folder, name = "" }) => `${join(folder, imported.slice(name.length))}/`);

  return (path, text) => {
    const isProduct = (file: string): boolean => !file.endsWith("_test.go");
    if (path.endsWith("/")) return linksTo(packages.get(path)?.filter(isProduct) ?? [], 0);
    const imported = [...text.matchAll(/"([\w./~-]+)"/g)].flatMap(([, name = ""]) => resolve(name));
    return [
      ...linksTo([`${dirname(path)}/`, ...imported], IMPORTED),
      ...linksTo(/"(os\/exec|plugin)"/.test(text) ? [ANYTHING] : [], FAR),
    ];
  };
}
