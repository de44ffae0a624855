import { readPatch } from "@scriptor/patch-format";
import { expect, test } from "vitest";
import { planPatch } from "../src/index.js";

const REST = `${"x".repeat(999)}\n`.repeat(9000);
const diff = (line, added) =>
  `--- a/a.py\n+++ b/a.py\n@@ -${line},5 +${line},3 @@\n a()\n-b()\n-c()\n-d()\n+${added}\n e()\n`;

async function plan(start, patch) {
  const entry = { content: Buffer.from(start + REST), mode: 0o100644 };
  const planned = await planPatch(readPatch(patch), (path) => (path === "a.py" ? entry : null));
  if (!planned.ok) return planned.reason;
  return [planned.files[0].method, planned.changes[0]?.after.content.toString().replace(REST, "")];
}

test("a large file is planned as a small one is", async () => {
  const [old, fresh] = ["a()\nb()\nc()\nd()\ne()\n", "a()\nz()\ne()\n"];
  expect(await plan(old, diff(1, "z()"))).toEqual(["exact", fresh]);
  expect(await plan(old, diff(9, "z()"))).toEqual(["offset", fresh]);
  expect(await plan(fresh, diff(1, "z()"))).toEqual(["already", undefined]);
  expect(await plan(old, diff(1, "# ... rest of the code unchanged ..."))).toBe("placeholder");
});
