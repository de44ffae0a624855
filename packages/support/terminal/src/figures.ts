const BARS = "▁▂▃▄▅▆▇█";

/** "1 file", "2 files". */
export const count = (n: number, noun: string, plural = `${noun}s`): string => `${n} ${n === 1 ? noun : plural}`;

/** One character of a sparkline or a histogram, for a share from 0 to 1. */
export const bar = (share: number): string => BARS.charAt(Math.max(0, Math.ceil(share * BARS.length) - 1));
