import { ForesailError } from "@foresail/core";
import type { Database } from "./database.js";
import { MIGRATIONS, type Migration } from "./migrations.js";
import { queryBuilder } from "./query-builder.js";

/** Brings the schema to the latest version, wholly or not at all. */
export async function migrate(
  database: Database,
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<void> {
  const version = await versionOf(database);
  if (version === migrations.length) return;
  if (version > migrations.length) {
    throw new ForesailError(
      "STORAGE_FAILED",
      `The studies in ${database.location} have version ${version} of the schema, and this ` +
        `release knows only up to ${migrations.length}. Upgrade Foresail to open them.`,
    );
  }
  const steps = migrations
    .slice(version)
    .flatMap((migration, index) => [
      `insert into foresail_schema (version) values (${version + index + 1})`,
      ...migration(database.dialect),
    ]);
  try {
    await database.runScript([
      "create table if not exists foresail_schema (version integer primary key)",
      ...steps,
    ]);
  } catch (error) {
    // If another process came first, the insert of the version failed before anything was changed.
    const versionNow = await versionOf(database).catch(() => version);
    if (versionNow === version) throw error;
    await migrate(database, migrations);
  }
}

async function versionOf(database: Database): Promise<number> {
  if (!(await database.hasTable("foresail_schema"))) return 0;
  const versions = queryBuilder(database.dialect).selectFrom("foresail_schema").select("version");
  const rows = await database.query(versions.compile());
  return Math.max(0, ...rows.map(({ version }) => version));
}
