import type { RequestHandlerExtra } from "@modelcontextprotocol/sdk/shared/protocol.js";
import type { ServerNotification, ServerRequest } from "@modelcontextprotocol/sdk/types.js";

export type Request = RequestHandlerExtra<ServerRequest, ServerNotification>;

export interface Progress {
  enter(stage: string): void;
  /** The stage, and how long the call has taken. */
  describe(): string;
  /** Sends nothing from then on. */
  stop(): void;
}

const HEARTBEAT_MS = 1000;

/** Reports each stage, and keeps reporting during a long one, since hosts give up on a call that stays silent. */
export function reportProgress({ _meta, sendNotification }: Request): Progress {
  const start = performance.now();
  let [progressToken, progress, current] = [_meta?.progressToken, 0, "waiting"];
  const describe = (): string => `${current} (${Math.round((performance.now() - start) / 1000)} s)`;
  const send = (): void => {
    if (progressToken === undefined) return;
    const params = { progressToken, progress: ++progress, message: describe() };
    // A client that has gone needs no progress.
    sendNotification({ method: "notifications/progress", params }).catch(() => {});
  };
  const timer = setInterval(send, HEARTBEAT_MS);
  return {
    describe,
    enter(stage: string): void {
      current = stage;
      send();
    },
    stop(): void {
      clearInterval(timer);
      progressToken = undefined;
    },
  };
}
