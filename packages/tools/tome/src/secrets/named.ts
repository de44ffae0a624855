export type Span = [start: number, end: number];

/** How to read a value without quotes: in code it is mostly a variable, and in settings it is the value itself. */
export type Setting = "code" | "settings" | "prose";

/** A name, perhaps a type, and the sign that gives it a value: `"password":` or `TOKEN: str =`. */
const NAMED =
  /(?<![\w.-])([\w.-]{2,80})["'`]?\]?[ \t]*(?::[ \t]*[\w&[\]|' ]{1,24}?[ \t]+(?==))?(:=|=>|[!=]==?|[:=]|(?<=["']),)[ \t]*/g;
/** A string, which a formatter may have moved to the next line, or else one word. */
const VALUE =
  /(?:\(?\n[ \t]*(?=["']))?(?:[bru]?("""|["'`])((?:\\.|(?!\1)[^\\\n]){1,4000})(?:\1|$)|([^\s"'`]{1,4000}))/dmy;

const SECRET_NAME =
  /(?:pass(?:word|wd|phrase)|secret|token|credentials?|(?:api|access|private|auth|signing|encryption|master|license)_?key)(?:_|\d|$)|(?:^|_)(?:pass|pwd|auth)$/;
const HARMLESS_NAME =
  /_(?:type|kind|url|uri|endpoint|path|file|dir|name|len|length|size|count|limit|field|header|env|var|label|prompt|prefix|pattern|regex|ttl|expiry|timeout|id)$/;
/** Such a name holds a secret only if its value looks the part. */
const DOUBTFUL_NAME = /(?:^|_)(?:key|salt|sig)$/;

const PLACEHOLDER = /^(?:\$[{(]|\$[A-Z_]+$|\{\{|\{\w*\}$|%\(|%s$|<.*>$|\*+$|\[masked\]|[|>][-+]?$)/;
const KEYWORD = /^(?:true|false|null|none|nil|undefined|yes|no|str|string)$/i;
const EXPRESSION = /^(?:[a-z_$][\w$]*(?:\??\.[a-z_$][\w$]*)*[([<]|[a-z_$][a-z_$]*(?:\??\.[a-z_$][\w$]*)+$|[([{&*!=])/i;

export function isSecretName(name: string): boolean {
  const words = wordsOf(name);
  return SECRET_NAME.test(words) && !HARMLESS_NAME.test(words);
}

const wordsOf = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replace(/[.-]/g, "_")
    .toLowerCase();

/** Whether a value is only a word such as `password`, and so the name of a secret rather than one. */
export const isMention = (value: string): boolean => /^[a-z_-]+$/i.test(value) && isSecretName(value);

/** The values that a text gives to names such as `password`. */
export function findNamedSecrets(text: string, setting: Setting): Span[] {
  return [...text.matchAll(NAMED)].flatMap(({ 0: head, 1: name = "", 2: sign = "", index }): Span[] => {
    const isNamed = isSecretName(name);
    const value = isNamed || DOUBTFUL_NAME.test(wordsOf(name)) ? valueAt(text, index + head.length) : undefined;
    if (!value) return [];
    const { start, word, isQuoted, rest } = value;
    const spanIf = (isSecret: boolean, { length } = word): Span[] => (isSecret ? [[start, start + length]] : []);
    const isMixed = /^(?=.*\d)\S{6,}$/.test(word);
    if (!isNamed) return spanIf(isMixed && /^[\w+/=-]{16,}$/.test(word));
    // Strings in a list, such as ("token", "user"), are seldom a name and its value.
    if (sign === ",") return spanIf(isQuoted && isMixed);
    // Parsers compare tokens all the time.
    if (/^[!=]=/.test(sign) && /token$/i.test(name)) return spanIf(isQuoted && isMixed);
    // In `ask("Password: ", hide)` the quote ends a string.
    if (isQuoted) return spanIf(/[\p{L}\d]|.{6}/u.test(word) && !/^(?:, |\)|\s+[+%] )/.test(word));
    if (setting === "settings") return spanIf(true, rest);
    if (EXPRESSION.test(word) || isMention(word)) return [];
    const isTight = sign === "=" && head.endsWith("=");
    return spanIf(isMixed || (setting === "prose" ? isTight || rest === word : isTight && name === name.toUpperCase()));
  });
}

/** `rest` runs from the value's start to a comment or the end of the line. */
function valueAt(
  text: string,
  at: number,
): { start: number; word: string; isQuoted: boolean; rest: string } | undefined {
  VALUE.lastIndex = at;
  const found = VALUE.exec(text);
  const [start] = found?.indices?.[2] ?? found?.indices?.[3] ?? [];
  const word = found?.[2] ?? found?.[3]?.replace(/[,;.)}\]]+$/, "");
  if (!word || start === undefined || PLACEHOLDER.test(found?.[3] ?? word) || KEYWORD.test(word)) return undefined;
  const [rest = ""] = text.slice(start, start + 4000).split(/\n|[ \t]#/, 1);
  return { start, word, isQuoted: found?.[2] !== undefined, rest: rest.trimEnd() };
}
