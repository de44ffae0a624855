import { expect, test } from "vitest";
import { runReadmeExample } from "../../../../test/support/readme.js";
import { rankNodes } from "../src/index.js";

const node = (name, sm, projects, ...sent) => ({ name, sm, projects, sent: { ...sent } });
const rank = (nodes, options = {}) => rankNodes(nodes, "atlas", options).map(({ node, load, am }) => [node, load, am]);

test("a node's load is its time to finish the patch, over the project's best time", () => {
  const nodes = [
    node("busy", 90, { atlas: 600, other: 300 }, "atlas", "other"),
    node("slow", 80, { atlas: 1200 }),
    node("new", 50, { atlas: null }),
    node("stranger", 100, { other: 1 }),
  ];
  expect(rank(nodes)).toEqual([
    ["new", 1, 50],
    ["slow", 2, 40],
    ["busy", 2.5, 36],
  ]);
});

test("a given load takes the place of the times, and still counts the work that is there", () => {
  expect(rank([node("a", 90, { atlas: 1 }, "atlas"), node("b", 60, { atlas: 50 })], { load: 2 })).toEqual([
    ["b", 2, 30],
    ["a", 4, 22.5],
  ]);
});

test("neither a fast node that is under the threshold nor noise in short times holds the others back", () => {
  expect(rank([node("hot", 10, { atlas: 1 }), node("slow", 90, { atlas: 60 })])[0]).toEqual(["slow", 1, 90]);
  expect(rank([node("a", 80, { atlas: 0.01 }), node("b", 90, { atlas: 0.2 })])[0]).toEqual(["b", 1, 90]);
  expect(rankNodes([node("a", 80, { atlas: 1 })], "constructor")).toEqual([]);
});

test("the README's example runs", async () => {
  expect((await runReadmeExample("praetor")).stdout).toBe("idle 70\nbusy 45\n");
});
