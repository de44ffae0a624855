import { type EventEmitter, once } from "node:events";
import { isFinal, newVerdict, openInbox, type Verdict } from "@scriptor/inbox";
import { newParcelId, receivePatch } from "@scriptor/reception";
import { loadSettings, type Settings } from "@scriptor/settings";
import type { FastifyInstance } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { readBody } from "./body.js";
import { type Catalogue, openCatalogue } from "./catalogue.js";
import { OPERATIONS } from "./operations.js";
import { Refusal } from "./problems.js";

/** How often a waiting request looks for a verdict that another process gave. */
const LOOK_MS = 500;

export const eventOf = (id: string): string => `verdict ${id}`;

const locationOf = (id: string): string => `/v1/patches/${encodeURIComponent(id)}`;

/** The speculator may be done by the time of the answer, but what is acknowledged is the queueing. */
const queued = (id: string, project: string): Verdict =>
  newVerdict(id, "queued", "waiting for the speculator", { project });

export interface Served {
  inbox: string;
  /** Emits `eventOf(id)` for each new verdict. */
  news: EventEmitter;
  /** Once it fires, no request waits any longer. */
  closing: AbortSignal;
  requeue(id: string): boolean | Promise<boolean>;
}

export function addRoutes(server: FastifyInstance, { inbox, news, closing, requeue }: Served): void {
  const app = server.withTypeProvider<ZodTypeProvider>();
  const catalogue = openCatalogue(inbox);
  const find = (id: string, { projects }: Settings): NonNullable<ReturnType<Catalogue["find"]>> => {
    const found = catalogue.find(id, projects);
    if (!found) throw new Refusal(404, `no patch of a listed project has the id ${id}`);
    return found;
  };

  app.post("/v1/projects/:project/patches", { schema: OPERATIONS.submitPatch }, async (request, reply) => {
    const [{ project }, { message, force, name }] = [request.params, request.query];
    const settings = await loadSettings();
    // A project whose settings are broken gets a verdict that says so.
    const { limits } = await loadSettings(rootOf(project, settings)).catch(() => settings);
    const patch = await readBody(request.raw, reply.raw, limits.patch_mib);
    const parcel = { project, patch, message, force: force === "true", id: newParcelId(name ?? project) };
    const key = request.headers["idempotency-key"]?.replace(/^"(.+)"$/, "$1");
    const reception = await receivePatch(openInbox(inbox), parcel, "http", key);
    if (reception.kind === "clash")
      throw new Refusal(422, "this Idempotency-Key was used for another patch; give each patch a key of its own");
    const verdict =
      reception.kind === "queued"
        ? { ...queued(reception.id, project), via: "http" }
        : catalogue.find(reception.id, settings.projects)?.verdict;
    if (!verdict) throw new Refusal(410, `this patch was received as ${reception.id}, whose record is no longer kept`);
    return reply.code(202).header("location", locationOf(verdict.id)).send(verdict);
  });

  app.get("/v1/patches/:id", { schema: OPERATIONS.getPatch }, async ({ params: { id }, query, raw }) => {
    const settings = await loadSettings();
    for (const deadline = performance.now() + query.wait * 1000; ; ) {
      const [{ verdict }, left] = [find(id, settings), deadline - performance.now()];
      if (isFinal(verdict) || left <= 0 || closing.aborted || raw.socket.destroyed) return verdict;
      const pause = new AbortController();
      const timer = setTimeout(() => pause.abort(), Math.min(left, LOOK_MS));
      await once(news, eventOf(id), { signal: pause.signal }).catch(() => {});
      clearTimeout(timer);
    }
  });

  app.get("/v1/patches", { schema: OPERATIONS.listPatches }, async ({ query }) => {
    const [settings, { project }] = [await loadSettings(), query];
    return catalogue.list(project === undefined ? settings.projects : { [project]: rootOf(project, settings) }, query);
  });

  app.post("/v1/patches/:id/retry", { schema: OPERATIONS.retryPatch }, async ({ params: { id } }, reply) => {
    const settings = await loadSettings();
    const { located, verdict } = find(id, settings);
    if (located.place !== "quarantine")
      throw new Refusal(409, `${id} is ${verdict.status}, and only a rejected patch can be retried`);
    // It would run with its author's rights, which are more than the caller's.
    if (verdict.project === undefined)
      throw new Refusal(403, `${id} was not sent to a project by name; retry it on the receiving side`);
    if (!(await requeue(id))) throw new Refusal(409, `${id} is being retried already`);
    return reply.code(202).header("location", locationOf(id)).send(queued(id, verdict.project));
  });
}

function rootOf(project: string, { projects }: Settings): string {
  const root = projects[project];
  if (root === undefined) throw new Refusal(404, `"${project}" is not under [projects] on the receiving side`);
  return root;
}
