import { join } from "node:path";
import { findTool } from "@scriptor/subprocess";
import { type Context, type FormattedFile, type Formatter, pathFor, pipeThrough } from "../formatter.js";
import { runBlack } from "./black.js";
import { type PythonSettings, readPythonSettings } from "./python-settings.js";

export const python: Formatter = {
  tools(root: string, path: string): string[] {
    if (!/\.pyi?$/.test(path)) return [];
    return readPythonSettings(root, path).usesRuffFormat ? ["ruff"] : ["black", "ruff"];
  },
  async format(files: FormattedFile[], context: Context): Promise<void> {
    const { root } = context;
    const entries = files.map((file) => ({ file, settings: readPythonSettings(root, file.path) }));
    const groups = new Map<string, { folder: string; files: FormattedFile[] }>();
    for (const { file, settings } of entries.filter((entry) => !entry.settings.usesRuffFormat)) {
      const key = `${settings.blackFolder}\0${findTool("black", pathFor(root, file.path))}`;
      const group = groups.get(key) ?? { folder: settings.blackFolder, files: [] };
      groups.set(key, group);
      group.files.push(file);
    }
    await Promise.all([...groups.values()].map((group) => runBlack(group.files, group.folder, context)));
    await Promise.all(entries.map(({ file, settings }) => runRuff(file, settings, context)));
  },
};

async function runRuff(file: FormattedFile, settings: PythonSettings, context: Context): Promise<void> {
  const common = ["--no-cache", "--force-exclude", "--stdin-filename", join(context.root, file.path), "-"];
  if (settings.usesRuffFormat) await pipeThrough(file, ["ruff", "format", ...common], context);
  // The next patch may need an import that is unused now.
  const keepImports = settings.decidesImports ? [] : ["--extend-unfixable", "F401"];
  await pipeThrough(file, ["ruff", "check", "--fix", "--exit-zero", "--quiet", ...keepImports, ...common], context);
}
