import { readFileSync } from "node:fs";
import { isIP } from "node:net";
import { messageOf } from "@scriptor/errors";
import { SettingsError } from "@scriptor/settings";
import type { RedisOptions } from "ioredis";

export interface RedisAddress {
  /** The URL with its password masked, for messages. */
  shown: string;
  /** What every key starts with. Give it to BullMQ as `prefix`. */
  prefix: string;
  options: Pick<RedisOptions, "host" | "port" | "db" | "username" | "password" | "tls">;
}

const FORM = "redis[s]://[[USER]:PASSWORD@]HOST[:PORT][/DB][?prefix=NAME]";
const TLS_FILES = ["ca", "cert", "key"];

/**
 * Reads a `redis://` or `rediss://` URL. `SCRIPTOR_REDIS_PASSWORD` stands in for a password that it lacks.
 * Throws `SettingsError`, which never quotes the URL: in a malformed one the password could be anywhere.
 */
export function parseRedisUrl(text: string): RedisAddress {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isWellFormed = url?.hostname && !url.hash && /^(\/\d{0,9})?$/.test(url.pathname);
  if (!url || !isWellFormed || !/^rediss?:$/i.test(url.protocol))
    throw new SettingsError(`a Redis URL has the form ${FORM}; percent-encode any / ? or # in the password`);
  const isTls = url.protocol === "rediss:";
  const { prefix = "scriptor", ...files } = Object.fromEntries(url.searchParams);
  if (!Object.keys(files).every((name) => isTls && TLS_FILES.includes(name)))
    throw new SettingsError("a Redis URL takes only the parameters prefix and, with rediss://, ca, cert and key");
  if (!/^[\w.:{}-]+$/.test(prefix))
    throw new SettingsError("the prefix in a Redis URL may hold only letters, digits and . : _ - { }");

  const host = url.hostname.replace(/^\[|\]$/g, "");
  const pems = Object.fromEntries(Object.entries(files).map(([name, path]) => [name, readPem(name, path)]));
  const options = {
    host,
    port: Number(url.port || 6379),
    db: Number(url.pathname.slice(1)),
    username: decode(url.username) || undefined,
    password: decode(url.password) || process.env.SCRIPTOR_REDIS_PASSWORD || undefined,
    tls: isTls ? { ...pems, servername: isIP(host) ? undefined : host } : undefined,
  };
  // Some clients read a lone name before the @ as the password, so it is masked as well.
  const login = url.password ? `${url.username}:***@` : url.username && "***@";
  const query = url.searchParams.has("prefix") ? `?prefix=${prefix}` : "";
  return { shown: `${url.protocol}//${login}${url.host}${url.pathname}${query}`, prefix, options };
}

/** An error's message without the password, which Redis quotes back when it does not know a command. */
export function describeRedisError({ options: { password } }: RedisAddress, error: unknown): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  const message = messageOf(error instanceof AggregateError ? error.errors[0] : error);
  return (password ? message.replaceAll(password, "***") : message).replace(/\.$/, "");
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function readPem(name: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw new SettingsError(`the ${name} file of the Redis URL cannot be read: ${messageOf(cause)}`, { cause });
  }
}
