import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import type { Runner, Suite } from "../suite.js";

interface Manifest {
  scripts?: Record<string, string>;
  packageManager?: string;
}

export const packageScript: Runner = {
  covers: /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/,
  find(folder: string, root: string): Suite | undefined {
    const { scripts } = readManifest(join(folder, "package.json"));
    const isPlaceholder = /^\s*(echo\b[^&|;]*((&&|;)\s*exit \d\s*)?)?$/;
    if (typeof scripts?.test !== "string" || isPlaceholder.test(scripts.test)) return undefined;
    const runner = foldersUp(folder, root).map(managerOf).find(Boolean) ?? "npm";
    return { runner, root, folder, command: `${runner} test`, scripts };
  },
};

export function readManifest(path: string): Manifest {
  try {
    return { ...JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) };
  } catch {
    return {};
  }
}

function managerOf(folder: string): "npm" | "pnpm" | "yarn" | undefined {
  const declared = String(readManifest(join(folder, "package.json")).packageManager);
  const lockfiles = { pnpm: "pnpm-lock.yaml", yarn: "yarn.lock", npm: "package-lock.json" };
  const names = ["pnpm", "yarn", "npm"] as const;
  return (
    names.find((name) => declared.startsWith(`${name}@`)) ??
    names.find((name) => existsSync(join(folder, lockfiles[name])))
  );
}

const CALL =
  /(?<=^|[\s;&|(])(?:npm|pnpm|yarn)(?: +(?:run|run-script|-s|--silent))* +([\w:.-]+)((?: +(?:"[^"]*"|'[^']*'|[^\s;&|()]+))*)/g;

/** A command with each call of a package script replaced by that script's text, so that package.json has no say in it. */
export function inlineScripts(command: string, scripts: Record<string, string>, depth = 0): string {
  return command.replace(CALL, (call, name: string, args: string) => {
    if (!Object.hasOwn(scripts, name) || depth > 8) return call;
    const steps = [
      scripts[`pre${name}`],
      scripts[name] + args.replace(/^ +--(?= |$)/, ""),
      scripts[`post${name}`],
    ].filter(Boolean);
    const inlined = steps.map((step) => inlineScripts(step ?? "", scripts, depth + 1));
    return inlined.length === 1 && !/[;&|\n#]/.test(inlined.join())
      ? inlined.join()
      : `( ${inlined.map((step) => `( ${step}\n)`).join(" && ")} )`;
  });
}
