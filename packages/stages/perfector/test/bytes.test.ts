import { expect, test } from "vitest";
import { diff, plan } from "./support.js";

const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const PATCH = diff(" first\n-old\n+né\n+more\n");

test.each([
  ["CRLF", "first\r\nold\r\nlast\r\n", "first\r\nné\r\nmore\r\nlast\r\n"],
  ["mixed line ends", "a\nfirst\r\nold\r\nlast\n", "a\nfirst\r\nné\r\nmore\r\nlast\n"],
  ["a BOM", "\ufefffirst\nold\n", "\ufefffirst\nné\nmore\n"],
  ["no final newline", "first\nold\nlast", "first\nné\nmore\nlast"],
  ["UTF-16", utf16("first\r\nold\r\n"), utf16("first\r\nné\r\nmore\r\n")],
  ["UTF-16, big-endian", utf16("first\nold\n").swap16(), utf16("first\nné\nmore\n").swap16()],
  ["Latin-1", latin1("first\nold\ncafé\n"), latin1("first\nné\nmore\ncafé\n")],
])("a file keeps its %s, and added lines take it", async (_, f, after) => {
  expect((await plan({ f }, PATCH)).bytes).toEqual(Buffer.from(after));
});

test("Shift-JIS is matched and written from a UTF-8 patch", async () => {
  const [hello, world] = ["\x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd", "\x90\xa2\x8a\x45"];
  expect((await plan({ f: latin1(`${hello}\nold\n`) }, diff(" こんにちは\n-old\n+世界\n"))).bytes).toEqual(
    latin1(`${hello}\n${world}\n`),
  );
});

test("a character that the file's encoding lacks is refused", async () => {
  expect((await plan({ f: latin1("café\nold\n") }, diff(" café\n-old\n+世界\n"))).reason).toBe("conflict");
});

test.each([
  ["CRLF", PATCH.replaceAll("\n", "\r\n")],
  ["with a BOM", `\ufeff${PATCH}`],
  ["UTF-16 from PowerShell", utf16(PATCH.replaceAll("\n", "\r\n"))],
])("the patch file itself may be %s", async (_, patch) => {
  expect((await plan({ f: "first\nold\n" }, patch)).text).toBe("first\nné\nmore\n");
});
