import { withScriptorErrors } from "@scriptor/errors";
import type { Entrance } from "@scriptor/reception";
import type { ServeOptions } from "./server.js";

export { newParcelId, type Parcel, type SendOptions } from "@scriptor/reception";
export { listOverHttp } from "./list.js";
export { sendOverHttp } from "./send.js";
export { checkToken } from "./token.js";
export type { ServeOptions };

/** Serves an inbox's listed projects over HTTP. The framework loads only now, so a sender does not pay for it. */
export async function serveHttp(inbox: string, options: ServeOptions): Promise<Entrance & { url: string }> {
  return withScriptorErrors(async () => (await import("./server.js")).listen(inbox, options));
}
