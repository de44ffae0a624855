import { messageOf } from "@scriptor/errors";
import { findGrammarError } from "./grammar.js";
import type { Dialect } from "./javascript.js";

/** Gives a text's first syntax error, or undefined. */
export type Checker = (text: string) => Promise<string | undefined>;

/** Most parsers throw the error that they find. */
const catching =
  (parse: (text: string) => Promise<string | undefined>): Checker =>
  (text) =>
    parse(text).catch((error) => messageOf(error).split("\n", 1)[0]?.slice(0, 200));

const json = catching(async (text) => void JSON.parse(text));

const jsonWithComments: Checker = async (text) => {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const errors: Parameters<typeof parse>[1] = [];
  parse(text, errors, { allowTrailingComma: true });
  return (
    errors[0] && `${printParseErrorCode(errors[0].error)} on line ${text.slice(0, errors[0].offset).split("\n").length}`
  );
};

// These libraries are CommonJS. A bundle keeps their names only for a static import, so each has a module of its own.
const babel = (dialect: Dialect): Checker =>
  catching(async (text) => (await import("./javascript.js")).parseJavaScript(text, dialect));
const yaml = catching(async (text) => (await import("./yaml.js")).parseYaml(text));
const xml = catching(async (text) => (await import("./xml.js")).parseXml(text));

const toml = catching(async (text) => void (await import("smol-toml")).parse(text, { integersAsBigInt: "asNeeded" }));

/** Babel and the grammar each refuse some valid TypeScript, so an error counts only if both find one. */
const typescript =
  (dialect: "typescript" | "tsx"): Checker =>
  async (text) => {
    const message = await babel(dialect)(text);
    return message && (await findGrammarError(dialect === "tsx" ? ".tsx" : ".ts", text)) && message;
  };

const CHECKERS: [RegExp, Checker[]][] = [
  [
    /(\.jsonc|(^|\/)([jt]sconfig[^/]*|\.eslintrc|\.?devcontainer|turbo|deno|\.vscode\/[^/]+)\.json)$/,
    [jsonWithComments],
  ],
  [/\.json$/, [json, jsonWithComments]],
  [/\.ipynb$/, [json]],
  [/\.([cm]?js|jsx)$/, [babel("javascript"), babel("flow")]],
  [/\.[cm]?ts$/, [typescript("typescript")]],
  [/\.tsx$/, [typescript("tsx")]],
  [/\.ya?ml$/, [yaml]],
  [/\.toml$/, [toml]],
  [/\.(xml|xsd|xslt?|svg)$/, [xml]],
];

/** The checkers whose word on a file is final, from the strictest on. None for most compiled languages. */
export function checkersFor(path: string): Checker[] {
  return CHECKERS.find(([pattern]) => pattern.test(path))?.[1] ?? [];
}
