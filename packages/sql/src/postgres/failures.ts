import { ForesailError } from "@foresail/core";
import { messageOf, printableUrl } from "@foresail/core/internal";
import pg from "pg";

// The codes are SQLSTATEs, from the appendix "PostgreSQL Error Codes" of its manual.
const STARTING_UP = "57P03";
/** A broken connection, a server that stops or starts, no free connection, or a lost race. */
const PASSING = /^(08|57P0|53300|40001|40P01)/;

const CHECK_SERVER = "Check that the server is running, and the URL's host and port.";
const CHECK_LOGIN = "Check the URL's user and password.";
const REMEDIES: Readonly<Record<string, string>> = {
  "25006": "Use a server that accepts writes.",
  "28000": CHECK_LOGIN,
  "28P01": CHECK_LOGIN,
  "3D000": "Create the database with createdb, or name another in the URL.",
  "42501": "Grant this user the right to create and change tables there.",
  "53100": "Free some space on the server's disk, and run again.",
};

/** Faults of logging in and of TLS that have no SQLSTATE of their own. */
const REMEDIES_BY_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^SASL/, CHECK_LOGIN],
  [/^E[A-Z]+: .*, open /, "Check the paths in the URL's sslrootcert, sslcert and sslkey."],
  [/no encryption|SSL off/, "If the server needs TLS, add sslmode=verify-full to the URL's query."],
  [/does not support SSL/, "Turn on its ssl setting, or give sslmode=disable in the URL's query."],
  [/altnames|cert's CN/, "Give the host as the server's certificate names it."],
  [
    /self.signed|unable to (verify|get)/,
    "Give the path of the signer's certificate as sslrootcert in the URL's query.",
  ],
  [
    /certificate has expired|client certificate/,
    "Check the server's certificate, and the URL's sslcert and sslkey.",
  ],
];

function stateOf(error: unknown): string | undefined {
  return error instanceof pg.DatabaseError ? error.code : undefined;
}

/** Whether to try again. A server that has never answered is more likely misnamed than restarting. */
export function mayPass(error: unknown, hasConnected: boolean): boolean {
  const state = stateOf(error);
  if (!hasConnected) return state === STARTING_UP;
  return state === undefined || PASSING.test(state);
}

/** Takes only the words of the driver's error. As a cause, its other fields would be printed too. */
export function explain(location: string, error: unknown, isConnected: boolean): ForesailError {
  const state = stateOf(error);
  // When each address of a host refuses, Node's error has a code but no message.
  const words = messageOf(error) || String((error as NodeJS.ErrnoException).code);
  const remedy = REMEDIES[state ?? ""];
  if (isConnected && !mayPass(error, true)) {
    const advice = remedy ?? "The server's log may say more.";
    const reason = `Cannot keep studies in ${location}: ${words}. ${advice}`;
    return new ForesailError("STORAGE_FAILED", reason);
  }
  const byWords = REMEDIES_BY_WORDS.find(([pattern]) => pattern.test(words))?.[1];
  const advice = byWords ?? remedy ?? CHECK_SERVER;
  const reason = `Cannot connect to PostgreSQL at ${location}: ${words}. ${advice}`;
  return new ForesailError("CONNECTION_FAILED", reason);
}

/** Refuses a URL in which the driver would take part of a password for a host or a database. */
export function checkUrl(url: string): void {
  const hasStrayAt = /^[^/]*\/\/[^/?#]*[/?#].*@/s.test(url);
  const hasStraySetting = /^[^/]*\/\/[^/?#]*\/[^?#]*password\s*=/i.test(url);
  if (!hasStrayAt && !hasStraySetting && parses(url)) return;
  throw new ForesailError(
    "INVALID_PARAMETER",
    `The URL ${printableUrl(url)} is malformed. Write postgres://USER:PASSWORD@HOST:PORT/DATABASE, ` +
      "and percent-encode any of @ / ? # % within those parts.",
  );
}

function parses(url: string): boolean {
  try {
    new pg.Client({ connectionString: url });
    return true;
  } catch (error) {
    // Any other failure, such as a missing certificate, is explained on connecting.
    return !(error instanceof TypeError || error instanceof URIError);
  }
}
