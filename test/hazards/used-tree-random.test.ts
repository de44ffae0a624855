import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { applyPatch } from "../../packages/core/operarius/src/index.js";
import { create, git, makeRepo, makeTree, swap } from "../support/files.js";
import { meddledSuite } from "../support/meddling.js";

// SEEDS=500 looks harder.
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 30) }, (_, i) => i + 1);
const LINES = Array.from({ length: 30 }, (_, i) => `line ${i + 1}\n`).join("");

function randomFrom(seed) {
  let state = seed * 2654435761;
  return (count) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

/** What a person may do. They note each word that they write in `typed`, and what they throw away in `dropped`. */
function actionsOf(notes, word) {
  const type = `echo ${word} >> ${notes}/typed`;
  const drop = `cat *.txt >> ${notes}/dropped; git diff --cached >> ${notes}/dropped`;
  return [
    `echo ${word} >> a.txt && ${type}`,
    `echo ${word} >> b.txt && ${type}`,
    `grep -q 'PATCH ten' a.txt && sed -i 's/PATCH ten/& ${word}/' a.txt && ${type}`,
    `cp a.txt ${notes}/buffer`,
    `[ -e ${notes}/buffer ] && { ${drop}; cat ${notes}/buffer > a.txt; echo ${word} >> a.txt; ${type}; }`,
    "touch a.txt",
    "git add -A",
    "git commit -qam Mine",
    "git stash -q",
    "git stash -uq",
    "git diff --quiet HEAD && git stash pop -q",
    "git checkout -q other",
    "git checkout -q main",
    `${drop}; git reset -q --hard`,
  ];
}

const sh = (root, script) => spawnSync("sh", ["-c", script], { cwd: root, encoding: "utf8" }).stdout;

/** The text of each place where a change can live. */
const placesIn = (root) => ({
  tree: sh(root, "cat *.txt"),
  HEAD: sh(root, "git grep -h '' HEAD"),
  branch: sh(root, "[ $(git branch --show-current) = main ] && git grep -h '' other || git grep -h '' main"),
  index: sh(root, "git grep -h --cached ''"),
  stash: sh(
    root,
    "for s in $(git rev-list -g refs/stash); do git show -m --format= $s $s^2 | grep '^+'; git grep -h '' $s^3; done",
  ),
});

test.each(SEEDS)("seed %i: nothing of the person's is lost, and the verdict is true", async (seed) => {
  const [random, notes] = [randomFrom(seed), makeTree({ typed: "", dropped: "" })];
  const done = [];
  let words = 0;
  const act = (chance) => {
    const actions = actionsOf(notes, `mine${++words}.`);
    return random(100) < chance ? `{ ${actions[random(actions.length)]}; } 2>/dev/null` : ":";
  };
  const runs = [0, 1, 2].map(() => [act(50), act(30), "check", act(40), act(20)].join("\n"));
  const suite = meddledSuite("! grep -qs 'PATCH bad' a.txt new.txt", runs);
  const root = makeRepo({ "a.txt": LINES, "b.txt": "b\n" });
  git(root, "branch", "other");

  const [isBad, hasNewFile] = [random(2) === 0, random(2) === 0];
  const first = `PATCH ${isBad ? "bad" : "good"}`;
  const patch = `${swap("a.txt", "line 1", first)}@@ -10 +10 @@\n-line 10\n+PATCH ten\n${hasNewFile ? create("new.txt", "PATCH new") : ""}`;
  const onEvent = ({ type, stage }) => {
    if (type !== "stage" || !["writing", "restoring"].includes(stage)) return;
    done.push(`${stage}: ${act(20)}`);
    sh(root, done.at(-1).slice(stage.length + 1));
  };
  const verdict = await applyPatch(patch, {
    root,
    inbox: false,
    settings: { test: { command: suite.command } },
    onEvent,
  });

  const places = placesIn(root);
  const story = JSON.stringify({ runs: runs.slice(0, suite.count()), done, verdict, places }, null, 1);
  const everywhere = Object.values(places).join("") + sh(root, `git log -p --all; cat ${notes}/dropped`);
  const lost = sh(notes, "cat typed")
    .split("\n")
    .filter((word) => !everywhere.includes(word));
  expect(lost, story).toEqual([]);
  if (verdict.status === "applied") {
    expect([isBad, git(root, "branch", "--show-current")], story).toEqual([false, "main\n"]);
    expect(places.tree.match(/PATCH/g), story).toHaveLength(hasNewFile ? 3 : 2);
    return;
  }
  expect([verdict.status, verdict.reason === "tests-failed" && !isBad], story).toEqual(["rejected", false]);
  const marksIn = (place) => String(places[place].match(/PATCH \w+/g));
  const holding = Object.keys(places).filter((place) => places[place].includes("PATCH"));
  const named = verdict.leftovers?.map(({ where }) => where) ?? [];
  // One command takes it out of HEAD and of a checkout that only mirrors HEAD.
  const mirrors = named.includes("HEAD") ? holding.filter((place) => marksIn(place) === marksIn("HEAD")) : [];
  const unnamed = holding.filter((place) => !named.includes(place) && !mirrors.includes(place));
  expect(unnamed, story).toEqual([]);
  expect(verdict.untouched === true, story).toBe(named.length === 0);
});
