import { findChoice, type Signs } from "../choose/choice.js";
import { rewriteInMirror } from "../run/mirror.js";
import type { Tool } from "../run/tool.js";
import { PYTHON } from "./black.js";

const SIGNS: Signs = {
  command: "yapf",
  settings: [".style.yapf", "setup.cfg#yapf", "pyproject.toml#tool.yapf"],
  hooks: ["yapf"],
  pypi: "yapf",
  followsTasks: true,
  options: {
    valued: /^(-e|--(style|exclude))$/,
    modes: /^(-[dimpqrv]+|--(diff|in-place|print-modified|parallel|quiet|recursive|verbose))$/,
  },
};

const EXCLUDED = /did not match any python files/;

export const yapf: Tool = {
  name: "yapf",
  job: "layout",
  choose: (site) => (PYTHON.test(site.path) ? findChoice(site, SIGNS) : undefined),
  format: (content, call) =>
    rewriteInMirror(content, call, (file) => ["--in-place", file, ...call.choice.args], EXCLUDED),
};
