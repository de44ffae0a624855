import { SaxesParser } from "saxes";

export function parseXml(text: string): string | undefined {
  let first: string | undefined;
  const parser = new SaxesParser();
  parser.on("error", ({ message }) => {
    // Entities may be declared in a DTD, which is not read.
    if (!(message.includes("undefined entity") && text.includes("<!DOCTYPE"))) first ??= message;
  });
  parser.write(text).close();
  return first;
}
