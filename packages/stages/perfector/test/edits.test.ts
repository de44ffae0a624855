import { describe, expect, test } from "vitest";
import { block, fenced, outcome, REFUSED } from "./support.js";

const files = {
  "src/mill.js": "const SACK = 25;\n\nexport function weigh(sacks) {\n  return sacks * SACK;\n}\n",
  "src/cart.js": "export function load(cart) {\n  cart.full = true;\n  return cart;\n}\n",
};
const mill = { "src/mill.js": files["src/mill.js"].replace("25", "50") };
const cart = { "src/cart.js": files["src/cart.js"].replace("true", "false") };
const MILL = block("const SACK = 25;\n", "const SACK = 50;\n");
const FIRST = `src/mill.js\n${fenced("js", MILL)}\n`;
const MILL_DIFF = "--- a/src/mill.js\n+++ b/src/mill.js\n@@ -1,2 +1,2 @@\n-const SACK = 25;\n+const SACK = 50;\n \n";
const [OLD, NEW] = ["  cart.full = true;\n", "  cart.full = false;\n"];
const CART = block(OLD, NEW);
const WHOLE = cart["src/cart.js"];
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const EDIT = { file_path: "src/cart.js", old_string: "full = true", new_string: "full = false" };

describe("a second edit beside a SEARCH/REPLACE block", () => {
  test.each([
    [
      "Cline's markers",
      `<replace_in_file>\n<path>src/cart.js</path>\n<diff>\n------- SEARCH\n${OLD}=======\n${NEW}+++++++ REPLACE\n</diff>\n</replace_in_file>\n`,
    ],
    ["long markers", `src/cart.js\n<<<<<<<<< SEARCH\n${OLD}=========\n${NEW}>>>>>>>>> REPLACE\n`],
    ["markers with spaces after", `src/cart.js\n<<<<<<< SEARCH  \n${OLD}======= \n${NEW}>>>>>>> REPLACE \n`],
    [
      "a wrong line hint",
      `<apply_diff>\n<path>src/cart.js</path>\n<diff>\n${block(`:start_line:40\n-------\n${OLD}`, NEW)}</diff>\n</apply_diff>\n`,
    ],
    ["a hint with no rule", `src/cart.js\n${block(`:start_line: 2\n${OLD}`, NEW)}`],
    [
      "CDATA on one line",
      `<apply_diff><args><file><path>src/cart.js</path><diff><content><![CDATA[${CART.trimEnd()}]]></content></diff></file></args></apply_diff>\n`,
    ],
    [
      "write_to_file with a count",
      `<write_to_file>\n<path>src/cart.js</path>\n<content>\n${WHOLE}</content>\n<line_count>4</line_count>\n</write_to_file>\n`,
    ],
    [
      "write_to_file in a fence",
      fenced("xml", `<write_to_file>\n<path>src/cart.js</path>\n<content>\n${WHOLE}</content>\n</write_to_file>\n`),
    ],
    [
      "write_to_file after words",
      `Then: <write_to_file>\n<path>src/cart.js</path>\n<content>\n${WHOLE}</content>\n</write_to_file>\n`,
    ],
    ["a bare call", fenced("json", json(EDIT))],
    ["a call on one line", `${JSON.stringify({ name: "Edit", input: EDIT })}\n`],
    [
      "a call with its arguments as a string",
      json({ tool_calls: [{ type: "function", function: { name: "edit", arguments: JSON.stringify(EDIT) } }] }),
    ],
    [
      "a call in tags",
      `<tool_call>\n${JSON.stringify({ name: "edit_file", arguments: { path: "src/cart.js", edits: [{ oldText: OLD, newText: NEW }] } })}\n</tool_call>\n`,
    ],
    ["a whole write", fenced("", json({ name: "write_file", arguments: { path: "src/cart.js", content: WHOLE } }))],
    ["a whole file", `And \`src/cart.js\` becomes:\n\n${fenced("js", WHOLE)}`],
    ["a whole file under its name in a comment", fenced("js", `// src/cart.js\n${WHOLE}`)],
    ["a diff", fenced("diff", `--- a/src/cart.js\n+++ b/src/cart.js\n@@ ... @@\n-${OLD}+${NEW}`)],
    ["a diff without a header", `In src/cart.js:\n${fenced("diff", `-${OLD}+${NEW}`)}`],
    ["a pair", `In \`src/cart.js\`, change\n${fenced("js", OLD)}to\n${fenced("js", NEW)}`],
    ["a name without its folder", `**cart.js**\n${fenced("js", CART)}`],
    ["a name with backslashes", `src\\cart.js\n${fenced("js", CART)}`],
    ["a name in the fence", fenced("javascript", `src/cart.js\n${CART}`)],
    ["a name over a tag", `src/cart.js\n<code>javascript\n${CART}</code>\n`],
    ["a name in a comment", fenced("js", `// src/cart.js\n${CART}`)],
    ["a stray divider", `src/cart.js\n${block(OLD, `${NEW}=======\n`)}`],
    ["a fence around its new lines", `src/cart.js\n${block(OLD, fenced("js", NEW))}`],
    ["lines that a terminal padded", `src/cart.js\n${CART.replaceAll("\n", "   \n")}`],
    [
      "a patch in a shell tool's call",
      json({
        name: "shell",
        arguments: {
          command: ["apply_patch", `*** Begin Patch\n*** Update File: src/cart.js\n-${OLD}+${NEW}*** End Patch`],
        },
      }),
    ],
    ["a stray tag", `src/cart.js\n${block(OLD, `${NEW}</diff>\n`)}`],
    ["a diff for new lines", `src/cart.js\n${block(`${OLD}  return cart;\n`, `-${OLD}+${NEW}   return cart;\n`)}`],
  ])("lands as %s", async (_, second) => {
    expect(await outcome(files, FIRST + second)).toEqual({ ...mill, ...cart });
    expect(await outcome(files, `${second}\n${FIRST}`.replaceAll("\n", "\r\n"))).toEqual({ ...mill, ...cart });
  });

  test.each([
    ["added marks on new lines", `src/cart.js\n${block(OLD, `+${NEW}`)}`],
    ["an editor's create", json({ command: "create", path: "src/cart.js", file_text: WHOLE })],
    ["markers in lower case", `src/cart.js\n<<<<<<< search\n${OLD}=======\n${NEW}>>>>>>> replace\n`],
    ["a conflict's markers", `src/cart.js\n${fenced("js", `<<<<<<< HEAD\n${OLD}=======\n${NEW}>>>>>>> updated\n`)}`],
    ["two-sign markers", `src/cart.js\n<< SEARCH\n${OLD}==\n${NEW}>> REPLACE\n`],
    ["words for markers", `src/cart.js\nFIND:\n${OLD}REPLACE WITH:\n${NEW}`],
    ["labelled fences", `src/cart.js\n\nFind:\n${fenced("js", OLD)}\nReplace:\n${fenced("js", NEW)}`],
    ["old and new in brackets", `src/cart.js\n[OLD]\n${OLD}[NEW]\n${NEW}[END]\n`],
    ["another tool's tags", `<edit path="src/cart.js">\n<old>${OLD}</old>\n<new>${NEW}</new>\n</edit>\n`],
    ["unknown tags", `<modify_file>\n<path>src/cart.js</path>\n<from>${OLD}</from>\n<to>${NEW}</to>\n</modify_file>\n`],
    ["unknown JSON", fenced("json", json({ file: "src/cart.js", search: OLD, replace: NEW }))],
    ["JSON by line numbers", json({ path: "src/cart.js", start_line: 2, end_line: 2, text: NEW })],
    [
      "broken JSON",
      fenced(
        "json",
        json({ name: "Write", input: { file_path: "src/cart.js", content: WHOLE } }).replace(/\}\s*$/, "\n"),
      ),
    ],
    [
      "JSON after words",
      `Then call ${JSON.stringify({ name: "Write", input: { file_path: "src/cart.js", content: WHOLE } })}\n`,
    ],
    ["YAML", fenced("yaml", "tool: edit\npath: src/cart.js\nold_string: full = true\nnew_string: full = false\n")],
    ["a call in Python", fenced("python", 'write_file(path="src/cart.js", content="export const full = false;")\n')],
    ["a shell tool's call", json({ name: "Bash", input: { command: "sed -i s/true/false/ src/cart.js" } })],
    ["a stray marker", `src/cart.js\n${block(OLD, `${NEW}>>>>>>>\n`)}`],
    ["a whole write without its folder", json({ name: "Write", input: { file_path: "cart.js", content: WHOLE } })],
    [
      "a whole write with line numbers",
      json({ name: "Write", input: { file_path: "src/cart.js", content: WHOLE.replace(/^(?=.)/gm, "7 | ") } }),
    ],
    ["a JSON string", json({ role: "assistant", content: `src/cart.js\n${CART}` })],
    ["a whole file under a folder too many", `shop/src/cart.js\n${fenced("js", WHOLE)}`],
    ["sed", `Then run:\n${fenced("bash", "sed -i 's/true/false/' src/cart.js\n")}`],
    ["a here-document", fenced("sh", `cat <<'EOF' > src/cart.js\n${WHOLE}EOF\n`)],
    ["a normal diff", `src/cart.js\n2c2\n< ${OLD}---\n> ${NEW}`],
    ["code with no file", `Also change the loader:\n${fenced("js", WHOLE)}`],
    ["a file in a sentence, without a fence", `Replace src/cart.js with:\n\n${WHOLE}`],
    ["a file under its name, without a fence", `=== src/cart.js ===\n${WHOLE}`],
  ])("is never dropped as %s", async (_, second) => {
    for (const reply of [FIRST + second, `${second}\n${FIRST}`, `${MILL_DIFF}\n${second}`])
      expect([{ ...mill, ...cart }, REFUSED]).toContainEqual(await outcome(files, reply));
  });

  test.each([
    ["a call", `Use it like so:\n${fenced("js", "import { weigh } from './mill.js';\nconsole.log(weigh(2));\n")}`],
    [
      "a call after the file's name",
      `With that, \`src/mill.js\` can be used as follows:\n${fenced("js", "weigh(2); // 100\n")}`,
    ],
    ["a call with no words", fenced("js", "weigh(2);\n")],
    ["a command", `Then rebuild and update the snapshots:\n${fenced("bash", "npm run build\nnpm test -- -u\n")}`],
    ["a command in a bare fence", `Now run:\n${fenced("", "node src/mill.js\n")}`],
    ["an installation", `Add the dependency first:\n${fenced("", "npm install left-pad\n")}`],
    ["output", `The new output:\n${fenced("text", "100 kg\n")}`],
    ["output in a bare fence", `After the change you should see:\n${fenced("", "100 kg\n")}`],
    ["JSON output", `The API now returns:\n${fenced("json", json({ path: "/weigh", kg: 100 }))}`],
    [
      "a traceback",
      `This fixes the error from \`src/mill.js\`:\n${fenced("", "TypeError: sacks is not a number\n    at weigh (src/mill.js:4:3)\n")}`,
    ],
    ["a quotation", `No change is needed in \`src/cart.js\`:\n${fenced("js", files["src/cart.js"])}`],
    ["the result", `\`src/mill.js\` then reads:\n${fenced("js", mill["src/mill.js"])}`],
    ["the old line", `It was:\n${fenced("js", "const SACK = 25;\n")}`],
    ["a list", "Changes:\n- doubled `SACK`\n- nothing else\n\n---\n\n| a | b |\n|---|---|\n"],
    ["a tree", `The layout stays:\n${fenced("", "src/\n├── cart.js\n└── mill.js\n")}`],
  ])("is not %s", async (_, other) => {
    expect(await outcome(files, FIRST + other)).toEqual(mill);
    expect(await outcome(files, `${MILL_DIFF}\n${other}`)).toEqual(mill);
  });
});

describe("a new file's name", () => {
  const BODY = fenced("python", block("", "RATE = 3\n"));
  test.each([
    "lib/toll.py\npython",
    "lib/toll.py\n\nPython",
    "### `lib/toll.py` (new file)",
    "**File: lib/toll.py**",
    "1. Create `lib/toll.py`:",
    "Let's add lib/toll.py for this.",
    "I'll put the rate in a new module, `lib/toll.py`, so it can be shared.",
    "Create lib/toll.py, which src/mill.js will not need:",
    ".\\lib\\toll.py",
    "lib/toll.py\n<source>",
    "b/lib/toll.py",
    "__lib/toll.py__",
    "python:lib/toll.py",
    "文件：lib/toll.py",
    "📄lib/toll.py",
    "lib/toll.py\nHere is the content:",
    "新しいファイル `lib/toll.py` を作成します：",
  ])("is found in %j", async (prose) => {
    expect(await outcome(files, `${prose}\n${BODY}`)).toEqual({ "lib/toll.py": "RATE = 3\n" });
  });

  test.each([
    "python",
    "Here is the new file",
    "Done.",
    "<source>",
    "Node.js",
    "and/or",
    "os.path",
    "e.g.",
    "v1.2",
    "Read/write",
    "Use os.getcwd for this:",
    "TypeScript/JavaScript",
    "example.com",
    "input/output",
    "~/lib/toll.py",
    "lib/*.py",
    ".../toll.py",
    "Create `lib/road toll.py`:",
    "text/x-python",
  ])("is not %j", async (prose) => {
    expect(await outcome(files, `${prose}\n${BODY}`)).toEqual(REFUSED);
    expect(await outcome(files, `${prose}\n${fenced("", "RATE = 3\n")}`)).toEqual(REFUSED);
  });

  test.each([
    "Dockerfile",
    ".gitignore",
    "LICENSE",
    "bin/run",
    "go.sum",
    "Justfile",
    ".env.example",
    "app/[id]/page.tsx",
    "données.csv",
  ])("may be %s", async (name) => {
    expect(await outcome(files, `${name}\n${fenced("", block("", "x\n"))}`)).toEqual({ [name]: "x\n" });
  });
});

describe("what is already there", () => {
  const update = "*** Begin Patch\n*** Update File: src/mill.js\n@@\n-const SACK = 25;\n+const SACK = 50;\n";
  test.each([
    ["*** Begin Patch", `${update}*** Delete File: src/wagon.js\n*** End Patch\n`],
    ["a diff", `${FIRST}--- a/src/wagon.js\n+++ /dev/null\n@@ -1 +0,0 @@\n-export const wagon = 1;\n`],
    ["git's header alone", `${FIRST}diff --git a/cart.js b/cart.js\ndeleted file mode 100644\n`],
  ])("a file that never was is not deleted by %s", async (_, patch) => {
    expect(await outcome(files, patch)).toEqual(REFUSED);
  });
});
