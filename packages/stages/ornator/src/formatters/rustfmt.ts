import { relative } from "node:path";
import { type Choice, chosenBecause, findChoice, type Signs } from "../choose/choice.js";
import { stringsIn } from "../choose/parse-settings.js";
import { matchesGlob } from "../choose/scripts.js";
import { changesSettings, findSettings, SETTINGS_CHANGE } from "../choose/settings.js";
import type { Site } from "../choose/site.js";
import { nearestFolder, pipeThrough } from "../run/pipe.js";
import type { Tool } from "../run/tool.js";
import { isLeftByCargo } from "./rust-modules.js";

const SIGNS: Signs = {
  command: "rustfmt",
  settings: ["rustfmt.toml", ".rustfmt.toml"],
  hooks: ["fmt", "rustfmt", "cargo-fmt"],
  options: {
    valued: /^--(config(-path)?|(style-)?edition|manifest-path|emit)$/,
    modes: /^(?!--(config|style-edition)$)/,
  },
};

export const rustfmt: Tool = {
  name: "rustfmt",
  job: "layout",
  choose(site): Choice | undefined {
    if (!site.path.endsWith(".rs")) return undefined;
    const choice = findChoice(site, SIGNS) ?? chosenBecause(site, "it is the standard for Rust");
    return isIgnored(site) || isLeftByCargo(site)
      ? { ...choice, ground: "excluded", reason: "cargo fmt leaves it" }
      : choice;
  },
  async format(content, call) {
    const { site, choice } = call;
    if (changesSettings(site, SIGNS.settings)) return SETTINGS_CHANGE;
    const editions = findSettings(site, ["Cargo.toml#package.edition", "Cargo.toml#workspace.package.edition"]);
    const edition = editions.map(({ value }) => value).find((value) => typeof value === "string");
    const args = ["--emit", "stdout", ...(edition ? [`--edition=${edition}`] : []), ...choice.args];
    // With stdin, rustfmt looks for its settings, and rustup for the project's toolchain, from the working folder up.
    return pipeThrough(content, call, args, { cwd: nearestFolder(site), env: { RUSTUP_AUTO_INSTALL: "0" } });
  },
};

/** rustfmt cannot apply its `ignore` to stdin. */
function isIgnored(site: Site): boolean {
  const [settings] = findSettings(site, ["rustfmt.toml#ignore", ".rustfmt.toml#ignore"]);
  const path = relative(settings?.folder ?? site.root, site.file);
  return stringsIn(settings?.value).some((pattern) => {
    const glob = pattern.replace(/^\.?\/|\/$/g, "");
    return glob === "" || matchesGlob(glob, path) || matchesGlob(`${glob.includes("/") ? "" : "**/"}${glob}/**`, path);
  });
}
