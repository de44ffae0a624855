import { realpathSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { openInbox } from "@scriptor/inbox";
import type { RunOptions } from "@scriptor/operarius";
import { loadSettings } from "@scriptor/settings";
import { registerRecordTools } from "./records.js";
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
  /** What the server tells the client as its version. */
  version?: string;
}

const MIB = 2 ** 20;

/** Serves one client until its input ends and its calls are answered. `signal` restores the work in progress and ends it too. */
export async function serveMcp(options: McpOptions): Promise<void> {
  const { input, output, signal, onEvent, protect, version = "0" } = options;
  const root = realpathSync(options.root);
  const settings = await loadSettings(root);
  const inbox = options.inbox ?? settings.inbox;
  const session = openSession({ root, inbox: openInbox(inbox), protect, onEvent });
  const instructions =
    `Scriptor writes to the project in ${root}. It applies, formats and tests each change, and keeps it only if it ` +
    "passes; a rejected change leaves every file as it was. Paths are relative to that folder.";
  const server = new McpServer({ name: "scriptor", version }, { instructions });
  registerWritingTools(server, session);
  registerRecordTools(server, session);

  let fault: Error | undefined;
  server.server.onerror = (error) => {
    fault = error;
    onEvent?.({ type: "warning", message: `a message from the client was dropped: ${error.message.slice(0, 200)}` });
  };
  // Closing cancels every call that is under way.
  const close = (): void => void server.close();
  const closed = new Promise<Error | undefined>((resolve) => {
    // The transport closes by itself only right after a fault that it cannot read past.
    server.server.onclose = () =>
      resolve(signal?.aborted || input.readableEnded || !output.writable ? undefined : fault);
  });
  // The last calls reach their handlers, and their answers the output, a turn later.
  const finish = (): void => void nextTurn().then(session.idle).then(nextTurn).then(close);
  input.once("end", finish);
  output.on("error", close);
  signal?.throwIfAborted();
  signal?.addEventListener("abort", close);
  // JSON's escapes need room, and a patch that is somewhat too large should get its verdict.
  const maxBufferSize = (2 * settings.limits.patch_mib + 16) * MIB;
  await server.connect(new StdioServerTransport(input, output, { maxBufferSize }));

  const failure = await closed;
  await session.idle();
  signal?.removeEventListener("abort", close);
  input.off("end", finish).destroy();
  if (failure) throw new Error(`the client's messages cannot be read: ${failure.message}`);
}
