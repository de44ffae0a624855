import { EventEmitter } from "node:events";
import type { AddressInfo, Socket } from "node:net";
import { hasCode, messageOf, ScriptorError } from "@scriptor/errors";
import { openInbox } from "@scriptor/inbox";
import { type Entrance, type Notify, requeueRejected } from "@scriptor/reception";
import { type FastifyError, type FastifyInstance, type FastifyReply, fastify } from "fastify";
import { validatorCompiler } from "fastify-type-provider-zod";
import { deferBodies } from "./body.js";
import { addDocument } from "./document.js";
import { addGate } from "./gate.js";
import { OPERATIONS } from "./operations.js";
import { PROBLEM_TYPE, problemOf, Refusal } from "./problems.js";
import { addRoutes, eventOf } from "./routes.js";
import { checkToken } from "./token.js";

export interface ServeOptions {
  token: string;
  /** 0 takes a free one. */
  port: number;
  /** By default 127.0.0.1. */
  host?: string;
  /** Requests a minute from one address; by default 3000. */
  rateLimit?: number;
  onNotice?: Notify;
  /** Calls `requeueRejected` on the speculator's thread, if that is not this one. */
  requeue?: (id: string) => Promise<boolean>;
}

const REQUEST_MS = 600_000;
const FAREWELL_MS = 2000;

export async function listen(path: string, options: ServeOptions): Promise<Entrance & { url: string }> {
  const { port, host = "127.0.0.1", rateLimit = 3000, onNotice } = options;
  const [news, closing] = [new EventEmitter().setMaxListeners(0), new AbortController()];
  const app = createApp(onNotice);
  deferBodies(app);
  await addGate(app, checkToken(options.token), rateLimit);
  await addDocument(app);
  const inbox = openInbox(path);
  const requeue = options.requeue ?? ((id: string): boolean => requeueRejected(inbox, id));
  addRoutes(app, { inbox, news, closing: closing.signal, requeue });
  app.get("/healthz", { schema: OPERATIONS.getHealth }, async () => ({ status: "ok" }));
  // Otherwise a connection that was busy at the end would keep the server open.
  app.addHook(
    "onSend",
    async (_request, reply) => void (closing.signal.aborted && reply.header("connection", "close")),
  );
  // For this name Fastify would open a second server, which `deferBodies` does not know.
  await app.listen({ port, host: host === "localhost" ? "127.0.0.1" : host }).catch((cause) => {
    const why = hasCode(cause, "EADDRINUSE") ? "another program has that port" : messageOf(cause);
    const hint = "Choose another port or host.";
    throw new ScriptorError(cause.code ?? "internal", `cannot listen on port ${port} of ${host}: ${why}`, {
      hint,
      cause,
    });
  });
  const bound = app.server.address() as AddressInfo;
  return {
    url: `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`,
    announce: (id) => void news.emit(eventOf(id)),
    async close(): Promise<void> {
      closing.abort();
      for (const event of news.eventNames()) if (event !== "error") news.emit(event);
      const timer = setTimeout(() => app.server.closeAllConnections(), FAREWELL_MS);
      await app.close().finally(() => clearTimeout(timer));
    },
  };
}

/** A Fastify that validates with zod, and whose every error is a problem document. */
function createApp(onNotice?: Notify): FastifyInstance {
  const refuse = (error: FastifyError, reply: FastifyReply): void => {
    const status = error.statusCode && error.statusCode < 500 ? error.statusCode : 500;
    if (status === 500) onNotice?.("warn", `an HTTP request failed: ${error.message}`);
    // The fault's own words could name paths and settings of this machine.
    const fault = `the receiving side failed${hasCode(error) ? ` (${error.code})` : ""}; its log says why`;
    void reply
      .code(status)
      .headers(error instanceof Refusal ? error.headers : {})
      .type(PROBLEM_TYPE)
      .send(Buffer.from(JSON.stringify(problemOf(status, status === 500 ? fault : error.message))));
  };
  const app = fastify({
    requestTimeout: REQUEST_MS,
    return503OnClosing: false,
    routerOptions: { maxParamLength: 16_384 },
    frameworkErrors: (error, _request, reply) => refuse(error, reply),
    clientErrorHandler: refuseUnreadable,
  });
  app.setValidatorCompiler(validatorCompiler);
  // A verdict goes out as it is stored, with any field that a later version added.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.setErrorHandler((error: FastifyError, _request, reply) => refuse(error, reply));
  app.setNotFoundHandler(({ method }) => {
    throw new Refusal(404, `there is no such route for ${method}; see /v1/openapi.json`);
  });
  // An empty parameter, as in "?project=&status=", is one that was not given.
  app.addHook("preValidation", async (request) => {
    request.query = Object.fromEntries(Object.entries(request.query as object).filter(([, value]) => value !== ""));
  });
  return app;
}

function refuseUnreadable(error: { code?: string }, socket: Socket): void {
  const status = { HPE_HEADER_OVERFLOW: 431, ERR_HTTP_REQUEST_TIMEOUT: 408 }[error.code ?? ""] ?? 400;
  const problem = problemOf(status, `the request cannot be read as HTTP (${error.code})`);
  const body = JSON.stringify(problem);
  const head = `HTTP/1.1 ${status} ${problem.title}\r\nContent-Type: ${PROBLEM_TYPE}\r\nConnection: close`;
  if (socket.writable) socket.write(`${head}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  socket.destroy();
}
