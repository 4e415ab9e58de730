import { randomBytes } from "node:crypto";
import type { CompiledQuery } from "kysely";

export type DialectName = "sqlite" | "postgres";

/**
 * What differs between SQLite and PostgreSQL. No method leaves a transaction open while other code
 * runs, since a fit may then block this process for minutes, and with it all who share the data.
 */
export interface Database {
  readonly dialect: DialectName;
  /** Safe to print. */
  readonly location: string;
  /** Runs one statement. It may run twice, if its first answer is lost. */
  query<Row>(query: CompiledQuery<Row>): Promise<Row[]>;
  /** Runs statements without parameters in one transaction, and no two such scripts at once. */
  runScript(statements: readonly string[]): Promise<void>;
  hasTable(name: string): Promise<boolean>;
  /** The id under which this object starts trials. It counts as alive until close or death. */
  owner(): Promise<string>;
  /** Those of the owners that have closed or died. */
  goneAmong(owners: readonly string[]): Promise<string[]>;
  close(): Promise<void>;
}

/** 63 random bits in decimal, which fits both a file's name and the key of an advisory lock. */
export function randomId(): string {
  return String(randomBytes(8).readBigUInt64BE() >> 1n);
}
