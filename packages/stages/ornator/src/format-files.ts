import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { findTool } from "@scriptor/subprocess";
import PQueue from "p-queue";
import {
  type FormatRule,
  type FormattedFile,
  type Formatter,
  pathFor,
  type SourceFile,
  type ToolOptions,
} from "./formatter.js";
import { biome, fromRule, gofmt, prettier, rustfmt } from "./formatters/piped.js";
import { python } from "./formatters/python.js";

export interface FormatOptions extends ToolOptions {
  /** These come before the built-in formatters. */
  rules?: FormatRule[];
}

/** The first that takes a file formats it. */
const BUILT_IN: Formatter[] = [python, prettier, biome, gofmt, rustfmt];

/** Formats contents as the project would, and writes nothing into it. A missing or failing tool is a warning. */
export async function formatFiles(files: readonly SourceFile[], options: FormatOptions): Promise<FormattedFile[]> {
  const context = {
    ...options,
    root: resolve(options.root),
    queue: new PQueue({ concurrency: availableParallelism() }),
  };
  const formatters = [...(options.rules ?? []).map(fromRule), ...BUILT_IN];
  const results = files.map(({ path, content }): FormattedFile => ({ path, content, warnings: [] }));
  const chosen = results.map(({ path }) => formatters.find(({ tools }) => tools(context.root, path).length > 0));
  await Promise.all(
    formatters.map((formatter) =>
      formatter.format(
        results.filter((_, i) => chosen[i] === formatter),
        context,
      ),
    ),
  );
  return results;
}

/** The tools that `formatFiles` would run on a file, and where each is installed, if it is. */
export function findFormatters(path: string, options: FormatOptions): { name: string; location?: string }[] {
  const root = resolve(options.root);
  const names = [...(options.rules ?? []).map(fromRule), ...BUILT_IN]
    .map(({ tools }) => tools(root, path))
    .find((each) => each.length > 0);
  return (names ?? []).map((name) => ({
    name,
    location: findTool(name, name.includes("/") ? root : pathFor(root, path)),
  }));
}
