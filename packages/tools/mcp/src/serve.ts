import { once } from "node:events";
import { realpathSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { withScriptorErrors } from "@scriptor/errors";
import { idFor, newVerdict, openInbox } from "@scriptor/inbox";
import type { RunOptions } from "@scriptor/operarius";
import { loadSettings } from "@scriptor/settings";
import { wholeMessages } from "./lines.js";
import { registerRecordTools } from "./records.js";
import { answer } from "./results.js";
import { openSession } from "./session.js";
import { registerWritingTools } from "./writing.js";

export interface McpOptions extends Pick<RunOptions, "signal" | "onEvent"> {
  /** The one project that the client may change or learn about. */
  root: string;
  input: Readable;
  /** Gets the protocol and nothing else. */
  output: Writable;
  /** A folder; by default as the settings say. */
  inbox?: string;
  /** Globs of paths that the client may not change. */
  protect?: string[];
  /** Seconds after which a call that gives no `wait` returns as `queued`, while its work goes on. */
  wait?: number;
  /** What the server tells the client as its version. */
  version?: string;
}

const MIB = 2 ** 20;

/** Serves one client until its input ends and its calls are answered. `signal` restores the work in progress and ends it too. */
export function serveMcp(options: McpOptions): Promise<void> {
  return withScriptorErrors(() => serve(options));
}

async function serve(options: McpOptions): Promise<void> {
  const { input, output, signal, onEvent, protect, wait, version = "0" } = options;
  const root = realpathSync(options.root);
  const settings = await loadSettings(root);
  const inbox = options.inbox ?? settings.inbox;
  signal?.throwIfAborted();
  const closing = new AbortController();
  const session = openSession({ root, inbox: openInbox(inbox), protect, onEvent }, closing.signal, wait);
  const instructions =
    `Scriptor writes to the project in ${root}. It applies, formats and tests each change, and keeps it only if it ` +
    "passes; a rejected change is taken out again. Paths are relative to that folder.";
  const server = new McpServer({ name: "scriptor", version }, { instructions });
  registerWritingTools(server, session);
  registerRecordTools(server, session);

  const warn = (why: string): void =>
    onEvent?.({ type: "warning", message: `a message from the client was dropped: ${why}` });
  server.server.onerror = ({ message }) => warn(message.slice(0, 200));
  const { patch_mib } = settings.limits;
  // JSON's escapes need room, and a patch that is somewhat too large should get its verdict on record.
  const messages = wholeMessages((2 * patch_mib + 16) * MIB, (id) => {
    const why = `the patch is over ${patch_mib} MiB (limits.patch_mib)`;
    const verdict = newVerdict(idFor("mcp"), "rejected", why, {
      reason: "too-large",
      untouched: true,
      root,
      via: "mcp",
    });
    if (id === undefined) warn(why);
    else
      void answer(session.inbox, Promise.resolve(verdict)).then((result) =>
        transport.send({ jsonrpc: "2.0", id, result }),
      );
  });
  const transport = new StdioServerTransport(messages, output, { maxBufferSize: Infinity });

  // Closing cancels every call that is under way.
  const close = (): void => void server.close();
  server.server.onclose = () => closing.abort();
  const closed = once(closing.signal, "abort");
  // The last calls reach their handlers, and their answers the output, a turn later.
  messages.once("end", () => void nextTurn().then(session.idle).then(nextTurn).then(close));
  input.on("error", close).pipe(messages);
  output.on("error", close);
  signal?.addEventListener("abort", close);
  await server.connect(transport);

  await closed;
  await session.idle();
  signal?.removeEventListener("abort", close);
  input.destroy();
  if (input.errored) throw input.errored;
}
