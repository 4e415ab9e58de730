import { TextDecoder } from "node:util";
import type Libsql from "libsql";

type Statement = Libsql.Statement<unknown[]>;
type Row = Record<string, unknown>;

/**
 * Runs statements, each prepared once. Text is fetched as bytes and decoded here, since libsql
 * aborts the whole process on text that damage has made invalid.
 */
export class Statements {
  readonly #file: Libsql.Database;
  readonly #prepared = new Map<string, Statement>();
  #decoder: TextDecoder | undefined;

  constructor(file: Libsql.Database) {
    this.#file = file;
  }

  run(sql: string, parameters: readonly unknown[]): Row[] {
    const statement = this.#prepared.get(sql) ?? this.#prepare(sql);
    this.#prepared.set(sql, statement);
    const rows = statement.all(parameters) as Row[];
    for (const row of rows) {
      for (const [name, value] of Object.entries(row)) {
        if (typeof value === "object" && value !== null) row[name] = this.#textOf(value);
      }
    }
    return rows;
  }

  clear(): void {
    this.#prepared.clear();
  }

  #prepare(sql: string): Statement {
    const statement = this.#file.prepare(sql);
    if (!sql.startsWith("select")) return statement;
    const columns = statement
      .columns()
      .map(({ name }) => `"${name}"`)
      .map((name) => `iif(typeof(${name}) = 'text', cast(${name} as blob), ${name}) as ${name}`);
    return this.#file.prepare(`select ${columns.join(", ")} from (${sql})`);
  }

  #textOf(bytes: object): string {
    if (this.#decoder === undefined) {
      // A database that the user made may be in UTF-16.
      const [{ encoding }] = this.#file.pragma("encoding") as { encoding: string }[];
      this.#decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    }
    return this.#decoder.decode(bytes as Uint8Array);
  }
}
