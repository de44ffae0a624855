import type { IncomingMessage, ServerResponse } from "node:http";
import type { FastifyInstance } from "fastify";
import { Refusal } from "./problems.js";

/** A socket that closes on unread bytes is reset, and the sender would lose the answer with it. */
const LINGER_MS = 2000;

/** Leaves each body unread until a handler asks for it, so that every refusal comes first. */
export function deferBodies(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
  // With this listener Node no longer says "100 Continue" by itself.
  app.server.on("checkContinue", (request, response) => app.server.emit("request", request, response));
  app.addHook("onResponse", async ({ raw }) => {
    if (!raw.complete) setTimeout(() => raw.complete || raw.socket.destroy(), LINGER_MS).unref();
  });
}

/** The body as it was sent. One that says it is over `maxMib` is not read, and any other only that far. */
export async function readBody(request: IncomingMessage, response: ServerResponse, maxMib: number): Promise<Buffer> {
  const { headers } = request;
  if (/^multipart\//i.test(headers["content-type"] ?? "") || !/^(identity)?$/i.test(headers["content-encoding"] ?? ""))
    throw new Refusal(415, "send the patch itself as the body, neither in a form nor compressed");
  const refuseOver = (size: number): void => {
    if (size > maxMib * 2 ** 20) throw new Refusal(413, `the patch is over ${maxMib} MiB (limits.patch_mib)`);
  };
  refuseOver(Number(headers["content-length"] ?? 0));
  if (headers.expect) response.writeContinue();
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      size += chunk.length;
      refuseOver(size);
      chunks.push(chunk);
    }
  } catch (error) {
    request.resume();
    throw error instanceof Refusal ? error : new Refusal(400, "the body was cut off; send it again");
  }
  if (size === 0) throw new Refusal(400, "the body is empty; send the patch as the body");
  return Buffer.concat(chunks);
}
