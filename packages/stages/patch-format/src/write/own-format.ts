import { createHash } from "node:crypto";
import type { Output } from "./output.js";

const BASE_LINE_BYTES = 75;

/** The original of the patch's file number `index`, as comment lines. */
export function writeBase(output: Output, index: number, content: Uint8Array): void {
  const packed = output.pack(content);
  output.write(`# base ${index} ${content.length}\n`);
  for (let start = 0; start < packed.length; start += BASE_LINE_BYTES)
    output.write(`# ${packed.toString("base64", start, start + BASE_LINE_BYTES)}\n`);
}

/** The closing line for `body`, which is everything after the header. */
export function sealOf(body: Uint8Array): string {
  return `# scriptor-end ${createHash("sha256").update(body).digest("hex")}\n`;
}
