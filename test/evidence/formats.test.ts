import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toHtml } from "../../packages/tools/tome/src/formats/html.js";
import { gatherStory, renderStory } from "../../packages/tools/tome/src/index.js";
import { narrate } from "../../packages/tools/tome/src/outline/narrative.js";
import { scriptor } from "../support/commands.js";
import { pathWith } from "../support/confine.js";
import { create, inbox, makeTree, read } from "../support/files.js";
import { testWith } from "../support/tools.js";
import { land, makeHistory } from "./landing.js";

const MARKUP = ["<script>alert(1)</script>", "![logo](logo.png)", "[site](site.html)", "\\input{notes}", "$x$ *y* a|b"];
const CODE = "```` </code></pre><b>bold</b> \\end{verbatim}";

const output = (file, args, input = undefined) =>
  execFileSync(file, args, { input, encoding: "utf8", maxBuffer: 2 ** 26 });

/** Every element that pandoc finds in a document, by its type. */
function elementsOf(args, input = undefined) {
  const elements = {};
  JSON.parse(output("pandoc", [...args, "--to=json"], input), (_, node) => {
    if (node?.t) elements[node.t] = [...(elements[node.t] ?? []), node.c];
    return node;
  });
  return elements;
}

/** The links and their targets in a Word file. Pandoc's reader would rename the targets. */
function bookmarksOf(file) {
  const folder = makeTree();
  output("python3", ["-m", "zipfile", "-e", file, folder]);
  const xml = read(folder, "word/document.xml");
  return [/w:anchor="(.*?)"/g, /<w:bookmarkStart [^>]*w:name="(.*?)"/g].map((pattern) =>
    [...xml.matchAll(pattern)].map(([, name]) => name),
  );
}

function expectOnlyOurMarkup(elements) {
  const foreign = [
    "RawInline",
    "RawBlock",
    "Image",
    "Math",
    "Emph",
    "Note",
    "Cite",
    "Strikeout",
    "OrderedList",
    "HorizontalRule",
  ];
  expect(foreign.filter((type) => type in elements)).toEqual([]);
  expect(elements.Link.map((link) => link[2][0]).filter((address) => !address.startsWith("#"))).toEqual([]);
}

async function makeAwkwardHistory() {
  const { root } = await makeHistory();
  const secret = create("keys.txt", 'token = "swordfish"');
  await land(root, create("a|b.txt", CODE) + secret, `Try <i>markup</i> on swordfish\n\n${MARKUP.join("\n")}`);
  return root;
}

function expectWholeStory(text) {
  const parts = [
    "Raise the limit",
    "limit 30",
    "The tests passed.",
    "Wait for ever",
    "a limit must be a number",
    "a|b.txt",
  ];
  expect([...parts, ...MARKUP, CODE].filter((part) => !text.includes(part))).toEqual([]);
  expect(text).not.toContain("swordfish");
}

for (const [extension, reader] of Object.entries({ md: "gfm", html: "html", docx: "docx" })) {
  testWith("pandoc", "python3")(
    `headings, tables, code and links survive in .${extension}, and text stays text`,
    async () => {
      const file = join(makeTree(), "new", `tome.${extension}`);
      expect((await scriptor(["tome", "-o", file], { cwd: await makeAwkwardHistory() })).code).toBe(0);
      const args = [`--from=${reader}`, file];
      const elements = elementsOf(args);
      expectOnlyOurMarkup(elements);
      expectWholeStory(output("pandoc", [...args, "--to=plain", "--wrap=none"]));
      expect([elements.Table.length, elements.CodeBlock.length]).toEqual([2, 6]);
      const [links, anchors] =
        extension === "docx"
          ? bookmarksOf(file)
          : [elements.Link.map((link) => link[2][0].slice(1)), elements.Header.map((header) => header[1][0])];
      expect([links.length, links.filter((link) => !anchors.includes(link))]).toEqual([
        extension === "html" ? 7 : 3,
        [],
      ]);
    },
  );
}

testWith(
  "pandoc",
  "weasyprint",
  "pdftotext",
)("the PDF holds the whole story, with links that stay inside it", async () => {
  const file = join(makeTree(), "tome.pdf");
  expect((await scriptor(["tome", "-o", file], { cwd: await makeAwkwardHistory() })).code).toBe(0);
  expectWholeStory(output("pdftotext", ["-layout", file, "-"]));
  expect(output("pdfinfo", ["-dests", file])).toContain('"change-1-raise-the-limit"');
  expect(output("pdfinfo", ["-url", file]).trim().split("\n")).toHaveLength(1);
});

testWith("pandoc")("what a TeX engine gets has no command from a patch", async () => {
  await makeAwkwardHistory();
  const html = await toHtml(narrate(await gatherStory({ inbox: inbox() })), "pandoc");
  const tex = output("pandoc", ["--from=html", "--to=latex"], html);
  expect(tex).toContain("Wait for ever");
  expect(tex).not.toMatch(/\\input|\\(begin|end)\{verbatim|includegraphics/);
});

testWith("pandoc")("no mix of signs in a message or a name becomes markup", async () => {
  await makeHistory();
  const story = await gatherStory({ inbox: inbox() });
  const pieces = [
    ..."\\`*_[]()<>!#|~^$&:@{}=+-. \n\t",
    "```",
    "a",
    "1",
    "<b>",
    "{=html}",
    "http://a.b",
    "www.a.b",
    "a@b.c",
    "&lt;",
  ];
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...pieces), minLength: 4, maxLength: 16 }), {
    numRuns: 120,
    seed: 1,
  });
  const [model] = story.changes;
  const changes = texts.map((text) => ({
    ...model,
    message: `x\n\n${text}\n${text}`,
    attempts: [],
    files: [{ ...model.files[0], path: text }],
  }));
  const markdown = await renderStory({ ...story, changes });
  for (const reader of ["gfm", "markdown"]) {
    const elements = elementsOf([`--from=${reader}`], markdown);
    expectOnlyOurMarkup(elements);
    expect([elements.CodeBlock.length, elements.Header.length]).toEqual([texts.length, 2 + 4 * texts.length]);
  }
});

test("the page stands alone, and its diffs are highlighted", async () => {
  const { root } = await makeHistory();
  await land(root, create("a.js", 'return "<x>";'));
  await scriptor(["tome", "-o", "tome.HTML"], { cwd: root });
  const page = read(root, "tome.HTML");
  expect(page).not.toMatch(/<script|<link|src=|url\(|href="[^#]/);
  expect(page).toMatch(/class="line added".*<span class="hljs-keyword">return<\/span>.*&lt;x&gt;/);
});

for (const [name, tools, message] of [
  ["tome.docx", [], "Word needs pandoc, which is not installed"],
  ["tome.pdf", [], "PDF needs pandoc, which is not installed"],
  ["tome.pdf", ["pandoc"], "pandoc needs a PDF engine, and none is installed"],
]) {
  testWith(...tools)(`without its tools: ${message}`, async () => {
    const { root } = await makeHistory();
    const { code, stderr } = await scriptor(["tome", "-o", name], { cwd: root, env: { PATH: pathWith(...tools) } });
    expect(stderr).toContain(message);
    expect([code, existsSync(join(root, name))]).toEqual([3, false]);
  });
}
