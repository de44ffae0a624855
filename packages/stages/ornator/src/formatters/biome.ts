import { findChoice, type Signs } from "../choose/choice.js";
import { valueAt } from "../choose/parse-settings.js";
import { findSettings } from "../choose/settings.js";
import { rewriteInMirror } from "../run/mirror.js";
import type { Tool } from "../run/tool.js";

const FILES = /\.([cm]?[jt]s|[jt]sx|jsonc?|css|graphql|gql)$/;

const SIGNS: Signs = {
  command: "biome",
  settings: ["biome.json#", "biome.jsonc#"],
  hooks: ["biome-format", "biome-check", "biome-ci"],
  npm: "@biomejs/biome",
  options: {
    valued: /^--(config-path|.*-(style|width|ending|commas|properties|parentheses)|semicolons)$/,
    // A hook may run `biome check`, most of whose options `biome format` refuses.
    modes: /^(?!--(config-path|.*-(style|width|ending|commas|properties|parentheses)|semicolons)$)/,
  },
};

export const biome: Tool = {
  name: "biome",
  job: "layout",
  choose(site) {
    if (!FILES.test(site.path)) return undefined;
    const settings = findSettings(site, SIGNS.settings)[0]?.value;
    const isOn = (table: unknown): unknown => valueAt(table, "formatter", "enabled");
    const isOnlyLinter =
      isOn(settings) === false && !["javascript", "json", "css"].some((key) => isOn(valueAt(settings, key)));
    return isOnlyLinter ? undefined : findChoice(site, SIGNS);
  },
  // What Biome prints is made fit for a terminal, which turns ✔ into √. So it gets a file.
  format: (content, call) =>
    rewriteInMirror(content, call, (file) => [
      "format",
      "--write",
      "--no-errors-on-unmatched",
      "--colors=off",
      file,
      ...call.choice.args,
    ]),
};
