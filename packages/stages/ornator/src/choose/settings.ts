import { join, relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { iniSection, valueAt } from "./parse-settings.js";
import type { Site } from "./site.js";

export interface Settings {
  folder: string;
  /** Where they are, as a user would say it. */
  source: string;
  value: unknown;
}

/**
 * The settings above a file, the nearest first. A place is a file's name, such as ".clang-format", or a name and a
 * section, such as "pyproject.toml#tool.black".
 */
export function findSettings(site: Site, places: readonly string[]): Settings[] {
  return site.folders.flatMap((folder) =>
    places.flatMap((place) => {
      const [name = "", section] = place.split("#");
      const file = join(folder, name);
      const value = readSection(site, file, section);
      if (value === undefined) return [];
      return [{ folder, source: `${section ? `[${section}] in ` : ""}${relative(site.root, file)}`, value }];
    }),
  );
}

function readSection(site: Site, file: string, section: string | undefined): unknown {
  const text = site.read(file);
  if (text === undefined || section === undefined) return text;
  if (/\.(cfg|ini)$/.test(file)) return iniSection(text, section);
  return valueAt(site.parse(file), ...section.split(".").filter(Boolean));
}

/** What a tool that reads its settings from the project itself says of a patch that changes them. */
export const SETTINGS_CHANGE = "gets new settings from this patch";

export function changesSettings(site: Site, places: readonly string[]): boolean {
  return !isDeepStrictEqual(findSettings(site, places), findSettings(site.unpatched(), places));
}
