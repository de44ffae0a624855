import { isDeepStrictEqual } from "node:util";
import { keyOf, listFolder, readJson, removeFile, saveRecord, statePath } from "@scriptor/disk";
import { messageOf } from "@scriptor/errors";
import { LAUNCHER, type Trend } from "@scriptor/sensor";
import { ANSWER, askHost, type Host } from "./ssh.js";

/** What a deployed sensor says of the last day; or why it could not be asked. */
export interface SensorReport {
  host: Host;
  trend?: Trend;
  fault?: string;
}

const POLL_SECONDS = 15;
const AT_ONCE = 16;

const pathFor = ({ target, port }: Host): string => statePath("praetor/hosts", `${keyOf(`${target} ${port}`)}.json`);

export function rememberHost(host: Host): void {
  const record = { version: 1, ...host } as const;
  if (!isDeepStrictEqual(readJson(pathFor(host)), record)) saveRecord(pathFor(host), record);
}

export const forgetHost = (host: Host): void => removeFile(pathFor(host));

/** The hosts that a sensor was deployed to from this account. */
export function knownHosts(): Host[] {
  return listFolder(statePath("praetor/hosts"))
    .filter((name) => name.endsWith(".json"))
    .flatMap((name) => readJson<Host & { version: number }>(statePath("praetor/hosts", name)) ?? [])
    .flatMap(({ version, ...host }) => (version === 1 ? [host] : []))
    .sort((a, b) => a.target.localeCompare(b.target, "en", { numeric: true }));
}

const REPORT = `[ -f "$HOME/${LAUNCHER}" ] || { echo "the sensor is not installed there any more" >&2; exit 3; }
answer=$(sh "$HOME/${LAUNCHER}" report) || exit 3
printf '\\n${ANSWER}%s\\n' "$answer"`;

/** Asks each known host's sensor, over ssh and without a prompt. */
export async function pollSensors(signal?: AbortSignal): Promise<SensorReport[]> {
  const reports: SensorReport[] = knownHosts().map((host) => ({ host }));
  const left = [...reports];
  const poll = async (): Promise<void> => {
    for (let report = left.shift(); report; report = left.shift()) {
      try {
        report.trend =
          (await askHost<Trend | null>(report.host, REPORT, { signal, unattended: POLL_SECONDS })) ?? undefined;
      } catch (error) {
        signal?.throwIfAborted();
        report.fault = messageOf(error);
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, poll));
  return reports;
}
