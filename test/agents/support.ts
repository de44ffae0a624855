import { createRequire } from "node:module";
import { onTestFinished } from "vitest";
import { bin } from "../support/commands.js";

// The SDK is a dependency of the server's package, not of the workspace's root.
const requireSdk = createRequire(new URL("../../packages/mcp/package.json", import.meta.url));
const { Client } = requireSdk("@modelcontextprotocol/sdk/client/index.js");
const { StdioClientTransport } = requireSdk("@modelcontextprotocol/sdk/client/stdio.js");

/** The SDK's own client, connected to `scriptor mcp`. It fails the test if stdout carries anything but the protocol. */
export async function connect(root, ...flags) {
  const args = [bin("scriptor"), "mcp", "--root", root, ...flags];
  const transport = new StdioClientTransport({ command: process.execPath, args, env: { ...process.env } });
  const client = new Client({ name: "test", version: "1" });
  const faults = [];
  // The SDK handles a notification a turn later than a response, so it may complain of the last progress.
  client.onerror = (error) => /unknown token/.test(error.message) || faults.push(error);
  await client.connect(transport);
  onTestFinished(async () => {
    await client.close();
    if (faults.length > 0) throw faults[0];
  });
  // From here on the client checks each result against its tool's output schema.
  const { tools } = await client.listTools();
  const call = async (name, input = {}, options = {}) => {
    const { structuredContent, content, isError } = await client.callTool(
      { name, arguments: input },
      undefined,
      options,
    );
    return { ...structuredContent, text: content[0].text, isError };
  };
  return { call, tools, pid: transport.pid };
}
