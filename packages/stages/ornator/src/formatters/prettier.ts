import { existsSync } from "node:fs";
import { join } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import { findChoice, type Signs } from "../choose/choice.js";
import { findNodeDependency } from "../choose/dependencies.js";
import { changesSettings, SETTINGS_CHANGE } from "../choose/settings.js";
import type { Site } from "../choose/site.js";
import { pipeThrough } from "../run/pipe.js";
import type { Tool } from "../run/tool.js";

const FILES = /\.([cm]?[jt]s|[jt]sx|json[c5]?|css|scss|less|html?|vue|svelte|astro|mdx?|ya?ml|graphql|gql|hbs)$/;
const GENERATED = /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml)$|\.min\.(js|css)$/;
const SCRIPT_ENDINGS = ["js", "cjs", "mjs", "ts", "cts", "mts"];

const SIGNS: Signs = {
  command: "prettier",
  settings: [
    "package.json#prettier",
    "package.yaml#prettier",
    ".prettierrc",
    ...["json", "json5", "yaml", "yml", "toml", ...SCRIPT_ENDINGS].map((ending) => `.prettierrc.${ending}`),
    ...SCRIPT_ENDINGS.map((ending) => `prettier.config.${ending}`),
  ],
  hooks: ["prettier"],
  npm: "prettier",
  followsScripts: true,
  options: {
    valued:
      /^--(config(-precedence)?|ignore-path|plugin(-search-dir)?|parser|.*-(width|wrap|parens|comma|props|sensitivity|formatting)|end-of-line|log-?level|cache-.*)$/,
    modes: /^(-[clwu]+|--(check|write|list-different|cache.*|log-?level|ignore-unknown|experimental-cli))$/,
  },
};

export const prettier: Tool = {
  name: "prettier",
  job: "layout",
  choose(site) {
    if (!FILES.test(site.path) || GENERATED.test(site.path)) return undefined;
    const choice = findChoice(site, SIGNS);
    if (choice?.ground !== "dependency" || !findNodeDependency(site, "eslint-plugin-prettier")) return choice;
    return {
      ...choice,
      ground: "inferred",
      reason: "the project runs it through ESLint, whose options for it are not read",
    };
  },
  async format(content, call) {
    const { site, choice } = call;
    // Its settings can be code, and a patch's code must not run before its tests, outside their sandbox.
    const changesArgs = String(findChoice(site.unpatched(), SIGNS)?.args ?? "") !== String(choice.args);
    if (changesArgs || changesSettings(site, [...SIGNS.settings, ".prettierignore", ".editorconfig"]))
      return SETTINGS_CHANGE;
    const args = [...ignoreArgs(site), "--stdin-filepath", site.file, ...choice.args];
    const cwd = foldersUp(choice.folder).find(existsSync);
    return pipeThrough(content, call, args, { cwd, skips: /No parser could be inferred/ });
  },
};

/** Prettier 2 takes only the last of these, so the nearest .prettierignore goes there. */
function ignoreArgs({ folders }: Site): string[] {
  return [".gitignore", ".prettierignore"]
    .flatMap((name) => folders.toReversed().map((folder) => join(folder, name)))
    .filter(existsSync)
    .flatMap((file) => ["--ignore-path", file]);
}
