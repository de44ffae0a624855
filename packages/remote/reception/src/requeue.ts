import { locatePatch, requeue } from "@scriptor/inbox";

/**
 * Queues a rejected patch again, unapproved, so that `[queue] approve` holds it like any other. False if it is not
 * rejected. On another thread than the speculator's, it could clear away the new verdict with the old.
 */
export function requeueRejected(inbox: string, id: string): boolean {
  const located = locatePatch(inbox, id);
  if (located?.place !== "quarantine") return false;
  requeue(inbox, located);
  return true;
}
