const HEAD_BYTES = 128 * 1024;
const TAIL_BYTES = 384 * 1024;

/** Keeps the start and the end of a stream, however long it runs. */
export function boundedOutput(): { add(chunk: Buffer): void; text(): string } {
  const head: Buffer[] = [];
  const tail: Buffer[] = [];
  let [headSize, tailSize, dropped] = [0, 0, 0];
  return {
    add(chunk: Buffer): void {
      if (headSize < HEAD_BYTES) {
        head.push(chunk);
        headSize += chunk.length;
        return;
      }
      tail.push(chunk);
      for (tailSize += chunk.length; tailSize > TAIL_BYTES && tail.length > 1; ) {
        const length = tail.shift()?.length ?? 0;
        tailSize -= length;
        dropped += length;
      }
    },
    text(): string {
      const gap = Buffer.from(dropped > 0 ? `\n[${dropped} bytes of output left out]\n` : "");
      return Buffer.concat([...head, gap, ...tail]).toString();
    },
  };
}
