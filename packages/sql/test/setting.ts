import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { openStorage } from "@foresail/sql";
import Libsql from "libsql";
import pg from "pg";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { PostgresServer } from "../../../test/servers/postgres.js";
import { lacksPostgres } from "../../../test/servers/programs.js";

const USER_SCRIPT = fileURLToPath(new URL("scripts/user.mjs", import.meta.url));

export function newFile() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "foresail-sql-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "studies.db");
}

/** Starts a server for this file's tests. */
export function useServer(options = {}) {
  let server: PostgresServer;
  beforeAll(async () => {
    if (!lacksPostgres) server = await PostgresServer.start(options);
  });
  afterAll(() => server?.stop());
  return () => server;
}

export function useDatabases() {
  const server = useServer();
  return [
    { dialect: "sqlite", lacks: false, create: async () => newFile() },
    { dialect: "postgres", lacks: lacksPostgres, create: () => server().createDatabase() },
  ];
}

/** A storage that is closed after the test. */
export async function open(location: string, options = {}) {
  const storage = await openStorage(location, options);
  onTestFinished(() => storage.close());
  return storage;
}

/** Runs SQL through the bare driver. A single select resolves to its rows. */
export async function runSql(location: string, sql: string) {
  if (!location.startsWith("postgres:")) {
    const file = new Libsql(location);
    const rows = sql.startsWith("select") ? file.prepare(sql).all() : file.exec(sql);
    file.close();
    return rows;
  }
  const client = new pg.Client(location);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** Starts a task of scripts/user.mjs, after the shell command `prelude`. */
export function startUser(args: string[], prelude = ":") {
  const command = ["-c", `${prelude}; exec "$@"`, "sh", process.execPath, USER_SCRIPT, ...args];
  const child = spawn("sh", command, { stdio: ["pipe", "pipe", "inherit"] });
  const exitCode = once(child, "close").then(([code]) => code);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const kill = async () => {
    child.kill("SIGKILL");
    await exitCode;
  };
  const next = async () => {
    const { done, value } = await lines.next();
    return done ? undefined : JSON.parse(value);
  };
  const rest = async () => {
    const said = [];
    for (let value = await next(); value !== undefined; value = await next()) said.push(value);
    return said;
  };
  onTestFinished(kill);
  return { next, rest, kill, exitCode, proceed: () => child.stdin.write("\n") };
}
