import swagger from "@fastify/swagger";
import type { FastifyInstance } from "fastify";
import { jsonSchemaTransform, jsonSchemaTransformObject } from "fastify-type-provider-zod";
import type { OpenAPIV3_1 } from "openapi-types";
import { OPERATIONS } from "./operations.js";

const header = (description: string, type: "string" | "integer"): object => ({
  description,
  required: true,
  schema: { type },
});

const HEADERS: Record<string, object> = {
  202: { Location: header("Where the verdict is.", "string") },
  401: { "WWW-Authenticate": header("Asks for a bearer token.", "string") },
  429: { "Retry-After": header("How many seconds to wait.", "integer") },
};

const PATCH_BODY = {
  description: "The patch in any dialect, as it is. Any media type will do, except a multipart form's.",
  required: true,
  content: { "application/octet-stream": { schema: { type: "string" } }, "text/plain": { schema: { type: "string" } } },
};

/** Describes the routes that are added after it, at `/v1/openapi.json`. */
export async function addDocument(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "Scriptor inbox",
        version: "1.0.0",
        description: "Queues patches for a speculator, and gives their verdicts.",
        license: { name: "MIT", identifier: "MIT" },
      },
      servers: [{ url: "/" }],
      security: [{ token: [] }],
      components: {
        securitySchemes: { token: { type: "http", scheme: "bearer", description: "The speculator's SCRIPTOR_TOKEN." } },
      },
    },
    transform: jsonSchemaTransform,
    transformObject: jsonSchemaTransformObject,
  });
  let document: object | undefined;
  app.get("/v1/openapi.json", { schema: OPERATIONS.getOpenApi }, async () => {
    document ??= complete(app.swagger() as OpenAPIV3_1.Document);
    return document;
  });
}

/** Adds what no schema says: the raw body and the headers of responses. */
function complete(generated: OpenAPIV3_1.Document): object {
  // Fields may be added, so no object is closed; and no request has a named schema, so their input forms go.
  const document: OpenAPIV3_1.Document = JSON.parse(JSON.stringify(generated), (key, value) =>
    (key === "additionalProperties" && value === false) || /^[A-Z]\w*Input$/.test(key) ? undefined : value,
  );
  for (const operation of Object.values(document.paths ?? {}).flatMap((path) => path?.get ?? path?.post ?? [])) {
    if (operation.operationId === OPERATIONS.submitPatch.operationId)
      Object.assign(operation, { requestBody: PATCH_BODY });
    for (const [status, response] of Object.entries(operation.responses ?? {}))
      Object.assign(response, { headers: HEADERS[status] });
  }
  return document;
}
