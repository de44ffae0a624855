import { setTimeout } from "node:timers/promises";
import { messageOf, ScriptorError } from "@scriptor/errors";
import { chosenBecause } from "../choose/choice.js";
import { matchesGlob } from "../choose/scripts.js";
import { isText, NOT_TEXT, pipeThrough } from "../run/pipe.js";
import type { Tool } from "../run/tool.js";
import type { FormatRule, Formatter } from "../types.js";

const TIMED_OUT = Symbol();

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

export function fromFormatters(formatters: readonly Formatter[]): Tool[] {
  const isSound = (each?: Formatter): boolean =>
    typeof each?.format === "function" &&
    Array.isArray(each.files) &&
    each.files.every((glob) => typeof glob === "string");
  if (Array.isArray(formatters) && formatters.every(isSound)) return formatters.map(fromFormatter);
  throw new ScriptorError(
    "bad-usage",
    "`formatters` must be a list, each with a list of globs as `files` and a function as `format`",
    {
      hint: 'For example: [{ name: "upper", files: ["*.sql"], format: (text) => text.toUpperCase() }]',
    },
  );
}

function fromFormatter(formatter: Formatter): Tool {
  return {
    name: formatter.name,
    job: "layout",
    isInProcess: true,
    choose: chooseFor(formatter.files, "the caller added it"),
    async format(content, { site: { path, root }, session: { signal, timeout = 60 } }) {
      if (!isText(content)) return NOT_TEXT;
      const authored = Buffer.from(content).toString();
      const done = new AbortController();
      try {
        // A function that never answers must not hold the project's lock for ever.
        const limit = setTimeout(Math.min(timeout * 1000, 2 ** 31 - 1), TIMED_OUT, {
          signal: signal ? AbortSignal.any([signal, done.signal]) : done.signal,
        });
        const text = await Promise.race([limit, (async () => formatter.format(authored, { path, root, signal }))()]);
        if (text === TIMED_OUT) return "timed out";
        return typeof text === "string" && (text !== "" || authored.trim() === "") ? Buffer.from(text) : "gave no text";
      } catch (error) {
        signal?.throwIfAborted();
        return `failed: ${messageOf(error)}`;
      } finally {
        done.abort();
      }
    },
  };
}

function chooseFor(globs: string[], reason: string): Tool["choose"] {
  return (site) => (globs.some((glob) => matchesGlob(glob, site.path)) ? chosenBecause(site, reason) : undefined);
}
