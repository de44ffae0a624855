import { fromByteString } from "../bytes.js";
import { type Naming, naming } from "../names.js";
import { isKnownFile, isLanguage, isMemberName } from "./file-types.js";

/** A line that is nothing but a name. `isPath` says that there is evidence of its being a file's. */
export interface Label {
  name: string;
  isPath: boolean;
}

const DECORATION = /^(#+|\/\/|[-*>•]|\d+[.)]|step \d+[.:]|\p{Extended_Pictographic}\ufe0f?)\s+/iu;
const KEYWORD = /^(?:(?:new|updated|modified) )?(?:file ?(?:name|path)?|path)(?: \d+)?\s*:\s*/i;
const REMARK = /\s+(\([\w ,-]{1,30}\)|[-=]{3,})$|^[-=]{3,}\s+/g;
const LINE_NUMBERS = /(?<=\.\w+)(:\d+([-:]\d+)?|#L\d+(-L?\d+)?)(?=`?$)/;
const LETTER = String.raw`\w\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{M}`;
const MENTION = new RegExp(String.raw`(?<![${LETTER}@~$}./\\+:-])(?:[${LETTER}@~./\\+-]|\[[\w.]+\]){1,200}`, "gu");
/** A pattern, a place outside the project, or words that are glued to a name. */
const NO_NAME =
  /[:：*?{}|]|^(~|\$[A-Z]|\.{3}|@(?!types\/))|^[^/]*[\p{Script=Han}\p{Script=Hiragana}\p{Script=Hangul}][a-z]+\//u;
/** Markdown's escapes, invisible characters, and a sign or a word that is glued on in front. */
const NOISE =
  /\*\*|\\(?=[_*[\]])|\p{Cf}|^\s*\p{Extended_Pictographic}\ufe0f?|^\s*(?!file|path)[\p{L}\d]{2,}[:：](?=[\w.])/giu;
const PRODUCT =
  /^((node|vue|next|nuxt|react|express|three|chart|d3|nest|ember|angular)\.js|process\.env|console\.log)$/i;
/** A pair of words, a host, or a member of a well-known module. */
const NO_PATH =
  /^(and\/or|\w\/\w|[A-Z][A-Za-z]*\/[A-Za-z]+|[\w.-]+\.(com|net|io|dev)|(os|sys|self|this|np|pd|json|math|window|document)\.\w+)$/;
const USUAL_FOLDER =
  /^(\.[\w.]*|s?bin|scripts?|tools|hooks|src|lib|etc|conf(ig)?|docs?|debian|ci|tests?)\/.*\w$|^\w[\w.-]*(\/[\w.-]+){2,}$/;
/** The words before a file that a sentence only refers to. */
const REFERS = /\b(by|from|like|unlike|see|than|imports?|uses?|replaces?|beside|next to|similar to) \W*$/i;
const TAG = /^<\/?[\w-]+>\w*$/;
const JOINER = /^(and|then|also|next)$/i;
const LEADS_NAME = /^(create|add|new|file|in|to|into|the|for|as|put|write|save)$/i;

export const toSlashes = (name: string): string => name.replaceAll("\\", "/");

export function readLabel(line: string): Label | undefined {
  const tagged = /<(?:file_?)?(?:path|name)>([^<]+)</.exec(line)?.[1];
  if (tagged) return { name: toSlashes(tagged.trim()), isPath: true };
  const plain = line
    .replace(NOISE, "")
    .trim()
    .replace(/^__(.+\.[a-z]+)__$/, "$1")
    .replace(DECORATION, "")
    .replace(DECORATION, "");
  const written = plain.replace(KEYWORD, "").replace(/:$/, "").replace(REMARK, "").replace(LINE_NUMBERS, "");
  const quoted = /^([`"'*])([^`"']+)\1$/.exec(written)?.[2] ?? /^\[([^\]]+)\]\(\S+\)$/.exec(written)?.[1];
  const name = toSlashes(quoted?.replaceAll("`", "") ?? written);
  if (!/^[^\s<>=`"]*[^\s<>=`".!?,;)]$/.test(name) && !(quoted && isKnownFile(name) && name.split(" ").length < 4))
    return undefined;
  const isPath = KEYWORD.test(plain) || (looksLikePath(name) && (!PRODUCT.test(name) || /^[a-z]+\.js$/.test(name)));
  // "motd" may be a name, but "Output:" leads into what follows.
  return isPath || quoted || !plain.endsWith(":") ? { name, isPath } : undefined;
}

function looksLikePath(name: string): boolean {
  if (NO_NAME.test(name)) return false;
  if (isKnownFile(name)) return true;
  if (NO_PATH.test(name)) return false;
  // Without an extension, "input/output" and "text/plain" look like paths too.
  return /\/.*\.\w+$|^[\w.-]*\.[a-z][a-z\d]+$/.test(name) || USUAL_FOLDER.test(name);
}

/** The files that a sentence speaks of. */
export function findFiles(line: string): string[] {
  const isQuoted = (name: string): boolean => line.includes(`\`${name}\``);
  const isFile = (name: string): boolean =>
    /[./]/.test(name) ? isKnownFile(name) || /\/.*\.[a-z]\w*$/.test(name) : isKnownFile(name) && /file$/.test(name);
  const names = findMentions(line).filter(
    (name) => !NO_NAME.test(name) && (isFile(toSlashes(name)) || (isQuoted(name) && isKnownFile(name))),
  );
  return names.filter((name) => !PRODUCT.test(name) || (isQuoted(name) && name.endsWith(".js"))).map(toSlashes);
}

function findMentions(line: string): string[] {
  // Words in one pair of backticks are a command, or a name with spaces.
  const text = line.replace(/\w+:\/\/\S+|\\(?=_)/g, "").replace(/`[^`]*`/g, (span) => (span.includes(" ") ? "" : span));
  const words = [...text.matchAll(MENTION)].filter(({ 0: word, index, input }) => input[index + word.length] !== "(");
  return [...new Set(words.map(([word]) => word.replace(/\.+$/, "").replace(/^\[([\w.]+)\]$/, "$1")))];
}

/** The last lines of some prose that could name a file. A language or a tag over a block is no name. */
export function lastLines(prose: string[]): string[] {
  return prose
    .slice(-12)
    .filter((line) => line.length < 1000 && !TAG.test(line.trim()))
    .map(fromByteString)
    .filter((line) => !isLanguage(line.trim()));
}

/** What the prose over an edit may call a file that exists, best first. `earlier` names that of the edit before. */
export function nameExisting(prose: string[], earlier: string[]): Naming {
  const lines = lastLines(prose);
  const last = lines.at(-1)?.trim() ?? "";
  const label = readLabel(last);
  if (label?.isPath) return naming([label.name, ...(/^[ab]\//.test(label.name) ? [label.name.slice(2)] : [])]);
  if (label)
    return naming([label.name, ...(JOINER.test(label.name) ? earlier : []), ...lines.slice(-2, -1).flatMap(findFiles)]);
  const spaced = /^[^\s:]+( [^\s:]+){1,3}\.\w+$/.test(last) ? [last] : [];
  const files = lines.map(findFiles).findLast((names) => names.length > 0);
  if (!files) {
    const dotted = lines.map((line) => findMentions(line).filter((name) => /\w\.[A-Za-z]\w{0,9}$/.test(name)));
    const others = dotted.findLast((names) => names.length > 0) ?? [];
    return naming([...spaced, ...(others.length === 1 ? others : []), ...earlier]);
  }
  // Among several files only one with a folder, or that of the block before, is sure enough.
  const sure = files.length > 1 ? files.filter((name) => name.includes("/") || earlier.includes(name)) : files;
  const [name] = sure;
  if (name === undefined || sure.length > 1) return naming(spaced);
  return naming([...spaced, name, ...earlier.filter((path) => path.endsWith(`/${name}`))]);
}

/** The name that the prose gives a new file. No tree can bear it out, so it needs evidence of being a path. */
export function nameNew(prose: string[], body: string[], language = ""): string | undefined {
  const last = readLabel(lastLines(prose).at(-1) ?? "")?.name ?? "";
  // Scripts and notes often have no extension.
  if (/^[a-z].*\/[A-Z]{4,}$/.test(last) || (last.includes("/") && body.some((line) => line.startsWith("#!/"))))
    return last;
  const name = findNewName(prose);
  return name && !isMemberName(name, language) && !/^\/?path\/to\//.test(name) ? name : undefined;
}

function findNewName(prose: string[]): string | undefined {
  for (const line of lastLines(prose).slice(-3).reverse()) {
    const label = readLabel(line);
    if (label?.isPath) return label.name;
    // "my notes.txt" is either a name with a space or a word before one.
    const [word = "", , third] = line.trim().split(" ");
    if (/^[\w/-]+ \S+\.\w+$/.test(line.trim()) && third === undefined && !LEADS_NAME.test(word)) return undefined;
    const files = findFiles(line).filter((path) => !REFERS.test(line.split(path)[0] ?? ""));
    const made = files.filter((path) => /\b(create|new (file|module))\W*$/i.test(line.split(path)[0] ?? ""));
    const [name, other] = made.length > 0 ? made : files;
    if (name) return other ? undefined : name;
  }
  return undefined;
}
