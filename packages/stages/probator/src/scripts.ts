import { parseJson } from "@scriptor/disk";
import { readText, type Table } from "./files.js";

export interface Manifest extends Table {
  name?: string;
  scripts?: Record<string, string>;
  packageManager?: string;
}

/** A folder's package.json; empty if it is missing or broken. */
export const readManifest = (folder: string): Manifest => ({
  ...parseJson<Manifest>(readText(folder, "package.json")),
});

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
