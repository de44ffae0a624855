import { createHash, timingSafeEqual } from "node:crypto";
import rateLimit from "@fastify/rate-limit";
import type { FastifyInstance } from "fastify";
import { Refusal } from "./problems.js";

/** Requests a minute from one address without the token. They count apart, so a stranger cannot lock a sender out. */
const STRANGER_LIMIT = 60;

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Lets a request through only with the token and within the rate, unless its route's schema asks for no security. */
export async function addGate(app: FastifyInstance, token: string, perMinute: number): Promise<void> {
  await app.register(rateLimit, { global: false, timeWindow: 60_000 });
  const [senders, strangers] = [app.createRateLimit({ max: perMinute }), app.createRateLimit({ max: STRANGER_LIMIT })];
  const expected = digestOf(token);
  app.addHook("onRequest", async (request) => {
    if (request.routeOptions.schema?.security?.length === 0) return;
    const given = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? "")?.[1];
    // Digests have one length, so the comparison takes one time.
    const isKnown = given !== undefined && timingSafeEqual(digestOf(given), expected);
    const rate = await (isKnown ? senders : strangers)(request);
    if (!rate.isAllowed && rate.isExceeded) {
      const seconds = String(Math.max(1, rate.ttlInSeconds));
      const what = isKnown ? "requests" : "requests without the right token";
      throw new Refusal(429, `over ${rate.max} ${what} in a minute; try again in ${seconds} s`, {
        "retry-after": seconds,
      });
    }
    if (isKnown) return;
    const detail = given ? "the token is wrong" : 'the request lacks the header "Authorization: Bearer TOKEN"';
    throw new Refusal(401, `${detail}; use the speculator's SCRIPTOR_TOKEN`, {
      "www-authenticate": `Bearer realm="scriptor"${given ? ', error="invalid_token"' : ""}`,
    });
  });
}
