/** One thing that the doctor looked at. A `problem` stops patches from landing; a `warning` does not. */
export interface Finding {
  topic: string;
  level: "ok" | "warning" | "problem";
  message: string;
  fix?: string;
}

export const ok = (topic: string, message: string): Finding => ({ topic, level: "ok", message });
export const warning = (topic: string, message: string, fix: string): Finding => ({
  topic,
  level: "warning",
  message,
  fix,
});
export const problem = (topic: string, message: string, fix: string): Finding => ({
  topic,
  level: "problem",
  message,
  fix,
});
