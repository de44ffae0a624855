import { deflateSync } from "node:zlib";
import { hasCode, ScriptorError } from "@scriptor/errors";

/** A patch that is being written. */
export interface Output {
  /** A string holds one byte in each character. */
  write(data: string | Uint8Array): void;
  /** Throws if this many more bytes would be too many. */
  checkRoom(size: number): void;
  /** Compresses contents that are to be written, and throws as soon as they cannot fit. */
  pack(content: Uint8Array): Buffer;
  bytes(): Buffer;
}

export function openOutput(maxBytes: number): Output {
  let [buffer, size] = [Buffer.allocUnsafe(4096), 0];
  const tooLarge = (): ScriptorError =>
    new ScriptorError("too-large", `the patch is over ${maxBytes} bytes`, { hint: "Split the change." });
  const checkRoom = (more: number): void => {
    if (size + more > maxBytes) throw tooLarge();
  };
  return {
    checkRoom,
    write(data): void {
      checkRoom(data.length);
      if (size + data.length > buffer.length) {
        const larger = Buffer.allocUnsafe(Math.min(2 * (size + data.length), maxBytes));
        buffer.copy(larger, 0, 0, size);
        buffer = larger;
      }
      if (typeof data === "string") buffer.write(data, size, "latin1");
      else buffer.set(data, size);
      size += data.length;
    },
    pack(content): Buffer {
      try {
        return deflateSync(content, maxBytes < Infinity ? { maxOutputLength: Math.max(1, maxBytes - size) } : {});
      } catch (error) {
        throw hasCode(error, "ERR_BUFFER_TOO_LARGE") ? tooLarge() : error;
      }
    },
    bytes: () => buffer.subarray(0, size),
  };
}
