/** How much a line sounds like a stand-in for code. */
export interface Suspicion {
  /** How many lost lines of code make it a placeholder. */
  lost: number;
  /** It could as well describe new code that follows it. */
  mayDescribe: boolean;
}

const COMMENT = /^(?:\/\/+|#+|\{?\/\*+|\(\*|<!--|--|;+|%|\*|"""|'''|' |REM )(.*?)(?:\*+\/\}?|\*\)|-->|"""|''')?$/;
const AFTER_CODE = /^(.*?\S) +(?:#|\/\/|\/\*) ?(.*?)(?:\*\/.{0,4})?$/;
const STUB = /^(pass|\.\.\.)$|\{$/;
const BRACKETED = /^[[(<]?\.\.\. (?! *#)|^[[(<]\S+ .*[\])>]$/;

const STAYS =
  /\b(unchanged|unmodified|untouched|same|identical|omitted|elided|truncated|snip|as (is|before|it was)|no changes?)\b/;
const OLD = /\b(rest|remaining|remainder|existing|previous|original|other|everything else)\b/;
const CODE =
  /\b(rest|everything else|code|file|(function|method|class|module|component|implementation|import|definition)(e?s)?|logic|body)\b/;
/** Words that say no more than "the old code goes here". */
const FILLER = new Set(
  `a all and are as above before below brevity continue continues else everything exactly for from go goes here in insert is it
   keep kept left needed no change changes of remain remains stay stays the this to was were your
   case cases config configuration content contents document field fields handler handlers helper helpers line lines page part
   parts properties props route routes script section sections setting settings style styles test tests`.split(/\s+/),
);
/** A comment that gives a cause or a condition is about what the program does. */
const REASONING = /\b(by|if|when|unless|because|until|so|since|but|not|must|should|will|may|can)\b/;

export function suspect(line: string): Suspicion | undefined {
  if (line.length > 200 || !/\.\.\.|\xe2\x80\xa6|^\s*[^\w\s]|^\s*REM |[#/]/.test(line)) return undefined;
  const text = line.replaceAll("\xe2\x80\xa6", "...").trim();
  const comment =
    COMMENT.exec(text)?.[1] ?? (BRACKETED.test(text) || line.trim() === "\xe2\x80\xa6" ? text : undefined);
  if (comment !== undefined) return judge(comment.trim());
  const [, code = "", remark] = AFTER_CODE.exec(text) ?? [];
  const suspicion = remark === undefined ? undefined : judge(remark.trim());
  return STUB.test(code) || (remark?.startsWith("...") && OLD.test(remark)) ? suspicion : undefined;
}

function judge(comment: string): Suspicion | undefined {
  const words = comment.toLowerCase().match(/\w+/g) ?? [];
  const text = words.join(" ");
  const [stays, isOld, isAboutCode] = [STAYS.test(text), OLD.test(text), CODE.test(text)];
  // A rule of dots, or a line of a doctest.
  if (/\.{5}|\.\.\. {2}|=/.test(comment)) return undefined;
  if (/^[[(<]?\s*\.\.\./.test(comment)) {
    if (words.length === 0) return { lost: 2, mayDescribe: false };
    const isShort = words.length <= 10 && !REASONING.test(text);
    const isPlain = stays || OLD.exec(text)?.index === 0 || /^(\d+ )?more\b/.test(text) || (isOld && isAboutCode);
    if (isPlain && (isShort || (stays && isOld))) return { lost: 1, mayDescribe: false };
    return isShort && /\.\.\.[\])>]?$/.test(comment) ? { lost: 2, mayDescribe: true } : undefined;
  }
  if (!(stays || isOld) || REASONING.test(text)) return undefined;
  const isOwn = (word = ""): boolean => !FILLER.has(word) && ![STAYS, OLD, CODE].some((kind) => kind.test(word));
  const own = words.filter(isOwn).length;
  // Words of its own may only say which code is meant: "existing save logic", but not "call the original function".
  if (own > (isOld && isAboutCode ? 2 : 1) || isOwn(words.at(-1)) || (isOld && isOwn(words[0]))) return undefined;
  if (own > 0 && !isAboutCode && !/\b(rest|remains?|stays?|here)\b/.test(text) && !comment.endsWith("..."))
    return undefined;
  // "Other functions" and "The rest" head a section as often as they stand for one.
  const isHeading = !stays && !/\b(existing|previous|original|remaining|(rest|remainder) of)\b/.test(text);
  if (isHeading && !comment.endsWith("...") && !/^[[(<]/.test(comment)) return undefined;
  return { lost: 1, mayDescribe: !isAboutCode || isHeading || (!isOld && text.startsWith("same")) };
}
