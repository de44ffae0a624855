import { stripVTControlCharacters } from "node:util";

/** Names such as p95 and v1.2 are matched too, so that their digits are passed over. A unit, as in 0m1.5s, is no name. */
const NAME = /(?<![\w.])[a-z_]\w*(?:\.\d+)*/;
/** After a word or a number, a dash is no sign. */
const NUMBER =
  /((?:(?<![\w)%-])[-−])?(?:(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)?|(?<![\w.])\.\d+)(?:e[-+]?\d+)?)/;
const TOKEN = new RegExp(`${NAME.source}|${NUMBER.source}`, "gi");

/** The last number in a program's output. It is not finite if that is nan or inf. */
export function lastNumber(output: string): number | undefined {
  let last: string | undefined;
  for (const [token, number] of stripVTControlCharacters(output).matchAll(TOKEN))
    if (number !== undefined || /^(nan|inf|infinity)$/i.test(token)) last = token;
  return last === undefined ? undefined : Number(last.replaceAll(",", "").replace("−", "-"));
}
