import { findTool, run } from "@scriptor/subprocess";

const QUERY = ["--query-gpu=utilization.gpu,temperature.gpu", "--format=csv,noheader,nounits"];

/** NVIDIA's driver keeps its figures out of /sys, so its own tool is asked. */
export async function askNvidia(signal?: AbortSignal): Promise<{ uses: number[]; temperatures: number[] }> {
  const tool = findTool("nvidia-smi");
  const result = tool ? await run([tool, ...QUERY], { timeout: 5, maxStdout: 65_536, signal }) : undefined;
  const rows = result?.ok ? result.stdout.toString().split("\n") : [];
  const column = (index: number): number[] =>
    rows.map((row) => Number.parseFloat(row.split(",")[index] ?? "")).filter(Number.isFinite);
  return { uses: column(0).map((percent) => percent / 100), temperatures: column(1) };
}
