import { messageOf } from "@scriptor/errors";
import { chosenBecause } from "../choose/choice.js";
import { matchesGlob } from "../choose/scripts.js";
import { isText, NOT_TEXT, pipeThrough } from "../run/pipe.js";
import type { Tool } from "../run/tool.js";
import type { FormatRule, Formatter } from "../types.js";

export function fromRule({ files, command: [name = "", ...args] }: FormatRule): Tool {
  return {
    name,
    job: "layout",
    choose: chooseFor(files, "a [[format.rule]] names it"),
    format(content, call) {
      // A file name must not pass for an option.
      const path = call.site.path.replace(/^-/, "./-");
      const words = args.map((word) => word.replaceAll("{path}", () => path));
      return pipeThrough(content, call, words, { takesAnyBytes: true });
    },
  };
}

export function fromFormatter(formatter: Formatter): Tool {
  return {
    name: formatter.name,
    job: "layout",
    isInProcess: true,
    choose: chooseFor(formatter.files, "the caller added it"),
    async format(content, { site: { path, root }, session: { signal } }) {
      if (!isText(content)) return NOT_TEXT;
      const authored = Buffer.from(content).toString();
      try {
        const text = await formatter.format(authored, { path, root, signal });
        return typeof text === "string" && (text !== "" || authored.trim() === "") ? Buffer.from(text) : "gave no text";
      } catch (error) {
        signal?.throwIfAborted();
        return `failed: ${messageOf(error)}`;
      }
    },
  };
}

function chooseFor(globs: string[], reason: string): Tool["choose"] {
  return (site) => (globs.some((glob) => matchesGlob(glob, site.path)) ? chosenBecause(site, reason) : undefined);
}
