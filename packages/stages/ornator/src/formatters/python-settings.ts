import { join } from "node:path";
import { parse } from "smol-toml";
import { readText, settingsFolders } from "../formatter.js";

type Table = Record<string, unknown>;

export interface PythonSettings {
  /** Where Black's settings are, or the root. */
  blackFolder: string;
  usesRuffFormat: boolean;
  /** The project's Ruff settings themselves say what becomes of unused imports. */
  decidesImports: boolean;
}

export function readPythonSettings(root: string, path: string): PythonSettings {
  const folders = settingsFolders(root, path);
  const toolsIn = (folder: string): Table => tableIn(readToml(join(folder, "pyproject.toml")), "tool") ?? {};
  const blackFolder = folders.find((folder) => toolsIn(folder).black);
  const ruff = folders
    .map(
      (folder) =>
        readToml(join(folder, ".ruff.toml")) ?? readToml(join(folder, "ruff.toml")) ?? tableIn(toolsIn(folder), "ruff"),
    )
    .find(Boolean);
  const isInHooks = folders.some((folder) =>
    /\bid: *ruff-format\b/.test(readText(join(folder, ".pre-commit-config.yaml")) ?? ""),
  );
  const lint = { ...ruff, ...tableIn(ruff, "lint") };
  const chosen = ["select", "extend-select", "fixable", "extend-fixable"].flatMap((key) => lint[key] ?? []);
  return {
    blackFolder: blackFolder ?? root,
    usesRuffFormat: ruff?.format !== undefined ? tableIn(ruff, "format") !== undefined : isInHooks && !blackFolder,
    decidesImports: chosen.some((code) => code === "ALL" || (code !== "" && "F401".startsWith(String(code)))),
  };
}

function tableIn(table: Table | undefined, key: string): Table | undefined {
  const value = table?.[key];
  return typeof value === "object" && value !== null ? (value as Table) : undefined;
}

function readToml(path: string): Table | undefined {
  const text = readText(path);
  try {
    return text === undefined ? undefined : parse(text);
  } catch {
    // The tool will report its own broken settings.
    return undefined;
  }
}
