import { join } from "node:path";
import { expect, test } from "vitest";
import { ScriptorError } from "../../packages/support/errors/src/index.js";
import { InceptionError } from "../../packages/tools/inceptor/src/index.js";
import { gatherStory, TomeError } from "../../packages/tools/tome/src/index.js";
import { freePort, scriptor } from "../support/commands.js";
import { create, inbox, makeTree } from "../support/files.js";

test("each error has a hint, and with --json its code", async () => {
  const cwd = makeTree({ "a.patch": create("a", "a"), file: "", "broken/scriptor.toml": "colour = 1" });
  const closed = `127.0.0.1:${await freePort()}`;
  const cases = [
    [["aply"], "bad-usage", 2],
    [["apply", "--what"], "bad-usage", 2],
    [["apply", "missing.patch"], "ENOENT", 2],
    [["apply", "a.patch", "--root", "broken"], "bad-settings", 2],
    [["apply", "a.patch", "--inbox", "file/inbox"], "ENOTDIR", 3],
    [["show", "nothing"], "unknown-id", 2],
    [["inceptor", "."], "bad-new-project", 2],
    [["tome", "-o", "a.txt"], "bad-tome", 2],
    [["speculator", "--once", "--redis", `redis://${closed}`], "unreachable", 3],
    [["submit", "a.patch", "--project", "atlas", "--inbox", `http://${closed}`], "unreachable", 3],
  ];
  for (const [args, code, exit] of cases) {
    const result = await scriptor([...args, "--json"], { cwd, env: { SCRIPTOR_TOKEN: "secret" } });
    const { error } = result.json();
    expect([error.code, result.code], args.join(" ")).toEqual([code, exit]);
    expect(result.stderr).toContain(`${error.message}\n  ${error.hint}\n`);
  }
});

test("a library throws a ScriptorError, which keeps a system error's code and a released class's name", async () => {
  await expect(gatherStory({ inbox: inbox(), root: join(makeTree(), "none") })).rejects.toMatchObject({
    name: "ScriptorError",
    code: "ENOENT",
    cause: { syscall: expect.any(String) },
  });
  for (const type of [TomeError, InceptionError]) {
    expect(new type("why")).toBeInstanceOf(ScriptorError);
    expect(new type("why")).toMatchObject({ name: type.name, message: "why" });
  }
});
