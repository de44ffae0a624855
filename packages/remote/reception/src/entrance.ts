export type Notify = (level: "info" | "warn", message: string) => void;

/** A way into an inbox that stays open beside its speculator. */
export interface Entrance {
  /** Says that a patch has a new verdict, so that its sender need not wait for the next look at the inbox. */
  announce(id: string): void;
  close(): Promise<void>;
}
