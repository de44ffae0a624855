import { parseTap } from "../reports/tap.js";
import type { Runner } from "../runner.js";

const COPY_STDOUT = `
const report = process.env.SCRIPTOR_REPORT;
const write = process.stdout.write;
process.stdout.write = function (chunk, ...rest) {
  fs.appendFileSync(report, chunk);
  return write.call(this, chunk, ...rest);
};`;

export const ava: Runner = {
  name: "ava",
  calls: /^ava(\s|$)/,
  settings: /(^|\/)ava\.config\.\w+$/,
  listen: () => ({
    node: String.raw`
if (/\/ava\/(entrypoints\/)?cli\.m?js$/.test(script) && begin("ava")) {
  const drop = ["--tap", "-t", "--verbose", "-v", "--watch", "-w", "--fail-fast"];
  changeArgs(process.argv, { drop, add: ["--tap", "--no-fail-fast"] });
  ${COPY_STDOUT}
}`,
  }),
  parse: (text) => parseTap(text, { hasHeadings: false }),
};

export const tape: Runner = {
  name: "tape",
  calls: /^tape(\s|$)/,
  listen: () => ({
    node: String.raw`
const isTestFile = () => /\.[cm]?js$/.test(script) && fs.existsSync(script) && /(from |require\()["']tape["']/.test(fs.readFileSync(script, "utf8"));
if (process.env.SCRIPTOR_TESTS === __dirname && (/\/tape\/bin\/tape$/.test(script) || isTestFile()) && begin("tape")) {
  ${COPY_STDOUT}
}`,
  }),
  parse: (text) => parseTap(text, { hasHeadings: true }),
};

/** Any other command that prints TAP. */
export const tap: Runner = {
  name: "TAP",
  async collect(_, output) {
    const isTap = /^TAP version \d+$/m.test(output) || (/^1\.\.\d+/m.test(output) && /^(not )?ok\b/m.test(output));
    const isWhole = !/^\[\d+ bytes of output left out\]$/m.test(output);
    return isTap && isWhole ? parseTap(output, { hasHeadings: false }) : undefined;
  },
};
