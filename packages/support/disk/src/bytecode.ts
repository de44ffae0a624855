import { readdirSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/**
 * Deletes the cached bytecode of these Python files. Python trusts a cache whose source has the same size and
 * second, so it would run the old code after a quick rewrite.
 */
export function forgetBytecode(root: string, paths: readonly string[]): void {
  const stems = new Map<string, Set<string>>();
  const { PYTHONPYCACHEPREFIX: prefix } = process.env;
  for (const path of paths.filter((each) => each.endsWith(".py"))) {
    const folder = dirname(join(root, path));
    for (const cache of [join(folder, "__pycache__"), ...(prefix ? [join(prefix, folder)] : [])]) {
      stems.set(cache, (stems.get(cache) ?? new Set()).add(basename(path).split(".", 1)[0] ?? ""));
    }
  }
  for (const [cache, names] of stems) {
    try {
      for (const name of readdirSync(cache)) {
        if (name.endsWith(".pyc") && names.has(name.split(".", 1)[0] ?? "")) rmSync(join(cache, name), { force: true });
      }
      rmdirSync(cache);
    } catch {
      // There is no cache, or it holds other modules too.
    }
  }
}
