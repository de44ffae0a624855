// What edits and code look like, whatever their dialect or language.

/** Lines that only an edit has, whatever its dialect, and however damaged it is. */
const SIGNS = [
  /^\s*(<{3,}(?! ?['"$])|>{4,}(?! ?>))(?!\s*\w+\s*[=(])/,
  /^\W{2,12}(SEARCH|REPLACE|FIND|ORIGINAL|UPDATED)\W*$|^\s*(SEARCH|REPLACE)\W*$|^\s*[<>=+-]{2,}\s*(search|replace)\b/,
  /^\s*(&lt;|&gt;){4}/,
  /^\s*\*{2,} ?((Add|Update|Delete) File:|(Begin|End) Patch\W*$)/,
  /^\s*<\/?(write_to_file|replace_in_file|apply_diff|insert_content|search_and_replace|(\w+[_-])?(edit|replace)\w*|(write|create|delete|append|update|modify)_\w+|(old|new)_?(str|string|text|code)|boltAction)\b[^>]*>/,
  /^\s*<(search|find|content|file|change)( [^>]*)?>/,
  /["'](old_?str(ing)?|new_?str(ing)?|oldText|newText|file_text|code_edit)["']\s*:|\b(old|new)_str(ing)?(\s*=\s*["']|: )/i,
  /^\s*"(file_path|target_file)"\s*:|^[\s[{]*"type"\s*:\s*"tool_use"|"(input|arguments)"\s*:\s*\{\s*"(file_)?path"/,
  /^@@ ?-\d|^\d+(,\d+)?[acd]\d+(,\d+)?$/,
];
const PATH_ARGUMENT = /\b(\w*_?path|file(_?name)?|target(_file)?)\\?["']?\s*[:=]\s*\\?["']?[\w./-]+\.[a-z]/i;
const EDIT_ARGUMENT =
  /(^\s*|[{(,]\s*)\\?["']?(search|find|replace\w*|contents?|text|code|(old|new)(_\w+)?|before|after|diff|patch|edits|changes)\\?["']?\s*[:=]/m;
const CODE_LINE =
  /\S ?[;{]$|^\s*[\w.$[\]]+ [-+*/:]?= \S|^\s*(def|class) \w+.*:$|^\s*(import [\w.{]|from \S+ import |#include |return\b)|^\s*[\w.]+\(.*\)$/;

export const looksLikeCode = (line: string): boolean => CODE_LINE.test(line.slice(0, 500));

export const isSignOfEdit = (line: string): boolean => SIGNS.some((sign) => sign.test(line.slice(0, 2000)));

/** Whether a text gives some tool a file's name and new lines for it, in whatever notation. */
export const looksLikeCall = (text: string): boolean => PATH_ARGUMENT.test(text) && EDIT_ARGUMENT.test(text);
