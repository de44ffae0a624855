import { execFileSync } from "node:child_process";
import { freePort, startProgram, until } from "./commands.js";
import { makeTree } from "./files.js";

/**
 * Starts a real redis-server on a free loopback port, with its append-only file synced. It ends with the test.
 * `args` are further settings; with `tls`, the files `{ cert, key }`, it speaks only TLS.
 */
export async function startRedis({ password = undefined, tls = undefined, args = [] } = {}) {
  const [port, dir] = [String(await freePort()), makeTree()];
  const settings = [
    ...["--bind", "127.0.0.1", "--dir", dir, "--save", "", "--appendonly", "yes", "--appendfsync", "always"],
    ...(tls ? ["--port", "0", "--tls-port", port, "--tls-auth-clients", "no"] : ["--port", port]),
    ...(tls ? ["--tls-cert-file", tls.cert, "--tls-key-file", tls.key] : []),
    ...(password ? ["--requirepass", password] : []),
    ...args,
  ];
  let server: ReturnType<typeof startProgram>;
  const redis = {
    port: Number(port),
    url: `${tls ? "rediss" : "redis"}://${password ? `:${encodeURIComponent(password)}@` : ""}127.0.0.1:${port}`,
    /** Starts it again after `stop`, on the same port and with the same data. */
    async start() {
      server = startProgram("redis-server", settings);
      await until(
        () => server.stdout.includes("Ready to accept connections") || server.child.exitCode !== null,
        () => server.stdout,
      );
      if (server.child.exitCode !== null) throw new Error(server.stdout + server.stderr);
    },
    async stop(signal: NodeJS.Signals = "SIGKILL") {
      server.child.kill(signal);
      await server.done;
    },
    /** Runs one command through redis-cli, without TLS, and gives what it prints. */
    cli: (...words) =>
      execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", port, ...words], {
        encoding: "utf8",
        env: { ...process.env, ...(password && { REDISCLI_AUTH: password }) },
      }).trim(),
  };
  await redis.start();
  return redis;
}
