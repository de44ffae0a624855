import { expect, test, vi } from "vitest";
import { makeTree, writeUserSettings } from "../../../../test/support/files.js";
import { loadSettings } from "../src/index.js";

const load = (toml, options = {}) => loadSettings(makeTree({ "scriptor.toml": toml }), options);

test("a program's settings come first, then the environment's, the project's and the user's", async ({
  onTestFinished,
}) => {
  writeUserSettings('[test]\ncommand = "user"\ntimeout = 1\nretries = 1\njunit = "user.xml"\n');
  vi.stubEnv("SCRIPTOR_TEST_TIMEOUT", "3").stubEnv("SCRIPTOR_TEST_COMMAND", "variable");
  onTestFinished(() => void vi.unstubAllEnvs());
  const over = { test: { command: "program", retries: undefined } };
  expect((await load("[test]\ntimeout = 2\nretries = 2\n", { over })).test).toMatchObject({
    command: "program",
    timeout: 3,
    retries: 2,
    junit: "user.xml",
  });
});

test.each([
  ["a BOM and CRLF", Buffer.from("\ufeff[test]\r\nretries = 2\r\n")],
  ["UTF-16", Buffer.from("\ufeff[test]\nretries = 2\n", "utf16le")],
  ["Latin-1 in a comment", Buffer.from("# café\n[test]\nretries = 2\n", "latin1")],
])("a file with %s is read", async (_, bytes) => {
  expect((await load(bytes)).test.retries).toBe(2);
});

test.each([
  ["[test]\ncomand = 'x'", "unknown key test.comand"],
  ["[test]\ntimeout = '5'", "test.timeout must be a number"],
  ["\n[test", "line 2"],
  ["inbox = '/tmp'", "inbox belongs in the user's config.toml"],
  ["version = 2", "needs a newer Scriptor"],
])("%j is refused", async (toml, words) => {
  await expect(load(toml)).rejects.toMatchObject({
    name: "SettingsError",
    code: "bad-settings",
    message: expect.stringContaining(words),
  });
});
