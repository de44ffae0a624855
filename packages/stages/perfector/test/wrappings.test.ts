import { describe, expect, test } from "vitest";
import { block, fenced, outcome, REFUSED } from "./support.js";

const files = { "kiln.py": "HEAT = 900\nHOURS = 6\n\n\ndef fire(pots):\n    return pots * HOURS\n" };
const hotter = { "kiln.py": files["kiln.py"].replace("900", "950") };
const diffTo = (line) =>
  `diff --git a/kiln.py b/kiln.py\n--- a/kiln.py\n+++ b/kiln.py\n@@ -1,3 +1,3 @@\n-HEAT = 900\n+${line}\n HOURS = 6\n \n`;
const DIFF = diffTo("HEAT = 950");
const LONGER =
  "--- a/kiln.py\n+++ b/kiln.py\n@@ -5,2 +5,2 @@\n def fire(pots):\n-    return pots * HOURS\n+    return pots\n";
const FINAL = `kiln.py\n${fenced("python", block("HEAT = 900\n", "HEAT = 950\n"))}`;
const DRAFT = `kiln.py\n${fenced("python", block("HOURS = 6\n", "HOURS = 60\n"))}`;
const crlf = (text) => text.replaceAll("\n", "\r\n");

describe("mail", () => {
  const mail = (subject, body, headers = "") =>
    `From ${"1".repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: A <a@example.org>\nDate: Tue, 3 Mar 2026 09:14:00 +0000\nSubject: ${subject}\n${headers}\n${body}`;
  const body = (diff) => `Why.\n---\n${diff}-- \n2.43.0\n\n`;
  const base64 = (text, encoding) => `${Buffer.from(text, encoding).toString("base64").replace(/.{76}/g, "$&\n")}\n`;
  const encoded = (encoding, type = "text/plain; charset=UTF-8") =>
    `MIME-Version: 1.0\nContent-Type: ${type}\nContent-Transfer-Encoding: ${encoding}\n`;
  const quoted = (text) => text.replaceAll("=", "=3D").replace(/ $/gm, "=20");
  const parts = (...each) => `${each.map((part) => `--XX\n${part}\n`).join("")}--XX--\n`;
  const multipart = (kind) => `MIME-Version: 1.0\nContent-Type: multipart/${kind};\n boundary="XX"\n`;
  const ASCII = mail("[PATCH] kiln", base64(body(DIFF)), encoded("base64"));
  const stuffed = (text) => text.replace(/^ /gm, "  ");

  test.each([
    ["in base64 with CRLF inside", mail("[PATCH] kiln", base64(crlf(body(DIFF))), encoded("BASE64"))],
    ["saved with CRLF", crlf(ASCII)],
    ["without a mailbox's first line", ASCII.replace(/.*\n/, "Return-Path: <a@example.org>\n")],
    ["with headers in lower case", ASCII.replace(/^Content-[\w-]+/gm, (name) => name.toLowerCase())],
    ["with no Content-Type", mail("[PATCH] kiln", quoted(body(DIFF)), "Content-Transfer-Encoding: quoted-printable\n")],
    [
      "with a soft break",
      mail("[PATCH] kiln", quoted(body(DIFF)).replace("+HEAT", "+HE=\nAT"), encoded("quoted-printable")),
    ],
    ["flowed", mail("kiln", stuffed(body(DIFF)), encoded("7bit", 'text/plain; format="Flowed"; delsp=no'))],
    [
      "flowed and quoted",
      mail("kiln", quoted(stuffed(body(DIFF))), encoded("quoted-printable", "text/plain; format=flowed")),
    ],
    [
      "attached",
      mail(
        "kiln",
        parts("Content-Type: text/plain\n\nSee this.", `${encoded("base64", "text/x-patch")}\n${base64(DIFF)}`),
        multipart("mixed"),
      ),
    ],
    [
      "attached as bytes",
      mail(
        "kiln",
        parts("\nSee this.", `${encoded("base64", "application/octet-stream")}\n${base64(DIFF)}`),
        multipart("mixed"),
      ),
    ],
    [
      "beside its HTML",
      mail(
        "kiln",
        parts(`Content-Type: text/plain\n\n${DIFF}`, `Content-Type: text/html\n\n<pre>${DIFF}</pre>`),
        multipart("alternative"),
      ),
    ],
    [
      "as the third version",
      ["", " v2", " v3"].map((v) => mail(`[PATCH${v}] kiln`, body(v === " v3" ? DIFF : LONGER))).join(""),
    ],
    [
      "as a later version that comes first",
      mail("[RFC PATCH V2] kiln", body(DIFF)) + mail("[RFC PATCH] kiln", body(LONGER)),
    ],
    ["under a cover letter", mail("[PATCH 0/1] all", "Words.\n\n") + mail("[PATCH 1/1] kiln", body(DIFF))],
    [
      "under a message that shows another diff",
      mail("[PATCH] kiln", `Not for merging:\n\n${LONGER}\nSo.\n---\n${DIFF}`),
    ],
    [
      "under a message that fences another",
      mail("[PATCH] kiln", `Debugged by:\n\n${fenced("diff", LONGER)}\n---\n kiln.py | 2 +-\n\n${DIFF}`),
    ],
    [
      "in a log whose message shows another",
      `commit ${"a".repeat(40)}\nAuthor: A <a@example.org>\n\n    Tried:\n\n${LONGER.replace(/^(?=.)/gm, "    ")}\n${DIFF}`,
    ],
    ["quoted", `On Tuesday A wrote:\n${DIFF.replace(/^(?=.)/gm, "> ")}`],
    ["quoted twice", DIFF.replace(/^(?=.)/gm, ">> ")],
  ])("lands a patch %s", async (_, patch) => {
    expect(await outcome(files, patch)).toEqual(hotter);
  });

  test("joins a flowed line", async () => {
    const words = "HEAT = 950  # the glaze runs when the kiln is any hotter than this, so take ";
    const patch = mail("kiln", stuffed(body(diffTo(`${words}\ncare`))), encoded("7bit", "text/plain; format=flowed"));
    expect((await outcome(files, patch))["kiln.py"]).toContain(`${words}care\n`);
  });

  test("decodes another character set", async () => {
    const patch = mail(
      "kiln",
      quoted(body(diffTo("HEAT = 950  # °C"))).replace("°", "=B0"),
      encoded("quoted-printable", "text/plain; charset=ISO-8859-1"),
    );
    expect((await outcome(files, patch))["kiln.py"]).toContain("# °C\n");
  });

  test.each([
    ["a series without its middle", mail("[PATCH 1/3] a", body(DIFF)) + mail("[PATCH 3/3] c", body(LONGER))],
    ["a series without its end", mail("[PATCH v2 01/03] a", body(DIFF)) + mail("[PATCH v2 02/03] b", body(LONGER))],
    ["a cover letter and one part of two", mail("[PATCH 0/2] all", "Words.\n\n") + mail("[PATCH 2/2] b", body(DIFF))],
    ["base64 that is cut off", ASCII.slice(0, -90)],
    [
      "a wrapped line amid a hunk",
      mail("[PATCH] kiln", body(diffTo("HEAT = 950  # the glaze runs when the kiln is any hotter than\nthis"))),
    ],
  ])("refuses %s", async (_, patch) => {
    expect(await outcome(files, patch)).toEqual(REFUSED);
  });
});

describe("reasoning", () => {
  test.each([
    ["<think>", "</think>"],
    ["<thinking>", "</thinking>"],
    ["<reasoning>", "</reasoning>"],
    ["<analysis>", "</analysis>"],
    ["<scratch_pad>", "</scratch_pad>"],
    ["◁think▷", "◁/think▷"],
    ["[THINK]", "[/THINK]"],
    ["<details>\n<summary>Thinking</summary>\n", "</details>"],
    ["", "</think>"],
    ["", "</thinking>"],
    ["", "Not the hours, then</think>"],
    ["Let me see. <think>", "Done.</think>The answer:"],
  ])("leaves out a draft between %j and %j", async (opening, closing) => {
    expect(await outcome(files, `${opening}\nPerhaps:\n\n${DRAFT}\nThat is too long.\n${closing}\n\n${FINAL}`)).toEqual(
      hotter,
    );
    expect(await outcome(files, crlf(`${opening}\n${LONGER}${closing}\n${DIFF}`))).toEqual(hotter);
  });

  test.each([
    ["that never ends", `<think>\n${DRAFT}`],
    ["with no answer", `<think>\n${DRAFT}</think>\nNothing needs to change.\n`],
  ])("refuses reasoning %s", async (_, patch) => {
    expect(await outcome(files, patch)).toEqual(REFUSED);
  });

  test("keeps an edit before words about the tag, and a tag in a file", async () => {
    expect(await outcome(files, `${FINAL}\nIt also strips \`</think>\`, and the </think> tag.\n`)).toEqual(hotter);
    const made = `${FINAL}\nprompt.txt\n${fenced("text", "Reason, then write\n</think>\nand answer.\n")}`;
    expect(await outcome(files, made)).toEqual({
      ...hotter,
      "prompt.txt": "Reason, then write\n</think>\nand answer.\n",
    });
  });

  test.each([
    "That is wrong, so disregard it. The final patch:",
    "Wait, that changes the wrong thing. Here is the corrected version:",
    "Sorry, ignore the diff above. Use this one:",
    "On reflection that was a mistake. Apply this instead:",
    "Scratch that.",
    "Actually, don't apply that one. The real fix is:",
  ])("never lands a draft before %j", async (words) => {
    for (const draft of [diffTo("HEAT = 1200"), LONGER])
      expect([hotter, REFUSED]).toContainEqual(
        await outcome(files, `${fenced("diff", draft)}\n${words}\n\n${fenced("diff", DIFF)}`),
      );
  });

  test("never lands a draft that is called one", async () => {
    const reply = `A first attempt, which turned out not to work:\n\n${DRAFT}\nThe patch to apply:\n\n${FINAL}`;
    expect([hotter, REFUSED]).toContainEqual(await outcome(files, reply));
  });
});

test.each([
  ["git's", "1", "36", "31", "32", ""],
  ["colordiff's", "1;37", "1;35", "1;31", "1;34", "0;0"],
  ["256", "38;5;11", "38;5;14", "38;2;255;0;0", "38;5;2", "0"],
])("takes off %s colours", async (_, head, range, removed, added, reset) => {
  const colourOf = (line) =>
    /^(diff|---|\+\+\+)/.test(line) ? head : { "@": range, "-": removed, "+": added }[line[0]];
  const coloured = DIFF.replace(
    /.+/g,
    (line) => `${colourOf(line) ? `\x1b[${colourOf(line)}m` : ""}${line}\x1b[${reset}m`,
  );
  expect(await outcome(files, coloured)).toEqual(hotter);
  expect(await outcome(files, crlf(`$ git diff\n${coloured}`))).toEqual(hotter);
});
