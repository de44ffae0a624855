import { z } from "zod";
import { PROBLEM_TYPE } from "./problems.js";
import * as schemas from "./schemas.js";

interface Response<Type extends string, Schema> {
  description: string;
  content: Record<Type, { schema: Schema }>;
}

const json = <Schema>(description: string, schema: Schema): Response<"application/json", Schema> => ({
  description,
  content: { "application/json": { schema } },
});

const problem = (description: string): Response<typeof PROBLEM_TYPE, typeof schemas.problem> => ({
  description,
  content: { [PROBLEM_TYPE]: { schema: schemas.problem } },
});

const GUARDED = {
  400: problem("The request is malformed."),
  401: problem("The token is missing or wrong."),
  429: problem("Too many requests from this address."),
  500: problem("The receiving side failed, for instance on a full disk."),
};

const NO_PROJECT = problem("The project is not listed on the receiving side.");
const NO_PATCH = problem("No patch of a listed project has this id.");

/** Each route's schema, which serves both to validate its requests and to write the OpenAPI document. */
export const OPERATIONS = {
  submitPatch: {
    operationId: "submitPatch",
    summary: "Queue a patch",
    params: schemas.projectPath,
    querystring: schemas.submitQuery,
    headers: schemas.submitHeaders,
    response: {
      202: json("The patch is on disk. The verdict is `queued`; for a repeated key, the latest.", schemas.verdict),
      ...GUARDED,
      404: NO_PROJECT,
      410: problem("The key is a repeat, and the record of its patch is no longer kept."),
      413: problem("The patch is over `limits.patch_mib`."),
      415: problem("The body is a form, or compressed."),
      422: problem("The key was used for another patch."),
    },
  },
  getPatch: {
    operationId: "getPatch",
    summary: "Get a patch's verdict",
    params: schemas.patchPath,
    querystring: schemas.waitQuery,
    response: {
      200: json("The final verdict, or the latest when time is up.", schemas.verdict),
      ...GUARDED,
      404: NO_PATCH,
    },
  },
  listPatches: {
    operationId: "listPatches",
    summary: "List the verdicts of the listed projects",
    querystring: schemas.listQuery,
    response: { 200: json("One page.", schemas.page), ...GUARDED, 404: NO_PROJECT },
  },
  retryPatch: {
    operationId: "retryPatch",
    summary: "Queue a rejected patch again, under its id",
    params: schemas.patchPath,
    response: {
      202: json("The patch is queued again.", schemas.verdict),
      ...GUARDED,
      403: problem("The patch is a local one, with more rights than a remote caller has."),
      404: NO_PATCH,
      409: problem("The patch is not rejected."),
    },
  },
  getOpenApi: {
    operationId: "getOpenApi",
    summary: "Get this document",
    security: [],
    response: { 200: json("The OpenAPI document.", z.object({ openapi: z.string() })), 400: GUARDED[400] },
  },
  getHealth: {
    operationId: "getHealth",
    summary: "Check that the speculator answers",
    security: [],
    response: { 200: json("It does.", schemas.health), 400: GUARDED[400] },
  },
};
