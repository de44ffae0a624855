import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { submitPatch } from "../../packages/core/inbox/src/index.js";
import { pollFolder } from "../../packages/core/queue/src/daemon/watch.js";
import { drain, start, startSpeculator, until } from "../support/commands.js";
import { create, inbox, makeTree, read, swap, testedBy } from "../support/files.js";
import { afterSteps, kill, listing, otherHost, patchesIn, step, submit } from "./support.js";

const queue = (patch, address) => submitPatch(inbox(), patch, address, "change").id;

async function startHost(projects, flags) {
  const env = otherHost(listing(projects));
  return Object.assign(await startSpeculator(flags, { env }), { env });
}

test.each([[["--shared"]], [[]]])(
  "with %j, each host takes only its own projects' patches, in order",
  async (flags) => {
    const [atlas, globe] = [makeTree({ "a.txt": afterSteps(0) }), makeTree({ "a.txt": afterSteps(0) })];
    const hosts = await Promise.all([startHost({ atlas }, flags), startHost({ globe }, flags)]);
    const signatures = join(inbox(), ".hosts");
    await until(() => existsSync(signatures) && readdirSync(signatures).filter((name) => name[0] !== ".").length === 2);
    const strays = [queue(step(1), { project: "nobody's" }), queue(step(1), { target: join(makeTree(), "elsewhere") })];
    const sent = [[], []];
    for (let n = 1; n <= 10; n++) {
      sent[0].push(queue(step(n), { project: "atlas" }));
      sent[1].push(queue(step(n), { target: globe }));
    }
    const last = await submit(inbox(), step(11), ["--wait"], otherHost());
    sent[0].push(last.json().id);

    for (const [i, host] of hosts.entries())
      expect((await host.verdictsAfter(sent[i].length)).map(({ id }) => id)).toEqual(sent[i]);
    expect([read(atlas, "a.txt"), read(globe, "a.txt")]).toEqual([afterSteps(11), afterSteps(10)]);
    expect(patchesIn().sort()).toEqual(strays.map((id) => `${id}.patch`).sort());
  },
);

test("hosts that list the same name run each patch once", async () => {
  const roots = [makeTree(), makeTree(), makeTree()];
  const hosts = await Promise.all(roots.map((atlas) => startHost({ atlas }, ["--shared"])));
  const ids = Array.from({ length: 150 }, (_, n) => queue(create(`${n}.txt`, n), { project: "atlas" }));
  const verdicts = () => hosts.flatMap((host) => host.verdicts());
  await until(() => patchesIn().length === 0 && verdicts().length >= ids.length);
  await Promise.all(hosts.map((host) => kill(host, "SIGTERM")));
  const outcomes = verdicts().map(({ id, status }) => `${id} ${status}`);
  expect(outcomes.sort()).toEqual(ids.map((id) => `${id} applied`).sort());
  expect(roots.flatMap((root) => readdirSync(root))).toHaveLength(ids.length);
});

test("the patch of a host that died in mid-test is left to that host", async () => {
  const gate = join(makeTree(), "open");
  const files = { "a.txt": "one\n", "scriptor.toml": testedBy(`until test -e ${gate}; do sleep 0.05; done`) };
  const [first, second] = [makeTree(files), makeTree(files)];
  const host = await startHost({ atlas: first }, ["--shared"]);
  const id = queue(swap("a.txt", "one", "two"), { project: "atlas" });
  await until(() => read(first, "a.txt") === "two\n");
  await kill(host);
  writeFileSync(gate, "");

  const env = otherHost(listing({ atlas: second }));
  const other = await start("speculator", ["--once", "--shared", "--json"], { env }).done;
  expect([other.code, other.stdout, read(second, "a.txt")]).toEqual([0, "", "one\n"]);
  expect(await drain({ env: host.env })).toMatchObject([{ id, status: "applied" }]);
});

test("a patch that comes without an event is found by a rescan", async () => {
  const root = makeTree({ "a.txt": afterSteps(0) });
  const deaf = makeTree({ "deaf.cjs": 'const fs = require("fs"), { watch } = fs; fs.watch = (path) => watch(path);' });
  const env = { ...otherHost(listing({ atlas: root })), NODE_OPTIONS: `--require ${deaf}/deaf.cjs` };
  const daemon = await startSpeculator([], { env });
  for (const n of [1, 2]) {
    queue(step(n), { project: "atlas" });
    await daemon.verdictsAfter(n);
  }
  expect(read(root, "a.txt")).toBe(afterSteps(2));
});

test("polling reports each new name once", async () => {
  const [folder, names] = [makeTree({ a: "" }), []];
  const watch = pollFolder(folder, (name) => names.push(name));
  await watch.set(true);
  await until(() => names.length > 0);
  writeFileSync(join(folder, "b"), "");
  await until(() => names.includes("b"));
  await watch.set(false);
  expect(names).toEqual(["a", "b"]);
});
