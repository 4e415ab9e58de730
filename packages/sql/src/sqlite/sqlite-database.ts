import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CompiledQuery } from "kysely";
import Libsql from "libsql";
import type { Database } from "../database.js";
import { PatientQueue } from "../patience.js";
import { checkPath } from "./check-path.js";
import { explain, fileError, isLocked, PROBLEMS } from "./failures.js";
import { OwnerFiles } from "./owner-files.js";
import { Statements } from "./statements.js";

const LONGEST_PAUSE_MILLISECONDS = 10;

/**
 * A SQLite file, in whichever journal mode it has. A new one is not put in WAL mode, since libsql
 * closes a file only once its statements are garbage, and the log would outlast `close`.
 */
export class SqliteDatabase implements Database {
  readonly dialect = "sqlite";
  readonly location: string;
  readonly #file: Libsql.Database;
  readonly #owners: OwnerFiles;
  readonly #queue: PatientQueue;
  readonly #statements: Statements;

  static async open(location: string, patience: number): Promise<SqliteDatabase> {
    // libsql would read some relative paths as URLs.
    const path = resolve(location);
    let database: SqliteDatabase | undefined;
    try {
      checkPath(path);
      database = new SqliteDatabase(path, patience);
      await database.#checkTables();
      database.#owners.sweep();
      return database;
    } catch (error) {
      await database?.close();
      throw explain(path, error);
    }
  }

  private constructor(path: string, patience: number) {
    this.location = path;
    this.#file = new Libsql(path);
    this.#statements = new Statements(this.#file);
    this.#owners = new OwnerFiles(realpathSync(path));
    this.#queue = new PatientQueue(patience);
  }

  query<Row>({ sql, parameters }: CompiledQuery<Row>): Promise<Row[]> {
    return this.#transact(() => this.#statements.run(sql, parameters) as Row[]);
  }

  runScript(statements: readonly string[]): Promise<void> {
    return this.#transact(() => {
      for (const statement of statements) this.#file.exec(statement);
    });
  }

  async hasTable(name: string): Promise<boolean> {
    const sql = "select name from sqlite_schema where type = 'table' and name = ?";
    return (await this.query(CompiledQuery.raw(sql, [name]))).length > 0;
  }

  owner(): Promise<string> {
    return this.#explained(() => this.#owners.hold());
  }

  goneAmong(owners: readonly string[]): Promise<string[]> {
    return this.#explained(() => owners.filter((owner) => this.#owners.reap(owner)));
  }

  async close(): Promise<void> {
    this.#owners.release();
    this.#owners.sweep();
    this.#statements.clear();
    this.#file.close();
  }

  /** Finds damage before anything is written. The user's own tables, maybe huge, are not read. */
  async #checkTables(): Promise<void> {
    const sql = `select type from sqlite_schema as listed, pragma_quick_check(listed.name) as checked
      where listed.type = 'table' and listed.name glob 'foresail_*' and checked.quick_check != 'ok'`;
    const faults = await this.query(CompiledQuery.raw(sql));
    if (faults.length > 0) throw fileError(this.location, PROBLEMS.damaged);
  }

  /** Waits for the lock without blocking the event loop, which SQLite's own busy timeout would. */
  #transact<Result>(work: () => Result): Promise<Result> {
    return this.#queue.run(async (signal) => {
      for (;;) {
        try {
          return this.#transactNow(work);
        } catch (error) {
          if (!isLocked(error) || signal.aborted) throw explain(this.location, error);
        }
        await sleep(Math.random() * LONGEST_PAUSE_MILLISECONDS);
      }
    });
  }

  /** Locks first, since libsql leaves a prepared statement active if that meets a lock itself. */
  #transactNow<Result>(work: () => Result): Result {
    this.#file.exec("begin exclusive");
    try {
      const result = work();
      this.#file.exec("commit");
      return result;
    } catch (error) {
      this.#statements.clear();
      if (this.#file.inTransaction) this.#file.exec("rollback");
      throw error;
    }
  }

  async #explained<Result>(work: () => Result): Promise<Result> {
    try {
      return work();
    } catch (error) {
      throw explain(this.location, error);
    }
  }
}
