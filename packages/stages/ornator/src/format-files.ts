import { resolve } from "node:path";
import { type Changes, isInside, type Site, siteFinder } from "./choose/site.js";
import { findSteps } from "./choose/steps.js";
import { isSame } from "./lines/text.js";
import { locate } from "./run/locate.js";
import { inSession, type Session } from "./run/session.js";
import { runStep } from "./run-step.js";
import type { FormatOptions, FormattedFile, PatchedFile } from "./types.js";

/** Formats contents as the project would, and writes nothing into it. A tool that it chose and that is missing or fails is a warning. */
export async function formatFiles(files: readonly PatchedFile[], options: FormatOptions): Promise<FormattedFile[]> {
  const siteOf = siteFinder(resolve(options.root));
  const patches = groupByPatch(files);
  return inSession(files, options, (file, session) =>
    formatFile(file, siteOf(file.path, patches.get(file.changes)), session),
  );
}

/** All that each patch changes, its files in this call included. Files that name no patch count as one. */
function groupByPatch(files: readonly PatchedFile[]): Map<Changes | undefined, Changes> {
  const patches = new Map<Changes | undefined, Map<string, Uint8Array | null>>();
  for (const { path, content, changes } of files) {
    patches.set(changes, (patches.get(changes) ?? new Map(changes)).set(path, content));
  }
  return patches;
}

async function formatFile(file: PatchedFile, site: Site, session: Session): Promise<FormattedFile> {
  const { path } = file;
  const before = session.scope === "changed" ? (file.before ?? undefined) : undefined;
  const warnings = new Set<string>();
  let { content } = file;
  if (!isInside(path)) return { path, content, warnings: [`${path} is outside the project, so it was not formatted`] };
  if (before && isSame(before, content)) return { path, content, warnings: [] };
  for (const step of findSteps(site, session).filter(({ choice }) => choice.ground !== "excluded")) {
    const program = locate(step, site);
    if (program) {
      const result = await runStep(content, { ...step, site, session, program, before });
      content = result.content;
      if (result.warning) warnings.add(`${step.tool.name} ${result.warning}`);
    } else if (step.choice.ground !== "inferred") {
      warnings.add(`${step.tool.name} is not installed, so it did not format ${path}`);
    }
  }
  return { path, content, warnings: [...warnings] };
}
