import { findChoice, type Signs } from "../choose/choice.js";
import { rewriteInMirror } from "../run/mirror.js";
import type { Tool } from "../run/tool.js";
import { PYTHON } from "./black.js";

const SIGNS: Signs = {
  command: "isort",
  settings: [
    ".isort.cfg",
    "pyproject.toml#tool.isort",
    ...["setup.cfg", "tox.ini"].flatMap((name) => [`${name}#isort`, `${name}#tool:isort`]),
  ],
  hooks: ["isort"],
  pypi: "isort",
  followsTasks: true,
  options: {
    valued:
      /^(-[abfijlmopstw]|--(profile|sp|settings(-path|-file)?|src(-path)?|line-(length|width)|multi-line|(extend-)?skip(-glob)?|sg|project|thirdparty|builtin|future|known-local-folder|(add|rm|remove)-import|py|python-version|l[ab]i|lbt|lines-(after|before)-imports|lines-between-types|indent|jobs|section-default|sd|top))$/,
    modes: /^(-[cdqv]|--(check(-only)?|diff|df|stdout|interactive|quiet|verbose|show-.*))$/,
  },
};

export const isort: Tool = {
  name: "isort",
  job: "imports",
  choose: (site) => (PYTHON.test(site.path) ? findChoice(site, SIGNS) : undefined),
  format: (content, call) =>
    rewriteInMirror(content, call, (file) => [file, "--filter-files", "--quiet", ...call.choice.args]),
};
