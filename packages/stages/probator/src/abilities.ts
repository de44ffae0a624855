import type { Change } from "./change.js";
import { runnersCalled } from "./command.js";
import { latestRun } from "./memory.js";
import { RUNNERS, runnersFor } from "./runners/index.js";
import { ruleIn } from "./runners/make.js";
import type { Ability } from "./steering.js";
import type { Suite, TestRun } from "./suite.js";

/** Whether each runner that reported in a run can do this. */
export function couldDo(ability: Ability, { reporters = [] }: Pick<TestRun, "reporters">): boolean {
  const isAble = (name: string): boolean => RUNNERS.some((each) => each.name === name && each.can?.includes(ability));
  return reporters.length > 0 && reporters.every(isAble);
}

/** The same before a run, going by the last one or else by the command. */
export function canDo(ability: Ability, change: Change): boolean {
  const suite = spelledOut(change.suite);
  const reporters = latestRun(change)?.run.reporters ?? runnersCalled(suite, runnersFor(suite)).map(({ name }) => name);
  return couldDo(ability, { reporters });
}

/** With the recipe in the place of `make test`, if that is all that it runs. */
export function spelledOut(suite: Suite): Suite {
  const target = /^make (\w+)$/.exec(suite.command)?.[1];
  const rule = target ? ruleIn(suite.folder, target) : undefined;
  if (rule?.prerequisites !== "") return suite;
  return { ...suite, command: rule.recipe.map((line) => line.replace(/^\t[@-]*/, "")).join("\n") };
}
