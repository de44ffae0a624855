import { join, relative } from "node:path";
import { entriesOf, iniSection, stringsIn, valueAt } from "./parse-settings.js";
import type { Site } from "./site.js";

export interface Dependency {
  folder: string;
  source: string;
  /** The version, or its first numbers, if the project holds it to one. */
  version?: string;
}

export function findNodeDependency(site: Site, name: string): Dependency | undefined {
  for (const folder of site.folders) {
    const file = join(folder, "package.json");
    const range = valueAt(site.parse(file), "devDependencies", name);
    if (typeof range === "string")
      return { folder, source: relative(site.root, file), version: /^[=~^]?(\d[\d.]*\d|\d)[\w.-]*$/.exec(range)?.[1] };
  }
  return undefined;
}

export function findPythonDependency(site: Site, name: string): Dependency | undefined {
  const naming = new RegExp(
    `^\\s*${name}(?:\\[.*\\])?\\s*(?:$|[(]?\\s*(?:[=~]=\\s*(\\d+(?:\\.\\d+)*)|[<>=~!;@#]))`,
    "i",
  );
  for (const folder of site.folders) {
    for (const file of manifestsIn(site, folder)) {
      const requirements = requirementsIn(site, file);
      const found = requirements.map((each) => naming.exec(each)).find(Boolean);
      // A frozen list has isort wherever it has Pylint, which needs it.
      const isBroughtIn =
        name === "isort" && ["pylint==", "astroid=="].every((each) => site.read(file)?.includes(each));
      if (found && !isBroughtIn) return { folder, source: relative(site.root, file), version: found[1] };
    }
  }
  return undefined;
}

function manifestsIn(site: Site, folder: string): string[] {
  const lists = [
    ...site.list(folder).filter((name) => name.includes("requirements")),
    ...site.list(join(folder, "requirements")).map((name) => join("requirements", name)),
  ].filter((name) => /\.(txt|in)$/.test(name));
  return ["pyproject.toml", "Pipfile", "setup.cfg", "setup.py", "tox.ini", ...lists].map((name) => join(folder, name));
}

/** What a file lists for development, each in the form of a line of requirements.txt. */
function requirementsIn(site: Site, file: string): string[] {
  const text = site.read(file);
  if (text === undefined) return [];
  if (file.endsWith("pyproject.toml")) return requirementsInProject(site.parse(file));
  if (file.endsWith("Pipfile")) return requirementsInTable(valueAt(site.parse(file), "dev-packages"));
  if (file.endsWith("setup.cfg")) return valuesInIni(iniSection(text, "options.extras_require") ?? "");
  if (file.endsWith("tox.ini")) return (text.match(/^deps\s*=.*(\r?\n[ \t].*)*/gm) ?? []).flatMap(valuesInIni);
  if (file.endsWith("setup.py")) return (/(extras|tests)_require.*/s.exec(text)?.[0] ?? "").split(/["']/);
  // pip-compile notes under a package which others brought it in.
  return text
    .split(/\r?\n(?![ \t])/)
    .flatMap((entry) => (/# via(?!.*(-r |\())/s.test(entry) ? [] : entry.split("\n", 1)));
}

function requirementsInProject(project: unknown): string[] {
  const tool = (...keys: string[]): unknown => valueAt(project, "tool", ...keys);
  const inEach = (tables: unknown, key: string): unknown[] => entriesOf(tables).map(([, table]) => valueAt(table, key));
  const lists = [
    valueAt(project, "dependency-groups"),
    valueAt(project, "project", "optional-dependencies"),
    ...["uv", "pdm", "rye"].map((manager) => tool(manager, "dev-dependencies")),
    ...["dependencies", "extra-dependencies"].map((key) => inEach(tool("hatch", "envs"), key)),
  ];
  const tables = [tool("poetry", "dev-dependencies"), ...inEach(tool("poetry", "group"), "dependencies")];
  return [...stringsIn(lists), ...tables.flatMap(requirementsInTable)];
}

function requirementsInTable(table: unknown): string[] {
  return entriesOf(table).map(([name, value]) => {
    const version = /^(?:[=~]=|[~^])?(\d[\d.]*)/.exec(String(valueAt(value, "version") ?? value))?.[1];
    return version ? `${name}==${version}` : name;
  });
}

function valuesInIni(section: string): string[] {
  return section.split(/\r?\n/).flatMap((line) => line.replace(/^[\w.-]+\s*=(?!=)|^\s+[\w,!{}-]+:\s/, "").split(";"));
}
