import { chosenBecause, findChoice, type Signs } from "../choose/choice.js";
import { pipeThrough } from "../run/pipe.js";
import type { Tool } from "../run/tool.js";

const SIGNS: Signs = {
  command: "gofmt",
  settings: [],
  hooks: ["go-fmt", "gofmt"],
  // None of its options is about layout.
  options: { valued: /^-r$/, modes: /^/ },
};

export const gofmt: Tool = {
  name: "gofmt",
  job: "layout",
  choose(site) {
    if (!site.path.endsWith(".go") || /(^|\/)(vendor|testdata)\//.test(site.path)) return undefined;
    return findChoice(site, SIGNS) ?? chosenBecause(site, "it is the standard for Go");
  },
  format: (content, call) => pipeThrough(content, call, []),
};
