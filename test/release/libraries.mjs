import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

/** From the name of each library in a checkout to its folder. */
export function findPackages(checkout) {
  const search = (folder) =>
    existsSync(join(folder, "package.json"))
      ? [[JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).name, folder]]
      : readdirSync(folder).flatMap((name) => search(join(folder, name)));
  return Object.fromEntries(search(join(checkout, "packages")));
}

/** The declarations that these packages' indexes reach, as one file of modules named "released/PACKAGE/FILE". */
export function flattenDeclarations(packages, names) {
  const modules = new Map();
  const visit = (name, file) => {
    const id = posix.join("released", name.replace("@scriptor/", ""), file);
    if (modules.has(id)) return id;
    modules.set(id, "");
    const text = readFileSync(join(packages[name], "dist", `${file}.d.ts`), "utf8")
      .replace(/\/\*\*.*?\*\//gs, "")
      .replace(/\bdeclare /g, "")
      .replace(/"(\.{1,2}\/[^"]*)\.js"/g, (_, path) => `"${visit(name, posix.join(dirname(file), path))}"`)
      .replace(/"(@scriptor\/[\w-]+)(?:\/(\w+))?"/g, (_, other, entry = "index") => `"${visit(other, entry)}"`);
    modules.set(id, text.replace(/\s+/g, " ").trim());
    return id;
  };
  for (const name of names) visit(name, "index");
  return [...modules].map(([id, text]) => `declare module "${id}" { ${text} }\n`).join("");
}

/** The names of the types that a built package's index exports. */
export function listTypes(folder) {
  const text = readFileSync(join(folder, "dist/index.d.ts"), "utf8");
  return [...text.matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(([, isAllTypes, list]) =>
    list
      .split(",")
      .map((item) => item.trim())
      .filter((item) => item && (isAllTypes || item.startsWith("type ")))
      .map((item) => item.split(" ").at(-1)),
  );
}
