import type { RequestHandlerExtra } from "@modelcontextprotocol/sdk/shared/protocol.js";
import type { ServerNotification, ServerRequest } from "@modelcontextprotocol/sdk/types.js";
import type { Terms } from "@scriptor/inbox";
import type { RunOptions } from "@scriptor/operarius";

export type Request = RequestHandlerExtra<ServerRequest, ServerNotification>;

interface Scope extends Pick<RunOptions, "onEvent">, Pick<Terms, "protect"> {
  root: string;
  inbox: string;
}

export interface Session extends Scope {
  /** Runs pipeline work for a request, after that of earlier ones, with the client's rights and with progress. */
  inTurn<T>(request: Request, work: (options: Scope & RunOptions & Terms) => Promise<T>): Promise<T>;
  /** Settles once all work that was asked for so far is done or restored. */
  idle(): Promise<unknown>;
}

const HEARTBEAT_MS = 1000;

export function openSession(scope: Scope): Session {
  // A model sends dependent changes side by side, and the project's lock alone would not keep their order.
  let last: Promise<unknown> = Promise.resolve();
  return {
    ...scope,
    idle: () => last,
    inTurn(request, work) {
      const { signal } = request;
      const progress = reportProgress(request);
      const onEvent: RunOptions["onEvent"] = (event) => {
        if (event.type === "stage") progress.enter(event.stage);
        scope.onEvent?.(event);
      };
      const result = last
        .then(() => {
          signal.throwIfAborted();
          return work({ ...scope, via: "mcp", remote: true, signal, onEvent });
        })
        .finally(progress.stop);
      last = result.catch(() => {});
      return result;
    },
  };
}

/** Reports each stage, and keeps reporting during a long one, since hosts give up on a call that stays silent. */
function reportProgress({ _meta, sendNotification }: Request): { enter(stage: string): void; stop(): void } {
  const progressToken = _meta?.progressToken;
  const start = performance.now();
  let [progress, current] = [0, "waiting"];
  const send = (): void => {
    if (progressToken === undefined) return;
    const message = `${current} (${Math.round((performance.now() - start) / 1000)} s)`;
    const params = { progressToken, progress: ++progress, message };
    // A client that has gone needs no progress.
    sendNotification({ method: "notifications/progress", params }).catch(() => {});
  };
  const timer = setInterval(send, HEARTBEAT_MS);
  return {
    enter(stage: string): void {
      current = stage;
      send();
    },
    stop: () => clearInterval(timer),
  };
}
