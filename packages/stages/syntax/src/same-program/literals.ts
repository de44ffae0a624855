/** The inside of a string, the same whichever quotes were around it and whichever case its escapes have. */
export function plainString(inside: string): string {
  return inside.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|N\{[^}]*\}|.)/gis, (escaped, what: string) => {
    if (what === "'" || what === '"') return what;
    return what.length > 1 ? escaped.toLowerCase() : escaped;
  });
}

/** A number without the zeros, signs and capitals that say nothing. */
export function plainNumber(text: string): string {
  const number = text.toLowerCase().replaceAll("_", "");
  if (/^0[xob]/.test(number)) return number;
  return number
    .replace(/^\./, "0.")
    .replace(/\.(\d*?)0*(?!\d)/, ".$1")
    .replace(/e\+?(-?)0*(?=\d)/, "e$1");
}

/** For text that a formatter lays out as code of another language: its letters, digits and symbols. */
export function looseText(text: string): string {
  return text.toLowerCase().replace(/[\s"'`,;()\\/0]/g, "");
}
