import { readSync } from "node:fs";
import { withFile } from "@scriptor/disk";

const [left, right] = [Buffer.allocUnsafe(2 ** 18), Buffer.allocUnsafe(2 ** 18)];

/** Compares two files piece by piece, so that one of any size may lie unchanged on both sides. */
export function haveSameBytes(a: string, b: string): boolean {
  return withFile(a, "r", (first) =>
    withFile(b, "r", (second) => {
      for (;;) {
        const piece = left.subarray(0, readSync(first, left));
        if (!piece.equals(right.subarray(0, readSync(second, right)))) return false;
        if (piece.length === 0) return true;
      }
    }),
  );
}
