/** Reads a regular expression as Python does. Gives undefined for one that JavaScript cannot follow. */
export function pythonRegex(pattern: string): RegExp | undefined {
  const [, flags = "", body = ""] = /^(?:\s*\(\?([aimsux]+)\))?(.*)$/s.exec(pattern) ?? [];
  const source = body.replace(/\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|#.*|\s/g, (part) => {
    if (flags.includes("x") && /^[#\s]/.test(part)) return "";
    return { "\\A": "^", "\\Z": "$", "(?P<": "(?<" }[part] ?? part;
  });
  try {
    return new RegExp(source, flags.replace(/[aux]/g, ""));
  } catch {
    return undefined;
  }
}
