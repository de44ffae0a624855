import { isTerminal, note, startProgress, warn } from "@scriptor/cli-kit";
import type { DispatchEvent } from "@scriptor/praetor";
import { count } from "@scriptor/terminal";

export interface DispatchProgress {
  onEvent(event: DispatchEvent): void;
  /** Says each warning once. */
  warn(message: string): void;
  /** Clears the line, for other output. */
  stop(): void;
}

/** One line that is kept up to date on a terminal; elsewhere a line for each change. */
export function followDispatch(project: string, total: number, threshold: number): DispatchProgress {
  const progress = startProgress();
  const [sent, warned] = [new Map<string, string>(), new Set<string>()];
  let [done, isStuck] = [0, false];
  const warnOnce = (message: string): void => {
    if (warned.has(message)) return;
    warned.add(message);
    progress.stop();
    warn(message);
  };
  const tally = (): string => {
    const nodes = new Set(sent.values()).size;
    const away = sent.size > 0 ? `, ${sent.size} on ${count(nodes, "node")}` : "";
    return `${done} of ${total} done${away}`;
  };
  const onEvent = (event: DispatchEvent): void => {
    if (event.type === "sent") {
      const { sm, load, am } = event.scores;
      sent.set(event.id, event.node);
      isStuck = false;
      if (!isTerminal(2)) note(`${event.id} goes to ${event.node}: AM ${am} = SM ${sm} / load ${load}`);
    } else if (event.type === "verdict") {
      sent.delete(event.verdict.id);
      done++;
    } else if (event.type === "warning") warnOnce(event.message);
    else if (event.count === total - done) {
      sent.clear();
      const [best] = event.ranking;
      const others = event.served.length > 0 ? `; the fleet has ${event.served.join(", ")}` : "";
      const why = best
        ? `the best AM is ${best.am} (${best.node}), not over the threshold of ${threshold}`
        : `no worker serves "${project}"${others}`;
      // The scores change from moment to moment, which in a log is noise.
      progress.show(`waiting: ${why}`, isStuck && best !== undefined);
      isStuck = best !== undefined;
      return;
    }
    progress.show(tally(), event.type !== "verdict");
  };
  return { onEvent, warn: warnOnce, stop: progress.stop };
}
