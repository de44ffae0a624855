/** Something on a host that keeps the sensor running. */
export interface Manager {
  name: "systemd" | "cron";
  /** Why it cannot be used here, or undefined if it can. */
  check(): Promise<string | undefined>;
  /** Makes it run this sh script. True if that took a change. */
  enlist(launcher: string): Promise<boolean>;
  /** True if there was anything to take out. */
  dismiss(): Promise<boolean>;
}
