import { ForesailError } from "@foresail/core";
import type { RedisAddress } from "./redis-address.js";

const CHECK_SERVER = "Check that it is running, and that this machine can reach it.";

const EXPLANATIONS = new Map([
  ["ECONNREFUSED", `refused the connection. ${CHECK_SERVER}`],
  ["ENOTFOUND", "was not found. Check the name of the host."],
  ["ETIMEDOUT", `does not answer. ${CHECK_SERVER}`],
  ["WRONGPASS", "refused the user or the password. Check them in the URL."],
  ["NOAUTH", "needs a password. Give it in the URL, as redis://:PASSWORD@HOST."],
  ["NOPERM", "denies this user a command. Allow it the keys and channels foresail:*."],
  ["OOM", "is out of memory. Raise its maxmemory."],
  ["READONLY", "is a replica. Give the URL of its primary."],
  ["NODATABASE", "has no database of that number. Check the end of the URL."],
  ["DATALOST", "keeps losing the run's keys. Set its maxmemory-policy to noeviction."],
]);

/** A fault that this package finds by itself, in the form of those that Node reports. */
export const SILENCE = { code: "ETIMEDOUT" };
export const DATA_LOST = { code: "DATALOST" };

/** Keeps only the code of the cause, whose text and fields may repeat the password. */
export function connectionError(address: RedisAddress, cause: unknown): ForesailError {
  const code = codeOf(cause);
  const explanation = EXPLANATIONS.get(code ?? "") ?? explainOther(code);
  return new ForesailError("CONNECTION_FAILED", `Redis at ${address.label} ${explanation}`);
}

function explainOther(code: string | undefined): string {
  if (code === undefined) return `closed the connection. ${CHECK_SERVER}`;
  if (!/CERT|TLS|SSL|SIGNATURE/.test(code)) return `failed with ${code}. ${CHECK_SERVER}`;
  return (
    `could not be reached over TLS (${code}). Check that the port speaks TLS, ` +
    "and name a private authority's certificate in NODE_EXTRA_CA_CERTS."
  );
}

function codeOf(cause: unknown): string | undefined {
  const { code, name, message = "" } = (cause ?? {}) as Partial<NodeJS.ErrnoException>;
  if (name !== "ReplyError") return typeof code === "string" ? code : undefined;
  if (message.includes("DB index")) return "NODATABASE";
  return /^[A-Z]+\b/.exec(message)?.[0];
}
