import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, onTestFinished } from "vitest";
import { TOKEN } from "../../../../test/remote/support.js";
import { inbox } from "../../../../test/support/files.js";
import { serveHttp } from "../src/index.js";

export const DOCUMENT = new URL("../../../../docs/openapi.json", import.meta.url).pathname;

export const readDocument = (path = DOCUMENT) => JSON.parse(readFileSync(path, "utf8"));

/** Serves the test's inbox. `call` fails unless the response is one that the committed document describes. */
export async function serve(options = {}) {
  const server = await serveHttp(inbox(), { token: TOKEN, port: 0, ...options });
  onTestFinished(server.close);
  const call = async (method, path, { headers = {}, ...init } = {}) => {
    const response = await fetch(server.url + path, {
      ...init,
      method,
      headers: { authorization: `Bearer ${TOKEN}`, ...headers },
    });
    const reply = { status: response.status, headers: response.headers, body: await response.json() };
    expectDocumented(method, path, reply);
    return reply;
  };
  const post = (body, headers = {}, project = "atlas") =>
    call("POST", `/v1/projects/${project}/patches`, { body, headers });
  return { ...server, call, post };
}

let ajv: Ajv2020 | undefined;

function expectDocumented(method, path, { status, headers, body }) {
  const { paths, components } = readDocument();
  const route = Object.keys(paths).find((each) => RegExp(`^${each.replace(/\{\w+\}/g, "[^/?]+")}(\\?|$)`).test(path));
  const described = paths[route][method.toLowerCase()].responses[status];
  expect(described, `${method} ${route} does not list ${status}`).toBeDefined();
  for (const name of Object.keys(described.headers ?? {})) expect(headers.has(name), name).toBe(true);
  const { schema } = described.content[headers.get("content-type").split(";")[0]];
  // Clients must allow for new fields, but this server may send none that the document lacks.
  const close = (_, value) => (value?.properties ? { ...value, additionalProperties: false } : value);
  ajv ??= new Ajv2020({ strict: false, validateFormats: false }).addSchema(
    { components: JSON.parse(JSON.stringify(components), close) },
    "api",
  );
  const validate = schema.$ref ? ajv.getSchema(`api${schema.$ref}`) : ajv.compile(schema);
  expect(validate(body) ? [] : validate.errors).toEqual([]);
}
