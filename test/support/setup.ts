import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { beforeEach } from "vitest";

const outerTemp = realpathSync(tmpdir());

for (const name of Object.keys(process.env))
  if (/^(SCRIPTOR|GIT)_|^(NO|FORCE)_COLOR$/.test(name)) delete process.env[name];

// The formatters and test runners that .ci/install brought.
process.env.PATH = `${fileURLToPath(new URL("../../.tools/bin", import.meta.url))}:${process.env.PATH}`;

// No test needs the machine's certificates or pytest plugins, and they slow every start of Node and of pytest.
delete process.env.NODE_EXTRA_CA_CERTS;
process.env.PYTEST_DISABLE_PLUGIN_AUTOLOAD = "1";

// Optimising the parser's grammars takes each test file longer than all of its parsing does.
setFlagsFromString("--liftoff-only");

// Each test has its own inbox, settings, journal and temporary folder, and none of the user's.
beforeEach(({ onTestFinished }) => {
  const base = mkdtempSync(join(outerTemp, "scriptor-"));
  Object.assign(process.env, {
    TMPDIR: base,
    SCRIPTOR_INBOX: join(base, "inbox"),
    XDG_CONFIG_HOME: join(base, "config"),
    XDG_STATE_HOME: join(base, "state"),
    GIT_CONFIG_GLOBAL: "/dev/null",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_AUTHOR_NAME: "Test",
    GIT_AUTHOR_EMAIL: "test@example.com",
    GIT_COMMITTER_NAME: "Test",
    GIT_COMMITTER_EMAIL: "test@example.com",
  });
  // These run last to first, so processes that the test started have ended by then.
  onTestFinished(() => {
    process.env.TMPDIR = outerTemp;
    rmSync(base, { recursive: true, force: true, maxRetries: 5 });
  });
});
