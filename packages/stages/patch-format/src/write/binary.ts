import { DIGITS, LENGTHS } from "../dialects/git-binary.js";
import type { Output } from "./output.js";

export function writeBinary(output: Output, content: Uint8Array): void {
  const packed = output.pack(content);
  output.checkRoom(1.25 * packed.length);
  output.write(`GIT binary patch\nliteral ${content.length}\n`);
  for (let start = 0; start < packed.length; start += 52) {
    const chunk = packed.subarray(start, start + 52);
    const padded = Buffer.concat([chunk], Math.ceil(chunk.length / 4) * 4);
    const line = Buffer.from(LENGTHS.charAt(chunk.length - 1).padEnd(1 + (padded.length / 4) * 5));
    for (let group = 0; group * 4 < padded.length; group++) {
      let value = padded.readUInt32BE(group * 4);
      for (let i = 5; i >= 1; i--, value = Math.floor(value / 85)) line[group * 5 + i] = DIGITS.charCodeAt(value % 85);
    }
    output.write(`${line.toString("latin1")}\n`);
  }
  output.write("\n");
}
