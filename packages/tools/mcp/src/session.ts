import { describeProgress } from "@scriptor/acta";
import { idFor, newVerdict, type Terms, type Verdict } from "@scriptor/inbox";
import type { RunOptions } from "@scriptor/operarius";
import { type Progress, type Request, reportProgress } from "./progress.js";

interface Scope extends Pick<RunOptions, "onEvent">, Pick<Terms, "protect"> {
  root: string;
  inbox: string;
}

type Work = (options: Scope & RunOptions & Terms) => Promise<Verdict>;

export interface Session extends Scope {
  /** When the server started, in milliseconds, and the ids of the patches that its client has sent. */
  started: number;
  own: ReadonlySet<string>;
  /**
   * Runs pipeline work for a request, after that of earlier ones, with the client's rights and with progress. After
   * `wait` seconds it gives a `queued` verdict, and the work goes on.
   */
  inTurn(request: Request, wait: number | undefined, work: Work): Promise<Verdict>;
  /** The verdict of work that outlasted its call, by the id that the call gave. Undefined for any other id. */
  follow(id: string, wait: number): Promise<Verdict> | undefined;
  /** Settles once all work that was asked for so far is done or restored. */
  idle(): Promise<unknown>;
}

/** Work that is under way. Its id is its patch's once that is in the inbox, which a check never is. */
interface Run {
  id: string;
  progress: Progress;
  verdict: Promise<Verdict>;
}

/** Time for a patch to reach the inbox, and so get an id that outlives this server. */
const LEAST_WAIT = 0.5;
const KEPT_RUNS = 100;

/** `closing` ends the work that no call waits for any more. `defaultWait` is for calls that give none. */
export function openSession(scope: Scope, closing: AbortSignal, defaultWait?: number): Session {
  // A model sends dependent changes side by side, and the project's lock alone would not keep their order.
  let last: Promise<unknown> = Promise.resolve();
  let calls = 0;
  const own = new Set<string>();
  const outlasting = new Map<string, Run>();

  const start = (request: Request, work: Work): Run => {
    const signal = AbortSignal.any([request.signal, closing]);
    const onEvent: RunOptions["onEvent"] = (event) => {
      if (event.type === "arrival") run.id = event.id;
      if (event.type === "arrival") own.add(event.id);
      if (event.type === "stage") run.progress.enter(event.stage);
      scope.onEvent?.(event);
    };
    const onProgress: RunOptions["onProgress"] = (stage, tests) =>
      run.progress.enter([stage, describeProgress(tests)].filter(Boolean).join(": "));
    const verdict = last.then(() => {
      signal.throwIfAborted();
      return work({ ...scope, via: "mcp", remote: true, signal, onEvent, onProgress });
    });
    const run: Run = { id: idFor(`call-${++calls}`), progress: reportProgress(request), verdict };
    last = verdict.catch(() => {});
    return run;
  };
  const waitFor = (run: Run, seconds: number): Promise<Verdict> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        outlasting.set(run.id, run);
        for (const id of [...outlasting.keys()].slice(0, -KEPT_RUNS)) outlasting.delete(id);
        resolve(newVerdict(run.id, "queued", `still ${run.progress.describe()}`, { root: scope.root, via: "mcp" }));
      }, Math.max(seconds, LEAST_WAIT) * 1000);
      run.verdict.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  return {
    ...scope,
    started: Date.now(),
    own,
    idle: () => last,
    inTurn(request, wait = defaultWait, work) {
      const run = start(request, work);
      return (wait === undefined ? run.verdict : waitFor(run, wait)).finally(run.progress.stop);
    },
    follow(id, wait) {
      const run = outlasting.get(id);
      return run && waitFor(run, wait);
    },
  };
}
