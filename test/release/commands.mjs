import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

/** From each command line of a built checkout, such as "scriptor praetor worker", to its arguments and flags. */
export async function listCommands(checkout) {
  const found = {};
  const visit = async (program, ...words) => {
    const args = [join(checkout, `dist/${program}.cjs`), ...words, "--help"];
    const { stdout } = await promisify(execFile)(process.execPath, args);
    const name = [program, ...words].join(" ");
    const [, usage] = /Usage: (.*)$/m.exec(stdout);
    if (usage.includes(" COMMAND ")) {
      const rows = stdout.slice(stdout.indexOf(usage)).matchAll(/^(?:[A-Z]\w*(?: \w+)?)? {2,}([a-z-]+) {2,}\S/gm);
      for (const [, word] of rows) await visit(program, ...words, word);
      return;
    }
    const flags = [...stdout.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( \S+(?= {2}))?/gm)].flatMap(
      ([, short, long, value]) => [short, long].filter(Boolean).map((flag) => (value ? `${flag} VALUE` : flag)),
    );
    found[name] = { args: usage.slice(name.length).replace("[options]", "").trim(), flags };
  };
  for (const program of ["scriptor", "compara", "speculator"]) await visit(program);
  return found;
}

/** From each MCP tool's name to its inputs, of which the required ones end in "!". */
export async function listMcpTools(checkout, root) {
  const clientInfo = { name: "release", version: "1" };
  const messages = [
    { id: 1, method: "initialize", params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo } },
    { method: "notifications/initialized" },
    { id: 2, method: "tools/list" },
  ];
  const running = promisify(execFile)(process.execPath, [join(checkout, "dist/scriptor.cjs"), "mcp", "--root", root]);
  running.child.stdin.end(messages.map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`).join(""));
  const { tools } = JSON.parse((await running).stdout.trim().split("\n").at(-1)).result;
  return Object.fromEntries(
    tools.map(({ name, inputSchema: { properties = {}, required = [] } }) => [
      name,
      Object.keys(properties).map((key) => (required.includes(key) ? `${key}!` : key)),
    ]),
  );
}
