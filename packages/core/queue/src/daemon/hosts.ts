import { realpathSync, statfsSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { join, resolve } from "node:path";
import { bestEffort, exists, keyOf, listFolder, makeFolder, readJson, replaceFile, statePath } from "@scriptor/disk";
import { installationId, type PatchFile } from "@scriptor/inbox";
import type { Settings } from "@scriptor/settings";

/** What a speculator tells the others that serve the same folder. */
interface Host {
  version: 1;
  name: string;
  /** Tells our own entry from before a change of the host's name. */
  installation?: string;
  /** The folders of its listed projects. */
  roots: string[];
}

export interface Hosts {
  /** Keeps this host's entry true. One that lists no project on a local disk needs none. */
  sign(projects: Settings["projects"]): void;
  /** Why a patch is better left to another host, if it is. `root` is where it would land here. */
  whyLeave(file: PatchFile, root: string | undefined): string | undefined;
}

const SIGN_MS = 3_600_000;
/** A host that has not served the folder for this long is taken to be retired. */
const HOST_LIFE_MS = 30 * 86_400_000;

/** Linux's numbers for NFS, SMB, CIFS, SMB2, FUSE (sshfs and others), 9P, Ceph and AFS. */
const NETWORK_TYPES = [0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x65735546, 0x01021997, 0x00c36400, 0x5346414f];

/** Such a folder sends no events for what other machines do, and its times come from another clock. */
export function isNetworkMount(folder: string): boolean {
  return NETWORK_TYPES.includes((bestEffort(() => statfsSync(folder).type) ?? 0) >>> 0);
}

/** Lets speculators that were not told of each other share a folder without spoiling each other's patches. */
export function openHosts(inbox: string, shared = false): Hosts {
  const [folder, ownName] = [join(inbox, ".hosts"), `${keyOf(`${hostname()}:${statePath()}`)}.json`];
  let [ownRoots, signed]: [string[], number] = [[], -Infinity];
  const listOthers = (): Host[] =>
    listFolder(folder)
      .filter((name) => name !== ownName && name.endsWith(".json"))
      .map((name) => join(folder, name))
      .filter((path) => Date.now() - (bestEffort(() => statSync(path).mtimeMs) ?? 0) < HOST_LIFE_MS)
      .flatMap((path) => bestEffort(() => readJson<Host>(path)) ?? [])
      .filter(({ roots, installation }) => Array.isArray(roots) && installation !== installationId());
  return {
    sign(projects: Settings["projects"]): void {
      const paths = Object.values(projects);
      const roots = [...new Set(paths.flatMap((path) => [path, bestEffort(() => realpathSync(path)) ?? path]))];
      if (roots.join("\0") === ownRoots.join("\0") && performance.now() - signed < SIGN_MS) return;
      [ownRoots, signed] = [roots, performance.now()];
      if (roots.length === 0 && !isNetworkMount(inbox) && !exists(join(folder, ownName))) return;
      bestEffort(() => {
        makeFolder(folder);
        replaceFile(
          join(folder, ownName),
          JSON.stringify({ version: 1, name: hostname(), installation: installationId(), roots } satisfies Host),
        );
      });
    },
    whyLeave({ header, foreign }: PatchFile, root: string | undefined): string | undefined {
      if (!header) return foreign && (shared || listOthers().length > 0) ? "this user may not read it" : undefined;
      const { address } = header;
      if (!address || !("target" in address) || !address.target.startsWith("/")) return undefined;
      const holdsTarget = (roots: string[]): boolean =>
        roots.some((each) => `${resolve(address.target)}/`.startsWith(`${each}/`));
      const others = holdsTarget(ownRoots) ? [] : listOthers();
      const owner = others.find(({ roots }) => holdsTarget(roots));
      if (owner) return `${address.target} is in a project of the speculator on ${owner.name}`;
      return others.length > 0 && (root === undefined || !exists(root))
        ? `${address.target} is in no project here, and the speculator on ${others[0]?.name} serves this folder too`
        : undefined;
    },
  };
}
