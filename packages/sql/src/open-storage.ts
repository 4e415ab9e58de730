import { ForesailError, param } from "@foresail/core";
import { parseFields, printableUrl } from "@foresail/core/internal";
import type { Database } from "./database.js";
import { migrate } from "./migrate.js";
import { DatabaseStorage, type SqlStorage } from "./sql-storage.js";

export interface StorageOptions {
  /** The seconds for which a call waits on a silent server, or on a locked file. The default is 8. */
  readonly patience?: number;
}

const storageParams = { patience: param.number({ min: 0.1 }).default(8) };

const POSTGRES_URL = /^postgres(ql)?:\/\//i;
/** A scheme of one letter is a Windows drive. The last form is libpq's `host=... password=...`. */
const OTHER_ADDRESS = /^\s*[a-z][a-z\d+.-]+:|:\/\/|(^|[\s;])password\s*=/i;
const CHOICES = "Give the path of a SQLite file, or a postgres:// URL.";

/** Opens the studies in a SQLite file, which is created if absent, or at a postgres:// URL. */
export async function openStorage(
  location: string,
  options: StorageOptions = {},
): Promise<SqlStorage> {
  const { patience } = parseFields(storageParams, options ?? {}, "openStorage");
  const database = await databaseAt(location, patience);
  try {
    await migrate(database);
  } catch (error) {
    await database.close();
    throw error;
  }
  return new DatabaseStorage(database);
}

async function databaseAt(location: string, patience: number): Promise<Database> {
  if (typeof location !== "string" || location.trim() === "" || location.includes("\0")) {
    throw badLocation(`The storage's location must be text that is not blank. ${CHOICES}`);
  }
  if (POSTGRES_URL.test(location)) {
    const { PostgresDatabase } = await import("./postgres/postgres-database.js");
    return new PostgresDatabase(location, patience);
  }
  if (location === ":memory:") {
    throw badLocation(`To keep studies in memory, use MemoryStorage. ${CHOICES}`);
  }
  if (OTHER_ADDRESS.test(location)) {
    throw badLocation(
      `Studies cannot be kept at the address ${printableUrl(location)}. ${CHOICES} ` +
        "If a file's name has a colon, put ./ before it.",
    );
  }
  const { SqliteDatabase } = await import("./sqlite/sqlite-database.js");
  return SqliteDatabase.open(location, patience);
}

function badLocation(reason: string): ForesailError {
  return new ForesailError("INVALID_PARAMETER", reason);
}
