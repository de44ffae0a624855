import { createRequire } from "node:module";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { bin, scriptor } from "../support/commands.js";
import { makeTree } from "../support/files.js";

// The SDK is a dependency of the server's package, not of the workspace's root.
const requireSdk = createRequire(new URL("../../packages/tools/mcp/package.json", import.meta.url));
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

/** Makes pip and npm find nothing, as without a network, and without their asking any host. */
export function goOffline() {
  const empty = makeTree();
  const pip = { PIP_CONFIG_FILE: "/dev/null", PIP_NO_INDEX: "1", PIP_FIND_LINKS: empty };
  const npm = { npm_config_offline: "true", npm_config_cache: empty, npm_config_update_notifier: "false" };
  for (const [name, value] of Object.entries({ ...pip, ...npm })) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** The arguments of `scriptor arc`, with a goal file outside the project. */
export function arcArguments(root, agent, verify, ...flags) {
  const goal = join(makeTree({ "goal.md": "Make it right.\n" }), "goal.md");
  return ["arc", goal, "--root", root, "--agent", agent, "--verify", verify, ...flags];
}

/** Runs `scriptor arc`, and gives its report and exit code. */
export async function arc(...args) {
  const { code, stdout, stderr } = await scriptor([...arcArguments(...args), "--json"]);
  if (!stdout) throw new Error(stderr);
  return { code, stderr, ...JSON.parse(stdout) };
}

export const outcomes = ({ rounds }) =>
  rounds.map(({ change, verdict }) => verdict?.reason ?? verdict?.status ?? change);
