import { setTimeout as sleep } from "node:timers/promises";
import { printableUrl } from "@foresail/core/internal";
import type { CompiledQuery } from "kysely";
import { type Database, randomId } from "../database.js";
import { PatientQueue } from "../patience.js";
import { Connection } from "./connection.js";
import { checkUrl, explain, mayPass } from "./failures.js";

const RETRY_MILLISECONDS = 100;

/** "fore" and "sail" in ASCII. Keys in two parts never clash with the owners' keys in one. */
const LOCK_FOR_SCRIPTS = "select pg_advisory_xact_lock(1718579813, 1935763820)";

const LIVING_OWNERS = `select ((classid::bigint << 32) | objid::bigint)::text as owner from pg_locks
  where locktype = 'advisory' and objsubid = 1 and granted
    and database = (select oid from pg_database where datname = current_database())`;

/** A PostgreSQL database, through one connection that is made again whenever it is lost. */
export class PostgresDatabase implements Database {
  readonly dialect = "postgres";
  readonly location: string;
  readonly #url: string;
  readonly #owner = randomId();
  readonly #queue: PatientQueue;
  #connection: Connection | undefined;
  #hasConnected = false;
  #bytesSeen = 0;

  constructor(url: string, patience: number) {
    checkUrl(url);
    this.location = printableUrl(url);
    this.#url = url;
    this.#queue = new PatientQueue(patience, () => this.#isReceiving());
  }

  query<Row>({ sql, parameters }: CompiledQuery<Row>): Promise<Row[]> {
    return this.#send(sql, parameters);
  }

  /** The server runs the statements of one message as one transaction. */
  async runScript(statements: readonly string[]): Promise<void> {
    await this.#send([LOCK_FOR_SCRIPTS, ...statements].join(";\n"));
  }

  async hasTable(name: string): Promise<boolean> {
    return (await this.#send("select 1 where to_regclass($1) is not null", [name])).length > 0;
  }

  async owner(): Promise<string> {
    return this.#owner;
  }

  async goneAmong(owners: readonly string[]): Promise<string[]> {
    const living = await this.#send<{ owner: string }>(LIVING_OWNERS);
    return owners.filter((id) => !living.some(({ owner }) => owner === id));
  }

  async close(): Promise<void> {
    await this.#connection?.close();
  }

  #send<Row>(sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    return this.#queue.run(async (signal) => {
      signal.addEventListener("abort", () => this.#connection?.destroy());
      let failure: unknown = new Error("it did not answer in time");
      while (!signal.aborted) {
        let connection: Connection | undefined;
        try {
          connection = await this.#connect();
          return await connection.query<Row>(sql, parameters);
        } catch (error) {
          if (signal.aborted) break;
          failure = error;
          if (!mayPass(error, this.#hasConnected)) {
            throw explain(this.location, error, connection !== undefined);
          }
        }
        await sleep(RETRY_MILLISECONDS);
      }
      throw explain(this.location, failure, false);
    });
  }

  async #connect(): Promise<Connection> {
    if (this.#connection?.isOpen) return this.#connection;
    const connection = new Connection(this.#url);
    this.#connection = connection;
    try {
      await connection.open(this.#owner);
    } catch (error) {
      connection.destroy();
      throw error;
    }
    this.#hasConnected = true;
    return connection;
  }

  /** A long answer that is still arriving is not silence. */
  #isReceiving(): boolean {
    const seenBefore = this.#bytesSeen;
    this.#bytesSeen = this.#connection?.isOpen ? this.#connection.bytesRead : 0;
    return this.#bytesSeen > seenBefore;
  }
}
