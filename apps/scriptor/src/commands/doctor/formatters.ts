import { extname } from "node:path";
import { findFormatters } from "@scriptor/ornator";
import type { Settings } from "@scriptor/settings";
import { type Finding, ok, warning } from "./finding.js";

export async function checkFormatters(root: string, files: string[], { format }: Settings): Promise<Finding[]> {
  if (!format.enabled) return [ok("format", "is turned off")];
  const tools = new Map<string, { location?: string; kinds: Set<string> }>();
  for (const path of files) {
    for (const { name, location } of findFormatters(path, { root, rules: format.rule })) {
      tools.set(name, { location, kinds: (tools.get(name)?.kinds ?? new Set<string>()).add(extname(path) || path) });
    }
  }
  if (tools.size === 0) return [ok("format", "no formatter applies to this project's files")];
  return [...tools].map(([name, { location, kinds }]) =>
    location
      ? ok("format", `${name} (${location}) for ${[...kinds].join(" ")}`)
      : warning(
          "format",
          `${name} is not installed, so it skips ${[...kinds].join(" ")} files`,
          `install ${name} in the project or on PATH`,
        ),
  );
}
