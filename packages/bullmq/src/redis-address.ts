import { isIP } from "node:net";
import { ForesailError } from "@foresail/core";
import { Param } from "@foresail/core/internal";
import type { RedisOptions } from "ioredis";

const FORM = "redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE], or rediss:// for TLS";
const QUERY_NAMES = ["username", "password", "db"];
const DEFAULT_PORT = 6379;

/** Where a Redis is. The password is in a private field, which no printing of the object shows. */
export class RedisAddress {
  /** The host and port, for messages. */
  readonly label: string;
  readonly #options: RedisOptions;

  private constructor(url: URL) {
    const host = url.hostname.replace(/^\[(.*)\]$/, "$1");
    const port = url.port === "" ? DEFAULT_PORT : Number(url.port);
    const query = url.searchParams;
    this.label = `${url.hostname}:${port}`;
    this.#options = {
      host,
      port,
      db: Number(databaseOf(url)),
      username: query.get("username") ?? decodeURIComponent(url.username),
      password: query.get("password") ?? decodeURIComponent(url.password),
      tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
    };
  }

  /** Undefined for anything that is not the URL of a Redis. */
  static parse(text: string): RedisAddress | undefined {
    try {
      const url = new URL(text);
      return isRedisUrl(url) ? new RedisAddress(url) : undefined;
    } catch {
      // The parser's own error holds the whole text.
      return undefined;
    }
  }

  redisOptions(): RedisOptions {
    return this.#options;
  }
}

/** Strict, since after a bare `/`, `?` or `#` in a password, its start would pass for the host. */
function isRedisUrl(url: URL): boolean {
  const hasPassword = url.password !== "" || url.searchParams.has("password");
  return (
    ["redis:", "rediss:"].includes(url.protocol) &&
    url.hostname !== "" &&
    url.hash === "" &&
    (url.username === "" || hasPassword) &&
    /^\d{0,9}$/.test(databaseOf(url)) &&
    Array.from(url.searchParams.keys()).every((name) => QUERY_NAMES.includes(name))
  );
}

function databaseOf(url: URL): string {
  return url.pathname.slice(1) || (url.searchParams.get("db") ?? "");
}

/** Unlike other parameters, it never quotes what it refuses. */
export const urlParam: Param<RedisAddress, string> = new Param({
  forms: [FORM],
  matches: () => true,
  read(value) {
    const address = typeof value === "string" ? RedisAddress.parse(value) : undefined;
    if (address !== undefined) return address;
    const reason =
      `The URL of Redis must be ${FORM}. ` +
      "In a password, percent-encode any of / ? # and %, such as %2F for /.";
    throw new ForesailError("INVALID_PARAMETER", reason, { option: "url" });
  },
});
