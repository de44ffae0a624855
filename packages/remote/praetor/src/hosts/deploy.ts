import { dirname } from "node:path";
import { keyOf } from "@scriptor/disk";
import { withScriptorErrors } from "@scriptor/errors";
import { type Installation, LAUNCHER } from "@scriptor/sensor";
import { forgetHost, knownHosts, rememberHost } from "./known.js";
import { ANSWER, askHost, type Host } from "./ssh.js";

export interface DeployOptions {
  /** The text of the self-contained sensor, which the scriptor command keeps as dist/sensor.cjs. */
  program: string;
  training?: boolean;
  signal?: AbortSignal;
}

/** A command over ssh gets a bare PATH, while a version manager adds Node only to a login or an interactive shell's. */
const FIND_NODE = `
probe='node -p "String.fromCharCode(10)+[process.release.name,parseInt(process.versions.node),process.execPath]"'
node= old=
ask_plain() { sh -c "$probe"; }
ask_login() { echo "$probe" | "\${SHELL:-sh}" -l; }
ask_interactive() { "\${SHELL:-sh}" -l -i -c "$probe"; }
for ask in ask_plain ask_login ask_interactive; do
  found=$($ask 2>/dev/null | sed -n 's/^node,//p')
  [ -n "$found" ] || continue
  if [ "\${found%%,*}" -ge 20 ]; then node=\${found#*,}; break; fi
  old=\${found%%,*}
done
if [ -z "$node" ]; then
  if [ -n "$old" ]; then lack="its Node.js is version $old"; else lack="Node.js is not installed, or not on the login shell's PATH"; fi
  echo "$lack; the sensor needs Node 20 or later. Install it there, then run this again. Nothing was changed." >&2
  exit 3
fi`;

/** The program travels inside the script, so the host needs no network of its own and one login does it all. */
function scriptFor(program: string, args: string): string {
  const end = `END_${keyOf(program)}`;
  return `${FIND_NODE}
folder=$(mktemp -d) || exit 3
trap 'rm -rf "$folder"' EXIT
cat >"$folder/sensor.cjs" <<'${end}' || exit 3
${program.replace(/\n$/, "")}
${end}
answer=$("$node" "$folder/sensor.cjs" ${args}) || exit 3
printf '\\n${ANSWER}%s\\n' "$answer"`;
}

/** Installs and starts the sensor on a host, and remembers the host for `pollSensors`. */
export function deploySensor(host: Host, options: DeployOptions): Promise<Installation> {
  return withScriptorErrors(() => deploy(host, options));
}

async function deploy(host: Host, { program, training, signal }: DeployOptions): Promise<Installation> {
  const script = scriptFor(program, training ? "install --training" : "install");
  const installation = await askHost<Installation>(host, script, { signal });
  rememberHost(host);
  return installation;
}

/** Undoes `deploySensor`. True if the host had a sensor. The key and port need not be given again. */
export function withdrawSensor(given: Host, options: DeployOptions): Promise<boolean> {
  return withScriptorErrors(() => withdraw(given, options));
}

async function withdraw(given: Host, { program, signal }: DeployOptions): Promise<boolean> {
  const known = knownHosts().filter(({ target, port }) => target === given.target && (given.port ?? port) === port);
  const host = known.length === 1 ? { ...known[0], ...given } : given;
  const script = `[ -d "$HOME/${dirname(LAUNCHER)}" ] || { printf '\\n${ANSWER}false\\n'; exit 0; }
${scriptFor(program, "remove")}`;
  const wasThere = await askHost<boolean>(host, script, { signal });
  forgetHost(host);
  return wasThere;
}
