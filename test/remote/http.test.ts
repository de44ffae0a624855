import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { wrapPatch } from "../../packages/stages/patch-format/src/index.js";
import { compara, freePort, scriptor, start, startSpeculator, until } from "../support/commands.js";
import { create, makeTree, read, swap, testedBy } from "../support/files.js";
import { keptPath, kill, listAtlas, patchesIn, startListening, submit, TOKEN } from "./support.js";

const authorization = `Bearer ${TOKEN}`;
const post = (url, body, headers = {}) =>
  fetch(`${url}/v1/projects/atlas/patches`, { method: "POST", body, headers: { authorization, ...headers } });
const verdictAt = async (url, response) =>
  (await fetch(`${url}${response.headers.get("location")}?wait=60`, { headers: { authorization } })).json();

test("compara and submit get their verdicts and exit codes, and the tests do not see the token", async () => {
  const root = listAtlas({
    "a.txt": "one\n",
    "scriptor.toml": testedBy("! grep bad a.txt && ! printenv SCRIPTOR_TOKEN"),
  });
  const daemon = await startListening();
  expect(daemon.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const good = await compara(["a.txt", "-", "--project", "atlas", "--wait", "--json", "-m", "Zähle"], {
    cwd: makeTree({ "a.txt": "one\n" }),
    input: "two\n",
    env: { SCRIPTOR_INBOX: daemon.url, SCRIPTOR_TOKEN: TOKEN },
  });
  expect(good.json()).toMatchObject({ status: "applied", tests: "passed", via: "http", description: "Zähle" });
  const bad = await submit(daemon.url, swap("a.txt", "two", "bad"), ["--wait", "-m", "Spoil"]);
  expect([good.code, bad.code, read(root, "a.txt")]).toEqual([0, 1, "two\n"]);
  expect(bad.json()).toMatchObject({ reason: "tests-failed", description: "Spoil" });
  expect((await kill(daemon, "SIGTERM")).code).toBe(143);
});

test("a body chooses neither its root nor its rights, but may ask for --force", async () => {
  const code = "a = 1\nb = 2\nc = 3\nd = 4\n";
  const root = listAtlas({ "a.txt": "one\n", "m.py": code, "scriptor.toml": testedBy("! grep bad a.txt") });
  const other = makeTree({ "a.txt": "one\n" });
  const { url } = await startListening();
  const land = async (body) => verdictAt(url, await post(url, body));
  const wrap = (patch) =>
    wrapPatch(patch, { target: other }, { remote: false, test: false, via: "apply", undoes: "x" });

  const untested = await land(wrap(swap("a.txt", "one", "bad")));
  expect(untested).toMatchObject({ reason: "tests-failed", root, via: "http" });
  expect(await land(wrap(swap("scriptor.toml", "[test]", "[git]")))).toMatchObject({ reason: "forbidden" });
  expect(await land(`--- target: ${other}/a.txt\n${swap("a.txt", "one", "two")}`)).toMatchObject({ root });
  expect(read(other, "a.txt")).toBe("one\n");

  const lazy =
    "--- a/m.py\n+++ b/m.py\n@@ -1,4 +1,2 @@\n a = 1\n-b = 2\n-c = 3\n-d = 4\n+# ... rest of the code unchanged\n";
  expect((await land(lazy)).reason).toBe("placeholder");
  expect((await submit(url, lazy, ["--wait", "--force"])).json().status).toBe("applied");
});

test("an Idempotency-Key and a waiting sender outlive the speculator", async () => {
  const root = listAtlas(undefined, "[queue]\napprove = true\n");
  const port = await freePort();
  const first = await startListening([], port);
  const [{ url }, patch, key] = [first, create("b.txt", "b"), { "idempotency-key": "k1" }];
  const { id } = await (await post(url, patch, key)).json();
  const waiting = submit(url, swap("a.txt", "one", "two"), ["--wait"]);
  const [, held] = await first.verdictsAfter(2);
  await kill(first);

  await startListening([], port);
  const [same, another] = [await post(url, patch, key), await post(url, `${patch}\n`, key)];
  expect([same.status, (await same.json()).id, another.status]).toEqual([202, id, 422]);
  await scriptor(["approve", held.id]);
  expect((await waiting).json()).toMatchObject({ id: held.id, status: "applied" });
  expect([patchesIn("held").length, existsSync(join(root, "b.txt"))]).toEqual([1, false]);
});

test("a sender that is turned away is told why, and keeps its patch", async () => {
  listAtlas(undefined, "[limits]\npatch_mib = 1\n");
  const [{ url }, patch] = [await startListening(), swap("a.txt", "one", "two")];
  const roomy = { XDG_CONFIG_HOME: makeTree() };
  const outcomes = await Promise.all([
    submit(`http://127.0.0.1:${await freePort()}`, patch),
    submit(url, patch, [], { SCRIPTOR_TOKEN: "wrong" }),
    submit(url, patch, [], { SCRIPTOR_TOKEN: "" }),
    submit(url, patch, ["--project", "globe"]),
    submit(url.replace("//", "//me:hunter2@"), patch),
    submit(url, patch + "x".repeat(20e6), [], roomy),
  ]);
  expect(outcomes.map(({ code, stdout, stderr }) => `${code} ${stdout}${stderr}`)).toEqual(
    [
      /^3 .*ECONNREFUSED/,
      /^3 .*token is wrong/,
      /^2 .*SCRIPTOR_TOKEN/,
      /^2 .*"globe"/s,
      /^2 (?!.*hunter2)/,
      /^1 .*too-large/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  for (const { stderr } of outcomes) expect(read(keptPath(stderr)).includes(patch)).toBe(true);
  const nameless = await scriptor(["submit", "-", "--inbox", url], { input: patch });
  expect([nameless.code, nameless.stderr]).toEqual([2, expect.stringContaining("--project")]);
});

test("the speculator does not listen without a token, or on a port that is taken", async () => {
  const { url } = await startListening();
  const run = async (token, ...args) =>
    (await start("speculator", [...args, "--inbox", makeTree()], { env: { SCRIPTOR_TOKEN: token } }).done).code;
  const codes = [run("", "--listen", "0"), run(TOKEN, "--listen", "x"), run(TOKEN, "--listen", "0", "--once")];
  expect(await Promise.all([...codes, run(TOKEN, "--listen", new URL(url).port)])).toEqual([2, 2, 2, 3]);
});

test("those who use only a folder load neither BullMQ nor the HTTP framework", async () => {
  const spy = `const fs = require("fs"), { readFileSync } = fs;
  fs.readFileSync = (...args) => {
    const code = readFileSync(...args), mark = /moveStalledJobsToWait|FST_ERR_/.exec(code);
    if (mark && !String(args[0]).endsWith("spy.cjs")) fs.writeSync(2, "loaded: " + mark + "\\n");
    return code;
  };`;
  const env = { NODE_OPTIONS: `--require ${makeTree({ "spy.cjs": spy })}/spy.cjs`, SCRIPTOR_TOKEN: TOKEN };
  const [cwd, loadedBy] = [listAtlas(), ({ stderr }) => /loaded: (.*)/.exec(stderr)?.[1] ?? "neither"];
  const plain = await startSpeculator([], { env });
  const local = await compara(["a.txt", "-", "--wait"], { cwd, input: "two\n", env });
  expect([local, await kill(plain, "SIGTERM")].map(loadedBy)).toEqual(["neither", "neither"]);

  const listening = await startSpeculator(["--listen", "0"], { env });
  const [, url] = await until(() => /listening on (\S+)/.exec(listening.stderr));
  const remote = await submit(url, swap("a.txt", "two", "three"), [], env);
  expect([remote, await kill(listening, "SIGTERM")].map(loadedBy)).toEqual(["neither", "FST_ERR_"]);
});
