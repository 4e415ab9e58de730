import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Debian keeps PostgreSQL's server programs off the PATH, in a folder for each version. */
const DEBIAN_POSTGRES = "/usr/lib/postgresql";

export function findProgram(name: string) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = [
    ...(process.env.PATH ?? "").split(delimiter),
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, "bin")),
  ];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** In CI nothing is skipped, so there a missing server fails its tests. */
const lacks = (program: string) => process.env.CI !== "true" && findProgram(program) === undefined;

export const lacksRedis = lacks("redis-server");
export const lacksPostgres = lacks("initdb");
export const lacksChromium = lacks("chromium");
