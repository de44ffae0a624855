import { Transform } from "node:stream";

const LF = 10;
const EDGE = 4096;
const ID = String.raw`"id"\s*:\s*(-?\d+|"[^"\\]*")`;
const PLAIN_FIELD = String.raw`"\w+"\s*:\s*"[^"\\]*"`;
/** Clients put a request's id before its long part, or after it. */
const [ID_AT_START, ID_AT_END] = [
  new RegExp(String.raw`^\s*\{\s*(?:${PLAIN_FIELD}\s*,\s*)*${ID}`),
  new RegExp(String.raw`[^\\]${ID}(?:\s*,\s*${PLAIN_FIELD})*\s*\}\s*$`),
];

/**
 * Passes each message on in one piece, since the SDK's own gathering costs the square of its length. One over
 * `maxBytes` is dropped as it comes, and `onTooLarge` gets its id, if that can be found.
 */
export function wholeMessages(maxBytes: number, onTooLarge: (id: string | number | undefined) => void): Transform {
  let [pieces, size, start]: [Buffer[], number, string?] = [[], 0];
  return new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      for (let from = 0, to = 0; from < chunk.length; from = to) {
        to = chunk.indexOf(LF, from) + 1 || chunk.length;
        pieces.push(chunk.subarray(from, to));
        size += to - from;
        if (size > maxBytes) {
          start ??= Buffer.concat(pieces, EDGE).toString();
          pieces = [Buffer.concat(pieces.slice(-2).map((piece) => piece.subarray(-EDGE)))];
        }
        if (chunk[to - 1] !== LF) continue;
        if (start === undefined) this.push(Buffer.concat(pieces));
        else onTooLarge(idIn(start, String(pieces[0])));
        [pieces, size, start] = [[], 0, undefined];
      }
      done();
    },
  });
}

function idIn(start: string, end: string): string | number | undefined {
  const [, id] = ID_AT_START.exec(start) ?? ID_AT_END.exec(end) ?? [];
  return id?.startsWith('"') ? id.slice(1, -1) : id === undefined ? undefined : Number(id);
}
