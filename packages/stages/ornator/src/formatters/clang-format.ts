import { extname } from "node:path";
import { findChoice, type Signs } from "../choose/choice.js";
import { findSettings } from "../choose/settings.js";
import type { Site } from "../choose/site.js";
import { rewriteInMirror } from "../run/mirror.js";
import type { Tool } from "../run/tool.js";

const SIGNS: Signs = {
  command: "clang-format",
  settings: [".clang-format", "_clang-format"],
  hooks: ["clang-format"],
  pypi: "clang-format",
  followsTasks: true,
  options: {
    valued: /^--?(style|fallback-style)$/,
    modes: /^--?(i|n|dry-run|Werror|verbose|output-replacements-xml)$/,
  },
};

const C_FAMILY = /\.([ch]|cc|hh|[ch]pp|[ch]xx|cuh?|ino|inl|ipp|mm)$/;
/** It can format these too, but a project's settings are meant for them only if they say so. */
const OTHER_LANGUAGES: Record<string, string> = { ".java": "Java", ".cs": "CSharp", ".proto": "Proto", ".m": "ObjC" };

export const clangFormat: Tool = {
  name: "clang-format",
  job: "layout",
  choose: (site) => (C_FAMILY.test(site.path) || namesLanguage(site) ? findChoice(site, SIGNS) : undefined),
  format: (content, call) =>
    rewriteInMirror(content, call, (file) => ["-i", file, ...call.choice.args], /do(\(es\)|es)? not support/),
};

function namesLanguage(site: Site): boolean {
  const language = OTHER_LANGUAGES[extname(site.path)];
  if (!language) return false;
  return new RegExp(`^Language:\\s*${language}\\s*$`, "m").test(String(findSettings(site, SIGNS.settings)[0]?.value));
}
