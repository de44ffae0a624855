import { setTimeout as sleep } from "node:timers/promises";
import { headline } from "@scriptor/acta";
import {
  type Call,
  type Command,
  EXIT,
  isStdoutClosed,
  isTerminal,
  paintFor,
  STAGE_NAMES,
  say,
  sayJson,
  write,
} from "@scriptor/cli-kit";
import type { Verdict } from "@scriptor/inbox";
import { duration, type Paint, safe } from "@scriptor/terminal";
import { describeBriefly, markOwn } from "../../listing.js";
import { isUrl } from "../../record.js";
import { type Overview, survey } from "./overview.js";

const SHOWN = 10;
const PAUSE_MS = { folder: 500, remote: 2000 };

export const status: Command = {
  description: "Says whether the speculator runs and what it is doing, and what is waiting, held and quarantined.",
  flags: [["--watch", "Keep it up to date, until Ctrl-C"]],
  async run(call: Call): Promise<number> {
    if (call.has("watch")) await watch(call);
    else print(call, await survey(call));
    return EXIT.done;
  },
};

function print(call: Call, overview: Overview): void {
  if (call.json) sayJson(overview);
  else say(describe(overview, paintFor(1)));
}

/** A terminal is redrawn. Anything else gets each new state once. */
async function watch(call: Call): Promise<void> {
  const signal = call.signal();
  const isLive = !call.json && isTerminal(1) && process.env.TERM !== "dumb";
  for (let last = ""; !signal.aborted && !isStdoutClosed(); ) {
    const overview = await survey(call);
    if (isLive) {
      const lines = describe(overview, paintFor(1)).slice(0, (process.stdout.rows || 24) - 1);
      // Wrapping is off meanwhile, so that a long line cannot scroll the screen.
      write(1, `\x1b[H\x1b[?7l${lines.map((line) => `\x1b[2K${line}\n`).join("")}\x1b[?7h\x1b[J`);
    } else if (JSON.stringify(overview) !== last) print(call, overview);
    last = JSON.stringify(overview);
    await sleep(PAUSE_MS[isUrl(overview.inbox) ? "remote" : "folder"], undefined, { signal }).catch(() => {});
  }
}

const age = (time = ""): string => duration((Date.now() - Date.parse(time)) / 1000);

function describe(overview: Overview, paint: Paint): string[] {
  const { inbox, working, waiting, held, quarantined } = overview;
  const { mark, isOwn, legend } = markOwn([...waiting, ...held, ...quarantined], paint);
  const list = (title: string, verdicts: Verdict[], linesOf: (verdict: Verdict) => string[], hint = ""): string[] => [
    `${paint("bold", `${title}: ${verdicts.length}`)}${verdicts.length > 0 && hint && !isUrl(inbox) ? paint("dim", `  (${hint})`) : ""}`,
    ...verdicts
      .toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
      .slice(0, SHOWN)
      .flatMap((verdict) => linesOf(verdict).map((line, i) => (i === 0 ? mark(verdict) + line : line))),
    ...(verdicts.length > SHOWN ? [`  and ${verdicts.length - SHOWN} more`] : []),
  ];
  const pending = ({ id, root, project, submitted, warnings }: Verdict): string[] => [
    [
      safe(id),
      safe(project ?? root ?? ""),
      paint("dim", `for ${age(submitted)}`),
      ...warnings.map((text) => paint("yellow", safe(text))),
    ]
      .filter(Boolean)
      .join("  "),
  ];
  const rejected = (verdict: Verdict): string[] =>
    isTerminal(1) ? describeBriefly(verdict, paint) : [headline(verdict)];
  return [
    describeDaemon(overview, paint),
    `Inbox: ${safe(inbox)}`,
    ...working.map(({ root, ids, stage, since }) => {
      const what = ids.length === 1 ? safe(ids[0] ?? "") : `${ids.length} patches`;
      return `${paint("cyan", "Now:")} ${STAGE_NAMES[stage]} ${what} for ${age(since)} in ${safe(root)}`;
    }),
    ...list("Waiting", waiting, pending),
    ...list("Held", held, pending, "scriptor show, approve or discard ID"),
    ...list("Quarantined", quarantined, rejected, "scriptor show, resolve, retry or discard ID"),
    ...legend,
  ];
}

function describeDaemon({ inbox, daemon, working }: Overview, paint: Paint): string {
  const state = `The speculator is ${daemon.running ? paint("green", "running") : paint("yellow", "not running")}`;
  if (isUrl(inbox)) return `${state}.`;
  if (!daemon.running) return `${state}. Start it with: speculator`;
  return `${state} (pid ${daemon.pid}, for ${age(daemon.since)})${working.length > 0 ? "" : ", and idle"}.`;
}
