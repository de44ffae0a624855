import { setTimeout as sleep } from "node:timers/promises";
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
import {
  findDaemon,
  isAbandoned,
  listActivities,
  listVerdicts,
  readClaim,
  type Stage,
  type Verdict,
} from "@scriptor/inbox";
import { duration, headline, type Paint, safe } from "@scriptor/terminal";

interface Overview {
  version: 1;
  inbox: string;
  daemon: { running: boolean; pid?: number; since?: string };
  working: { root: string; ids: string[]; stage: Stage; since: string }[];
  waiting: Verdict[];
  held: Verdict[];
  quarantined: Verdict[];
}

const SHOWN = 10;
const INTERRUPTED = "a crash interrupted it, so its untested change may be in the tree until the next run";

export const status: Command = {
  description: "Says whether the speculator runs and what it is doing, and what is waiting, held and quarantined.",
  flags: [["--watch", "Keep it up to date, until Ctrl-C"]],
  async run(call: Call): Promise<number> {
    const inbox = await call.folderInbox();
    if (call.has("watch")) await watch(call, inbox);
    else print(call, survey(inbox));
    return EXIT.done;
  },
};

function survey(inbox: string): Overview {
  const daemon = findDaemon(inbox);
  const working = listActivities(inbox).map(({ root, ids, stage, since }) => ({ root, ids, stage, since }));
  const busy = new Set(working.flatMap(({ ids }) => ids));
  return {
    version: 1,
    inbox,
    daemon: { running: daemon !== undefined, pid: daemon?.owner.pid, since: daemon?.since },
    working,
    waiting: listVerdicts(inbox, ["waiting"])
      .filter(({ id }) => !busy.has(id))
      .map((verdict) => (wasInterrupted(inbox, verdict.id) ? { ...verdict, warnings: [INTERRUPTED] } : verdict))
      .reverse(),
    held: listVerdicts(inbox, ["held"]).reverse(),
    quarantined: listVerdicts(inbox, ["quarantine"]),
  };
}

function wasInterrupted(inbox: string, id: string): boolean {
  const claim = readClaim(inbox, id);
  return claim?.running !== undefined && isAbandoned(claim);
}

function print(call: Call, overview: Overview): void {
  if (call.json) sayJson(overview);
  else say(describe(overview, paintFor(1)));
}

/** A terminal is redrawn. Anything else gets each new state once. */
async function watch(call: Call, inbox: string): Promise<void> {
  const signal = call.signal();
  const isLive = !call.json && isTerminal(1) && process.env.TERM !== "dumb";
  for (let last = ""; !signal.aborted && !isStdoutClosed(); await sleep(500, undefined, { signal }).catch(() => {})) {
    const overview = survey(inbox);
    if (isLive) {
      const lines = describe(overview, paintFor(1)).slice(0, (process.stdout.rows || 24) - 1);
      // Wrapping is off meanwhile, so that a long line cannot scroll the screen.
      write(1, `\x1b[H\x1b[?7l${lines.map((line) => `\x1b[2K${line}\n`).join("")}\x1b[?7h\x1b[J`);
    } else if (JSON.stringify(overview) !== last) print(call, overview);
    last = JSON.stringify(overview);
  }
}

function describe({ inbox, daemon, working, waiting, held, quarantined }: Overview, paint: Paint): string[] {
  const age = (time = ""): string => duration((Date.now() - Date.parse(time)) / 1000);
  const list = (title: string, verdicts: Verdict[], line: (verdict: Verdict) => string, hint = ""): string[] => [
    `${paint("bold", `${title}: ${verdicts.length}`)}${verdicts.length > 0 && hint ? paint("dim", `  (${hint})`) : ""}`,
    ...verdicts.slice(0, SHOWN).map((verdict) => `  ${line(verdict)}`),
    ...(verdicts.length > SHOWN ? [`  and ${verdicts.length - SHOWN} more`] : []),
  ];
  const pending = ({ id, root, project, submitted, warnings }: Verdict): string =>
    [
      safe(id),
      safe(project ?? root ?? ""),
      paint("dim", `for ${age(submitted)}`),
      ...warnings.map((text) => paint("yellow", safe(text))),
    ]
      .filter(Boolean)
      .join("  ");
  return [
    daemon.running
      ? `The speculator is ${paint("green", "running")} (pid ${daemon.pid}, for ${age(daemon.since)})${working.length > 0 ? "" : ", and idle"}.`
      : `The speculator is ${paint("yellow", "not running")}. Start it with: speculator`,
    `Inbox: ${safe(inbox)}`,
    ...working.map(({ root, ids, stage, since }) => {
      const what = ids.length === 1 ? safe(ids[0] ?? "") : `${ids.length} patches`;
      return `${paint("cyan", "Now:")} ${STAGE_NAMES[stage]} ${what} for ${age(since)} in ${safe(root)}`;
    }),
    ...list("Waiting", waiting, pending),
    ...list("Held", held, pending, "scriptor show, approve or discard ID"),
    ...list(
      "Quarantined",
      quarantined,
      (verdict) => headline(verdict, paint),
      "scriptor show, resolve, retry or discard ID",
    ),
  ];
}
