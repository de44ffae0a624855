import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listAtlas, listing, patchesIn, TOKEN } from "../../../../test/remote/support.js";
import { drain, until } from "../../../../test/support/commands.js";
import { create, inbox, makeTree, read, swap, testedBy, writeUserSettings } from "../../../../test/support/files.js";
import { submitPatch } from "../../../core/inbox/src/index.js";
import { makePatch } from "../../../stages/patch-format/src/index.js";
import { serve } from "./support.js";

const PATCH = swap("a.txt", "one", "two");

/** Writes raw bytes to the server. `heard` waits for its answer to match. */
function dial(url, text) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
  let answer = "";
  socket.on("data", (data) => {
    answer += data;
  });
  socket.write(text);
  return {
    socket,
    heard: (pattern) =>
      until(
        () => pattern.test(answer) && answer,
        () => answer,
      ),
  };
}

const head = (...lines) =>
  ["POST /v1/projects/atlas/patches HTTP/1.1", "Host: x", `Authorization: Bearer ${TOKEN}`, ...lines, "", ""].join(
    "\r\n",
  );

test("a patch is on disk, byte for byte and whatever its media type, when it gets its 202", async () => {
  listAtlas();
  const { post } = await serve();
  const bytes = Buffer.from(swap("a.txt", "one", "caf\xe9\r"), "latin1");
  for (const type of [
    "application/json",
    "application/x-www-form-urlencoded",
    "text/plain",
    "text/x-diff",
    undefined,
  ]) {
    const { status, headers, body } = await post(bytes, type && { "content-type": type });
    expect([status, body.status, headers.get("location")]).toEqual([202, "queued", `/v1/patches/${body.id}`]);
    expect(readFileSync(join(inbox(), `${body.id}.patch`)).subarray(-bytes.length)).toEqual(bytes);
  }
  expect(patchesIn()).toHaveLength(5);
});

test("wait gives the verdict so far when time is up or the server closes, and the final one when it comes", async () => {
  listAtlas({ "a.txt": "one\n", "scriptor.toml": testedBy("true") });
  const server = await serve();
  const { id } = (await server.call("POST", "/v1/projects/atlas/patches?message=Why%3F&name=fix.diff", { body: PATCH }))
    .body;
  expect((await server.call("GET", `/v1/patches/${id}?wait=0.05`)).body.status).toBe("queued");
  const waiting = server.call("GET", `/v1/patches/${id}?wait=600`);
  await drain();
  expect((await waiting).body).toMatchObject({
    id: expect.stringMatching(/-fix$/),
    status: "applied",
    description: "Why?",
  });

  const cutShort = server.call("GET", `/v1/patches/${(await server.post(PATCH)).body.id}?wait=600`);
  await server.call("GET", "/healthz");
  await server.call("GET", "/v1/patches");
  await server.close();
  expect((await cutShort).body.status).toBe("queued");
});

test("a key queues once however many use it at a time, and is its project's own", async () => {
  writeUserSettings(listing({ atlas: makeTree(), globe: makeTree() }));
  const [{ post }, key] = [await serve(), { "idempotency-key": "k" }];
  const replies = await Promise.all(
    [...Array(8)].map(() => post(PATCH, key)).concat(post(PATCH, { "idempotency-key": '"k"' })),
  );
  expect([new Set(replies.map(({ body }) => body.id)).size, patchesIn().length]).toEqual([1, 1]);
  expect((await post("other", key)).status).toBe(422);
  rmSync(join(inbox(), patchesIn()[0]));
  expect([(await post(PATCH, key)).status, (await post("other", key, "globe")).status]).toEqual([410, 202]);
});

test("only the document and the health check need no token", async () => {
  listAtlas();
  const { call } = await serve();
  const routes = [
    "GET /v1/patches",
    "GET /v1/patches/x",
    "POST /v1/patches/x/retry",
    "POST /v1/projects/atlas/patches",
  ];
  for (const authorization of ["", TOKEN, "Bearer", `Bearer ${TOKEN}x`, `Basic ${TOKEN}`]) {
    const statusOf = async (route) => (await call(...route.split(" "), { headers: { authorization } })).status;
    const statuses = await Promise.all([...routes, "GET /healthz", "GET /v1/openapi.json"].map(statusOf));
    expect(statuses).toEqual([401, 401, 401, 401, 200, 200]);
  }
});

test("a caller over the rate is told when to come back, and strangers use up only their own", async () => {
  const { call } = await serve({ rateLimit: 2 });
  const ask = (headers = {}) => call("GET", "/v1/patches", { headers });
  for (let i = 0; i < 60; i++) await ask({ authorization: "" });
  const replies = [
    await ask({ authorization: "" }),
    await ask(),
    await ask(),
    await ask(),
    await call("GET", "/healthz"),
  ];
  expect(replies.map(({ status }) => status)).toEqual([429, 200, 200, 429, 200]);
  expect(replies[3].headers.get("retry-after")).toMatch(/^[1-9]\d?$/);
});

test("413 comes before the body, by the project's own limit", async () => {
  listAtlas({ "scriptor.toml": "[limits]\npatch_mib = 1\n" });
  const { url, post } = await serve();
  const over = 2 ** 20 + 1;
  const calls = [
    dial(url, head(`Content-Length: ${over}`)),
    dial(url, head(`Content-Length: ${over}`, "Expect: 100-continue")),
    dial(url, `${head("Transfer-Encoding: chunked")}${over.toString(16)}\r\n${"x".repeat(over)}\r\n`),
  ];
  for (const { heard, socket } of calls) {
    expect(await heard(/\}$/)).toMatch(/^HTTP\/1.1 413 .*problem\+json/s);
    socket.destroy();
  }
  expect([(await post("x".repeat(30 * over))).status, patchesIn()]).toEqual([413, []]);

  const polite = dial(url, head("Content-Length: 1", "Expect: 100-continue"));
  await polite.heard(/100 Continue/);
  polite.socket.write("x");
  await polite.heard(/ 202 /);
  expect((await post("x".repeat(over - 1))).status).toBe(202);
});

test("every error is a problem document, and queues nothing", async () => {
  listAtlas();
  const notices = [];
  const { url, call, post } = await serve({ onNotice: (_, message) => notices.push(message) });
  const queries = ["?limit=0", "?status=lost", "?cursor=x", "/x?wait=soon", "/%E0", "?project=globe", "/..%2Fx", "/x"];
  const replies = await Promise.all([
    ...queries.map((query) => call("GET", `/v1/patches${query}`)),
    ...[post(""), post(PATCH, {}, "constructor"), post(new FormData()), post(PATCH, { "content-encoding": "gzip" })],
  ]);
  expect(replies.map(({ body }) => body.status).join(" ")).toBe("400 400 400 400 400 404 404 404 400 404 415 415");
  for (const text of ["nonsense\r\n\r\n", head().replace("/v1/projects/atlas/patches", "/nowhere")])
    expect(await dial(url, text).heard(/\}$/)).toMatch(/^HTTP\/1.1 40[04] .*problem\+json/s);
  dial(url, `${head("Content-Length: 999")}${PATCH}`).socket.end();

  writeFileSync(join(inbox(), ".receipts"), "in the way");
  const { body } = await post(PATCH, { "idempotency-key": "k" });
  expect([body.status, body.detail.includes(inbox()), notices.length, patchesIn()]).toEqual([500, false, 1, []]);
});

test("pages hold each listed patch once, while patches arrive and finish", async () => {
  const [atlas, globe, secret] = [makeTree(), makeTree(), makeTree()];
  writeUserSettings(listing({ atlas, globe }));
  const { call, post } = await serve();
  const hidden = [{ target: secret }, { project: "other" }].map((to) => submitPatch(inbox(), "x", to, "hidden").id);
  const local = makePatch([{ path: "l", before: null, after: { content: Buffer.from("l\n"), mode: 0o100644 } }], {
    address: { target: atlas },
  });
  writeFileSync(join(inbox(), "local.patch"), local);
  const ids = ["local"];
  for (let n = 0; n < 6; n++)
    ids.unshift((await post(n === 0 ? "no patch" : create(n, n), {}, n % 2 ? "globe" : "atlas")).body.id);
  const list = async (query) => (await call("GET", `/v1/patches?${query}`)).body;
  const idsOf = async (query) => (await list(query)).items.map(({ id }) => id);
  expect(await idsOf("project=&status=&limit=&cursor=")).toEqual(ids);

  const first = await list("limit=3");
  await drain();
  const { id: late } = (await post(PATCH)).body;
  const second = await list(`limit=4&cursor=${first.nextCursor}`);
  expect([[...first.items, ...second.items].map(({ id }) => id), second.nextCursor]).toEqual([ids, null]);
  expect(await idsOf("project=globe&status=applied")).toEqual([ids[0], ids[2], ids[4]]);
  expect([await idsOf("status=rejected"), await idsOf("status=queued")]).toEqual([[ids[5]], [late]]);
  for (const id of hidden) {
    const replies = [await call("GET", `/v1/patches/${id}`), await call("POST", `/v1/patches/${id}/retry`)];
    expect(replies.map(({ status }) => status)).toEqual([404, 404]);
  }
});

test("a retry queues a rejected patch again, and neither approves one nor borrows the owner's rights", async () => {
  const root = listAtlas({ "a.txt": "zero\n" });
  const { call, post } = await serve();
  const retry = (id) => call("POST", `/v1/patches/${id}/retry`);
  const [{ id }, own] = [(await post(PATCH)).body, submitPatch(inbox(), PATCH, { target: root }, "own")];
  await drain();
  expect((await call("GET", `/v1/patches/${id}`)).body).toMatchObject({ reason: "conflict", conflicts: [{ hunk: 1 }] });
  writeFileSync(join(root, "a.txt"), "one\n");
  expect(await retry(id)).toMatchObject({ status: 202, body: { id, status: "queued" } });
  expect([(await retry(id)).status, (await retry(own.id)).status]).toEqual([409, 403]);
  expect(await drain()).toMatchObject([{ id, status: "applied" }]);

  const { body: second } = await post(swap("a.txt", "nine", "ten"));
  await drain();
  writeUserSettings(`${listing({ atlas: root })}[queue]\napprove = true\n`);
  await retry(second.id);
  expect(await drain()).toMatchObject([{ status: "held" }]);
  expect([(await retry(second.id)).status, read(root, "a.txt")]).toEqual([409, "two\n"]);
});
