import {
  DummyDriver,
  type Generated,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";
import type { DialectName } from "./database.js";
import type { StudyRow, TrialRow } from "./rows.js";

interface Tables {
  foresail_schema: { version: number };
  foresail_studies: StudyRow & { id: Generated<number> };
  foresail_trials: TrialRow & { study: string; owner: string | null; claim: string | null };
}

export type QueryBuilder = Kysely<Tables>;

/** Only compiles queries. A Database runs them, with its own care for locks and lost servers. */
export function queryBuilder(dialect: DialectName): QueryBuilder {
  const [Adapter, Introspector, Compiler] =
    dialect === "sqlite"
      ? [SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler]
      : [PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler];
  return new Kysely<Tables>({
    dialect: {
      createAdapter: () => new Adapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (builder) => new Introspector(builder),
      createQueryCompiler: () => new Compiler(),
    },
  });
}
