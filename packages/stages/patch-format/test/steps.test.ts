import { describe, expect, test } from "vitest";
import { split } from "../src/split/split.js";
import { toLines, unwrap } from "../src/unwrap/unwrap.js";

const diffOf = (name) => `--- a/${name}\n+++ b/${name}\n@@ -1,2 +1,2 @@\n keep\n-old\n+new\n`;
const [DIFF, DRAFT] = [diffOf("a.txt"), diffOf("draft.txt")];
const quoted = (text, sign = "> ") => text.replace(/^(?=.*\n)/gm, sign);
const mail = (subject, body, headers = "") =>
  `From ${"1".repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: A <a@example.org>\nSubject: ${subject}\n${headers}\n${body}\n`;
const attached = (...parts) =>
  mail(
    "patches",
    `${parts.map((part) => `--X\nContent-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n\n${Buffer.from(part, "latin1").toString("base64")}\n`).join("")}--X--`,
    'Content-Type: multipart/mixed; boundary="X"\n',
  );

describe("unwrap", () => {
  test.each([
    ["a tag of any such name", `<thought_process>\n${DRAFT}</thought_process>\n${DIFF}`],
    ["a model's own tokens", `<|START_THINKING|>\n${DRAFT}<|END_THINKING|>\n${DIFF}`],
    ["a terminal's words for reasoning", `Thinking...\n${DRAFT}...done thinking.\n${DIFF}`],
    ["a fence of reasoning", `\`\`\`\`thinking\n${DRAFT}\`\`\`\`\n${DIFF}`],
    ["a closing tag amid words", `${DRAFT}\nNo, the other file </think> Here it is.\n${DIFF}`],
    ["quoting after a space", quoted(DIFF, " > ")],
    ["colours on the changed lines alone", DIFF.replace(/^[-+]\w+$/gm, "\x1b[31m$&\x1b[m")],
    ["an attached mail", attached(mail("[PATCH] a", DIFF))],
    ["a request for comments before its patch", mail("[RFC PATCH] a", DRAFT) + mail("[PATCH] a", DIFF)],
    ["a version in the title", mail("[PATCH] a", DRAFT) + mail("[PATCH] a (v2)", DIFF)],
    ["versions after some words", `Both:\n\n${mail("[PATCH] a", DRAFT)}${mail("[PATCH v2] a", DIFF)}`],
  ])("takes off %s", (_, text) => {
    const { lines, problems } = unwrap(text);
    expect(problems).toEqual([]);
    expect(`${lines.join("\n")}\n`).toContain(DIFF);
    expect(lines.join("\n")).not.toContain("draft.txt");
  });

  test.each([
    ["a tag in a written file", '<file path="p.txt">\nStop.\n</think>\n</file>\n'],
    ["a tag in a call", '{\n "name": "Write",\n "input": { "file_path": "p.txt", "content": "Stop.</think>" }\n}\n'],
    ["a tag that is talked of", `${DIFF}\nThe </think> tag is kept.\n`],
    ["a word that only sounds like reasoning", `Thinking...\n${DIFF}`],
  ])("leaves %s", (_, text) => {
    expect(unwrap(text)).toEqual({ lines: toLines(text), problems: [], warnings: [] });
  });

  const parts = [mail("[PATCH 1/3] a", DIFF), mail("[PATCH 3/3] c", DRAFT)];
  test.each([
    ["after some words", `The series:\n\n${parts.join("")}`],
    ["in a fence", `\`\`\`\n${parts.join("")}\`\`\`\n`],
    ["quoted", quoted(parts.join(""))],
    ["attached", attached(...parts)],
  ])("misses a part of a series that is %s", (_, text) => {
    expect(unwrap(text).problems).toEqual(["part 2 of a series of 3 is missing"]);
  });

  test("does not pass over a compressed attachment", () => {
    expect(unwrap(attached(DIFF, "\x1f\x8b\x08\x00")).problems).toEqual([expect.stringContaining("compressed")]);
  });
});

describe("split", () => {
  const fenced = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
  const call = (name, input) => `${JSON.stringify({ name, input })}\n`;
  test.each([
    [DIFF, "diff edit"],
    ["a.py\n<<<<<<< SEARCH\na\n=======\nb\n>>>>>>> REPLACE\n", "search-replace edit"],
    ["<write_to_file>\n<path>a.py</path>\n<content>\na\n</content>\n</write_to_file>\n", "tool-call edit"],
    [call("Edit", { file_path: "a.py", old_string: "a", new_string: "b" }), "tool-call edit"],
    [`Create \`pay.jsx\`:\n${fenced("jsx", "<CreditCard />")}`, "code edit"],
    [`Create \`job.json\`:\n${fenced("json", '{"path": "a.txt", "content": "hi"}')}`, "code edit"],
    [`It answers, for example:\n${fenced("json", '{"path": "a.txt", "content": "hi"}')}`, "code illustration"],
    [`Set the variable:\n${fenced("cmd", "set RATE=3")}`, "code illustration"],
    [`Then tidy up:\n${fenced("sh", "rm old.py")}`, "text unknown"],
    ["<execute_command>\n<command>sed -i s/a/b/ a.py</command>\n</execute_command>\n", "text unknown"],
    ['{"name":"Edit","input":{"file_path":"lib/lo', "text unknown"],
  ])("gives %j the role %j", (text, role) => {
    expect(split(toLines(text)).blocks.map((block) => `${block.kind} ${block.role}`)).toEqual([role]);
  });
});
