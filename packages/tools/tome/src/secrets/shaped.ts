import type { Span } from "./named.js";

/** Secrets that show by their shape. The last group of each is the secret; the rest stays readable. */
const SHAPES: RegExp[] = [
  /\b((?:AKIA|ASIA|ABIA|ACCA)[0-9A-Z]{16,})/dg,
  /\b((?:gh[pousr]_|github_pat_|glpat-|xox[a-z]-|xapp-|pypi-Ag|dop_v1_|shp(?:at|ss|ca)_|whsec_|AIza|ya29\.|GOCSPX-)[\w-]{10,})/dg,
  /\b((?:npm|hf|gsk)_[A-Za-z0-9]{30,})/dg,
  /\b([sr]k_(?:live|test)_\w{8,}|sk-(?=[\w-]{0,40}[\dA-Z]|[a-z]{20})[\w-]{16,}|AGE-SECRET-KEY-\w+)/dg,
  /\b(SG\.[\w-]{16,}\.[\w-]{16,})/dg,
  /(?<![\w-])(eyJ[\w-]{6,}\.[\w-]{6,}\.[\w-]*)/dg,
  /(?:hooks\.slack\.com\/services|discord(?:app)?\.com\/api\/webhooks)\/([\w/-]{10,})/dg,
  /:\/\/[^\s/:@]{0,100}:(?![$%{<])([^\s/"']{1,200})@/dg,
  /\b(?:[Bb]earer|Basic) +(?=[\w.~+/=-]*[\d=]|[\w.~+/-]{20})([\w.~+/=-]{8,})/dg,
  /\bauthorization["']?\]?\s?[:=,]\s*["'](?:bearer|basic|token) ([\w.~+/=-]+)/dgi,
  /--(?:password|passwd|token|secret|api-key)[ =]["']?(?=[a-z]*[^a-z\s"'])(?![$<{-])([^\s"'`]{6,})/dg,
  /\b(?:password|passphrase|secret|token|api key) (?:is |was |to |is now )?["'`]?(?=[a-z_-]*\d)(?=[\d_-]*[a-z])([\w!@#$%^&*+/-]{6,})/dgi,
  /<(?:password|secret|token|api_?key)>(?!\$)([^<\n]+)</dgi,
  /\bcurl\b[^\n]{0,200} (?:-u|--user) ["']?[^\s:]+:(?!\$)([^\s"']+)/dg,
];

const KEY_EDGE = (word: string): string => `-----${word} [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----`;
/** A hunk may begin or end in the middle of a key. */
const PRIVATE_KEY = new RegExp(
  [
    `${KEY_EDGE("BEGIN")}[^]{0,20000}?${KEY_EDGE("END")}`,
    `${KEY_EDGE("BEGIN")}(?:(?:\\\\n|\\s)+[\\w+/=]{16,})+`,
    `(?:^[ \\t]*[\\w+/=]+\\n){1,100}[ \\t]*${KEY_EDGE("END")}`,
  ].join("|"),
  "gm",
);

/** Where a text holds something with a secret's shape. Spans may overlap. */
export function findShapedSecrets(text: string): Span[] {
  const whole = ({ index, 0: { length } }: RegExpExecArray): Span => [index, index + length];
  return [
    ...SHAPES.flatMap((shape) => [...text.matchAll(shape)].map(({ indices }) => indices?.at(-1) as Span)),
    ...(text.includes("PRIVATE KEY") ? [...text.matchAll(PRIVATE_KEY)].map(whole) : []),
    ...[...text.matchAll(/[\w+/-]{32,}={0,2}/g)].filter(([word]) => looksRandom(word)).map(whole),
  ];
}

/** Random text changes between capitals, small letters and digits far more often than names and paths do. */
function looksRandom(word: string): boolean {
  if (/^sha\d+-/.test(word) || ![/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(word))) return false;
  const changes = word.match(/[a-z](?=[A-Z\d])|[A-Z](?=[a-z\d])|\d(?=[a-zA-Z])/g)?.length ?? 0;
  const inWords = word.match(/[A-Z]?[a-z]{4,}/g)?.join("").length ?? 0;
  return changes >= 0.3 * word.length && inWords < 0.55 * word.length;
}
