import { expect, test } from "vitest";
import { apply, compara } from "../support/commands.js";
import { makeTree, read } from "../support/files.js";

const FILE = "def fill(n):\n    level = n\n    return level\n\n\ndef drain(n):\n    left = -n\n    return left\n";
const SNIPPET = "# ... existing code ...\n\ndef drain(n):\n    left = 0\n    return left\n";

test("elided code from compara is rejected, and the message names apply, which fills its gaps", async () => {
  const root = makeTree({ "pump.py": FILE, "snippet.py": SNIPPET });
  const { stdout } = await compara(["pump.py", "snippet.py", "--stdout"], { cwd: root });
  expect(await apply(root, stdout, "--no-format", "--no-test")).toMatchObject({
    reason: "placeholder",
    message: expect.stringContaining("scriptor apply"),
  });
  await apply(root, `pump.py\n~~~python\n${SNIPPET}~~~\n`, "--no-format", "--no-test");
  expect(read(root, "pump.py")).toBe(FILE.replace("-n", "0"));
});
