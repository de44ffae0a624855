import type { Change } from "./change.js";
import { runnersCalled } from "./command.js";
import { latestRun } from "./memory.js";
import { RUNNERS, runnersFor } from "./runners/index.js";
import type { Ability } from "./steering.js";
import type { TestRun } from "./suite.js";

/** Whether each runner that reported in a run can do this. */
export function couldDo(ability: Ability, { reporters = [] }: Pick<TestRun, "reporters">): boolean {
  const isAble = (name: string): boolean => RUNNERS.some((each) => each.name === name && each.can?.includes(ability));
  return reporters.length > 0 && reporters.every(isAble);
}

/** The same before a run, going by the last one or else by the command. */
export function canDo(ability: Ability, change: Change): boolean {
  const { suite } = change;
  const reporters = latestRun(change)?.run.reporters ?? runnersCalled(suite, runnersFor(suite)).map(({ name }) => name);
  return couldDo(ability, { reporters });
}
