import { join } from "node:path";
import { listPatches, listVerdicts, openInbox, submitPatch } from "@scriptor/inbox";
import { expect, test } from "vitest";
import { create, inbox, makeRepo, makeTree, read, swap, testedBy } from "../../../../test/support/files.js";
import { routePatch } from "../src/index.js";
import { openLane } from "../src/lane.js";

/** Queues patches, each with its terms, and runs the project's lane dry. */
async function runLane(root, ...sent) {
  const waiting = sent.map(([patch, terms]) => ({
    name: `${submitPatch(inbox(), patch, { target: root }, "p", terms).id}.patch`,
  }));
  const lane = openLane(openInbox(inbox()), root, waiting);
  let batches = 0;
  for (; lane.waiting.length > 0; batches++) await lane.runBatch();
  expect(listPatches(inbox(), "waiting")).toEqual([]);
  const verdicts = listVerdicts(inbox()).toReversed();
  return { batches, verdicts, ends: verdicts.map(({ reason, status }) => reason ?? status) };
}

test("a lane gives every patch a verdict, in order, and says when one needed a rejected one", async () => {
  const root = makeTree({ "a.txt": "one\n", "scriptor.toml": testedBy("! grep -q bad a.txt") });
  const patches = [swap("a.txt", "one", "bad"), create("b.txt", "b")].map((patch) => [patch]);
  const { ends, verdicts } = await runLane(root, ...patches, [swap("a.txt", "bad", "bad too")]);
  expect([ends, read(root, "b.txt")]).toEqual([["tests-failed", "applied", "conflict"], "b\n"]);
  expect(verdicts[2].message).toContain(`it depends on ${verdicts[0].id}`);
});

test("tested and untested patches do not share a batch", async () => {
  const sent = [{}, {}, { test: false }].map((terms, i) => [create(`${i}.txt`, "x"), terms]);
  expect((await runLane(makeTree(), ...sent)).batches).toBe(2);
});

test.each([
  ["[queue]\napprove = true\n", "held"],
  ["[test]\ncomand = 'x'\n", "io-error"],
])("with the settings %j a patch ends as %s", async (toml, end) => {
  expect((await runLane(makeTree({ "scriptor.toml": toml }), [create("a.txt", "a")])).ends).toEqual([end]);
});

test("line 1 leads to a project only as far as its sender's rights go", () => {
  const [root, other] = [makeRepo({ "lib/a.txt": "" }), makeTree()];
  const route = (address, foreign = false, shared = false) =>
    routePatch({ header: { address }, foreign, size: 1 }, { atlas: root }, shared);
  expect(route({ target: join(root, "lib/a.txt") })).toEqual({ kind: "project", root, file: "lib/a.txt" });
  expect(route({ project: "atlas" }, true)).toEqual({ kind: "project", root, project: "atlas" });
  expect(route({ project: "unknown" }).kind).toBe("elsewhere");
  expect(route({ target: other }, false, true).kind).toBe("elsewhere");
  expect(route({ target: "a.txt" }).reason).toBe("unreadable");
  expect(route({ target: join(root, ".git") }).reason).toBe("forbidden");
  expect(route({ target: other }, true).reason).toBe("forbidden");
  expect(route({ target: join(root, "lib") }, true).reason).toBe("forbidden");
});
