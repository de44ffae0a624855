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

function javascript(extensions: ("jsx" | "flow" | "decorators")[]): Parser {
  return async (text) => {
    const { parse } = await import("@babel/parser");
    parse(text, {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      plugins: extensions,
    });
    return undefined;
  };
}

const yaml: Parser = async (text) => {
  const { parseAllDocuments } = await import("yaml");
  return parseAllDocuments(text, { uniqueKeys: false }).flatMap(({ errors }) => errors)[0]?.message;
};

const toml: Parser = async (text) => void (await import("smol-toml")).parse(text, { integersAsBigInt: "asNeeded" });

const xml: Parser = async (text) => {
  const { SaxesParser } = await import("saxes");
  let first: string | undefined;
  const parser = new SaxesParser();
  parser.on("error", ({ message }) => {
    // Entities may be declared in a DTD, which is not read.
    if (!(message.includes("undefined entity") && text.includes("<!DOCTYPE"))) first ??= message;
  });
  parser.write(text).close();
  return first;
};

/** For each kind of file, its parsers from the strictest on. A file is held to the first that took it before. */
export const PARSERS: [RegExp, Parser[]][] = [
  [
    /(\.jsonc|(^|\/)([jt]sconfig[^/]*|\.eslintrc|\.?devcontainer|turbo|deno|\.vscode\/[^/]+)\.json)$/,
    [jsonWithComments],
  ],
  [/\.json$/, [json, jsonWithComments]],
  [/\.([cm]?js|jsx)$/, [javascript(["jsx", "decorators"]), javascript(["jsx", "decorators", "flow"])]],
  [/\.ya?ml$/, [yaml]],
  [/\.toml$/, [toml]],
  [/\.(xml|xsd|xslt?|svg)$/, [xml]],
];
