import { asBuffer, decodeTransport, fromByteString, toByteString } from "./bytes.js";
import { quote, unquote } from "./quoting.js";
import type { Address } from "./types.js";

export const FORMAT_VERSION = 1;

/** The first two lines of a patch file. */
export interface Header {
  address?: Address;
  /** `patch` is what `makePatch` writes; `envelope` is what `wrapPatch` puts in front of any other. */
  kind?: "patch" | "envelope";
  version?: number;
  fields: Record<string, unknown>;
  /** How many bytes the header takes. */
  length: number;
}

const ADDRESS = /^--- (target|project): ([^\r\n]*)(?:\r?\n|$)/;
const VERSION = /^# scriptor-(patch|envelope) (\d+)([^\n]*)(?:\n|$)/;
const HEAD_BYTES = 65_536;

/** Reads the header from the start of a patch file. The first 64 KiB are enough. */
export function readHeader(bytes: Uint8Array): Header {
  const head = decodeTransport(asBuffer(bytes).subarray(0, HEAD_BYTES)).toString("latin1");
  const header: Header = { fields: {}, length: 0 };
  const [first, key, value = ""] = ADDRESS.exec(head) ?? [];
  if (first) {
    const name = unquote(value);
    header.address = key === "target" ? { target: name } : { project: name };
    header.length = first.length;
  }
  const [second, kind, version, json = ""] = VERSION.exec(head.slice(header.length)) ?? [];
  if (!second) return header;
  return {
    ...header,
    kind: kind === "patch" ? "patch" : "envelope",
    version: Number(version),
    fields: parseFields(json),
    length: header.length + second.length,
  };
}

function parseFields(json: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(fromByteString(json)) };
  } catch {
    return {};
  }
}

export function writeAddress(address: Address): string {
  return "target" in address ? `--- target: ${quote(address.target)}\n` : `--- project: ${quote(address.project)}\n`;
}

let latest = 0;

/** The second line. Its time has microseconds, and rises with each call, because it orders the queue. */
export function writeVersion(kind: "patch" | "envelope", fields: Record<string, unknown>): string {
  latest = Math.max(latest + 1, Date.now() * 1000);
  const micros = String(latest % 1000).padStart(3, "0");
  const created = new Date(Math.floor(latest / 1000)).toISOString().replace("Z", `${micros}Z`);
  return `# scriptor-${kind} ${FORMAT_VERSION} ${toByteString(JSON.stringify({ created, ...fields }))}\n`;
}

/** Puts an address and `fields` in front of a patch of any dialect, whose bytes stay as they are. */
export function wrapPatch(patch: Uint8Array | string, address: Address, fields: Record<string, unknown> = {}): Buffer {
  const body = asBuffer(patch);
  const header = writeAddress(address) + writeVersion("envelope", { ...fields, size: body.length });
  if (header.length > HEAD_BYTES) throw new RangeError("The address and fields of a patch must fit in 64 KiB");
  return Buffer.concat([Buffer.from(header, "latin1"), body]);
}

/** The patch as it was before any `wrapPatch`. `onEnvelope` gets each, outermost first, with the size of its contents. */
export function unwrapPatch(bytes: Uint8Array, onEnvelope?: (header: Header, size: number) => void): Buffer {
  let body = asBuffer(bytes);
  for (let header = readHeader(body); header.kind === "envelope"; header = readHeader(body)) {
    body = body.subarray(header.length);
    onEnvelope?.(header, body.length);
  }
  return body;
}

/** Whether a file of `size` bytes, with this header and these last bytes, is known to be written in full. */
export function isComplete(header: Header, tail: Uint8Array, size: number): boolean {
  if (header.kind === "envelope") return header.fields.size === size - header.length;
  return header.kind === "patch" && /\n# scriptor-end [0-9a-f]{64}\n$/.test(asBuffer(tail).toString("latin1"));
}
