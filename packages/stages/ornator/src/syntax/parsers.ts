/** Gives the first syntax error, or undefined. It may throw that error instead. */
export type Parser = (text: string) => Promise<string | undefined>;

const json: Parser = async (text) => void JSON.parse(text);

const jsonWithComments: Parser = async (text) => {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const errors: Parameters<typeof parse>[1] = [];
  parse(text, errors, { allowTrailingComma: true });
  return (
    errors[0] && `${printParseErrorCode(errors[0].error)} on line ${text.slice(0, errors[0].offset).split("\n").length}`
  );
};

// These libraries are CommonJS. A bundle keeps their names only for a static import, so each has a module of its own.
const javascript =
  (flow: boolean): Parser =>
  async (text) =>
    (await import("./javascript.js")).parseJavaScript(text, flow);
const yaml: Parser = async (text) => (await import("./yaml.js")).parseYaml(text);
const xml: Parser = async (text) => (await import("./xml.js")).parseXml(text);

const toml: Parser = async (text) => void (await import("smol-toml")).parse(text, { integersAsBigInt: "asNeeded" });

/** For each kind of file, its parsers from the strictest on. A file is held to the first that took it before. */
export const PARSERS: [RegExp, Parser[]][] = [
  [
    /(\.jsonc|(^|\/)([jt]sconfig[^/]*|\.eslintrc|\.?devcontainer|turbo|deno|\.vscode\/[^/]+)\.json)$/,
    [jsonWithComments],
  ],
  [/\.json$/, [json, jsonWithComments]],
  [/\.([cm]?js|jsx)$/, [javascript(false), javascript(true)]],
  [/\.ya?ml$/, [yaml]],
  [/\.toml$/, [toml]],
  [/\.(xml|xsd|xslt?|svg)$/, [xml]],
];
