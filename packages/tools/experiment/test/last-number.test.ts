import { expect, test } from "vitest";
import { lastNumber } from "../src/last-number.js";

test.each([
  ["ran 3 times\nmean: 12.5 ms\n", 12.5],
  ["12ms", 12],
  ["loss=-0.25", -0.25],
  ["1.5e-3", 0.0015],
  ["1E+6 ops", 1e6],
  ["took .5 s.", 0.5],
  ["the score is 42.", 42],
  ["done...7", 7],
  ["1,234,567.5 bytes", 1_234_567.5],
  ["1,2,3", 3],
  ["run-7", 7],
  ["10-20", 20],
  ["41 (p95) on x86_64 v1.2.3", 41],
  ["real\t0m1.250s", 1.25],
  ["\x1b[32m17\x1b[0m\r\n", 17],
  ["10 runs, mean nan", Number.NaN],
  ["all fine", undefined],
  ["", undefined],
])("%j gives %s", (output, value) => expect(lastNumber(output)).toBe(value));
