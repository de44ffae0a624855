import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { apiCompare } from "api-smart-diff";
import { expect, test } from "vitest";
import { listAtlas, startListening, TOKEN } from "../../../../test/remote/support.js";
import { startProgram } from "../../../../test/support/commands.js";
import { makeTree, read, swap, writeFiles } from "../../../../test/support/files.js";
import { runReadmeExample } from "../../../../test/support/readme.js";
import { testWith } from "../../../../test/support/tools.js";
import { DOCUMENT, readDocument, serve } from "./support.js";

const here = (path) => new URL(path, import.meta.url).pathname;
const tool = (name, args, options = {}) => startProgram(here(`../node_modules/.bin/${name}`), args, options).done;
const example = (start, page = "../../../../docs/remote.md") =>
  RegExp(`^\`\`\`\\w+\n(${start}.*?)^\`\`\``, "ms").exec(readFileSync(here(page), "utf8"))[1];

const breakingChanges = (next) =>
  apiCompare(readDocument(here("fixtures/released-openapi.json")), next).diffs.filter(
    ({ type }) => type === "breaking",
  );

test("the committed document is the one that is served (vitest -u rewrites it)", async () => {
  const served = await (await fetch(`${(await serve()).url}/v1/openapi.json`)).json();
  expect(served.openapi).toMatch(/^3\.1\./);
  await expect(`${JSON.stringify(served, null, 2)}\n`).toMatchFileSnapshot(DOCUMENT);
});

test("the document passes the linter's strict rules", async () => {
  const env = { REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };
  const { code, stdout, stderr } = await tool("redocly", ["lint", "--extends", "recommended-strict", DOCUMENT], {
    env,
  });
  expect(code, stdout + stderr).toBe(0);
});

test("nothing in the document breaks a client of the released one", () => {
  expect(breakingChanges(readDocument())).toEqual([]);
});

test.each(
  Object.entries({
    "a route is removed": ({ paths }) => delete paths["/v1/patches/{id}/retry"],
    "a response is removed": ({ paths }) => delete paths["/v1/patches/{id}"].get.responses[200],
    "a parameter is removed": ({ paths }) => paths["/v1/patches"].get.parameters.pop(),
    "a parameter becomes required": ({ paths }) =>
      Object.assign(paths["/v1/patches"].get.parameters[0], { required: true }),
    "a field is removed": ({ components }) => delete components.schemas.Verdict.properties.message,
    "a field becomes optional": ({ components }) => components.schemas.Verdict.required.pop(),
    "a field changes its type": ({ components }) =>
      Object.assign(components.schemas.Verdict.properties.id, { type: "number" }),
  }),
)("it is a breaking change when %s", (_, change) => {
  const next = readDocument();
  change(next);
  expect(breakingChanges(next)).not.toEqual([]);
});

test("it is no breaking change when a field is added", () => {
  const next = readDocument();
  next.components.schemas.Verdict.properties.node = { type: "string" };
  expect(breakingChanges(next)).toEqual([]);
});

testWith("curl")("the manual's curl commands and its generated client land patches", async () => {
  const root = listAtlas();
  const { url } = await startListening();
  const cwd = makeTree({
    "fix.diff": swap("a.txt", "one", "two"),
    "client.mts": example("import . readFileSync", "../README.md"),
  });
  const options = { cwd, env: { SCRIPTOR_INBOX: url, SCRIPTOR_TOKEN: TOKEN, no_proxy: "*" } };
  const curl = await startProgram("sh", ["-ec", example("auth=")], options).done;
  expect(curl.stdout).toContain('"status":"applied"');

  symlinkSync(here("../node_modules"), join(cwd, "node_modules"));
  writeFiles(cwd, { "fix.diff": swap("a.txt", "two", "three") });
  await tool("openapi-typescript", [DOCUMENT, "-o", "scriptor.d.ts"], options);
  const types = ["--typeRoots", here("../../../../node_modules/@types"), "--types", "node", "--skipLibCheck"];
  const compiled = await tool("tsc", ["--strict", "--module", "nodenext", ...types, "client.mts"], options);
  expect([compiled.code, compiled.stdout]).toEqual([0, ""]);
  const client = await startProgram(process.execPath, ["client.mjs"], options).done;
  expect([client.stdout, read(root, "a.txt")]).toEqual([expect.stringMatching(/^applied/), "three\n"]);
});

test("the README's example runs", async () => {
  listAtlas();
  expect((await runReadmeExample("http-inbox")).stdout).toBe("queued atlas\n");
});
