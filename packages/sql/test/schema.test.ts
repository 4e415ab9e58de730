import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { migrate } from "../src/migrate.js";
import { MIGRATIONS } from "../src/migrations.js";
import { PostgresDatabase } from "../src/postgres/postgres-database.js";
import { SqliteDatabase } from "../src/sqlite/sqlite-database.js";
import { open, runSql, useDatabases } from "./setting.js";
import { complete, numbersIn, running } from "./trials.mjs";

const STUDIES = [
  { name: "sales/pool", terms: { data: "9f2c", metric: "MAE" } },
  { name: "it's\0 100% 😀␛", terms: {} },
];
const TRIALS = [
  complete(0, {
    name: "naive",
    hash: "a1",
    score: 0.1 + 0.2,
    elapsedTime: 1.5,
    params: '{"lag":7}',
    metrics: { MAE_median: 0.25, MAE_mean: null },
    warnings: [{ code: "FILLED_GAPS", message: "Filled 2 gaps." }],
  }),
  running(1, {
    state: "failed",
    name: "arima",
    hash: "b2",
    pipeline: null,
    error: { code: "TIMED_OUT", message: "Too slow." },
  }),
  running(2, { name: "theta", hash: "c3", pipeline: '{"step":"Theta"}' }),
];

const addColumn = () => ["alter table foresail_trials add column visits integer default 0"];
const countVisit = () => ["update foresail_trials set visits = visits + 1"];

for (const { dialect, lacks, create } of useDatabases()) {
  describe.skipIf(lacks)(dialect, () => {
    async function version1() {
      const location = await create();
      const fixture = new URL(`fixtures/version-1.${dialect}.sql`, import.meta.url);
      await runSql(location, readFileSync(fixture, "utf8"));
      return location;
    }

    async function migrateWith(location: string, ...more) {
      const database =
        dialect === "sqlite"
          ? await SqliteDatabase.open(location, 30)
          : new PostgresDatabase(location, 30);
      onTestFinished(() => database.close());
      await migrate(database, [...MIGRATIONS, ...more]);
    }

    test("a database of version 1 opens whole, and its search can go on", async () => {
      const storage = await open(await version1());
      expect(await storage.studies()).toEqual(STUDIES);
      expect(await storage.trials("sales/pool")).toEqual(TRIALS);
      await storage.dropAbandonedTrials("sales/pool");
      expect(await storage.startTrial("sales/pool", running(2))).toBe(true);
      const added = await storage.addStudy({ name: "new", terms: {} });
      expect(await storage.studies()).toEqual([...STUDIES, added]);
    });

    test("migrations run in order and once, however many apply them at a time", async () => {
      const location = await version1();
      await Promise.all([1, 2, 3].map(() => migrateWith(location, addColumn, countVisit)));
      const visits = await runSql(location, "select visits from foresail_trials");
      expect(visits).toEqual(TRIALS.map(() => ({ visits: 1 })));
    });

    test("a migration that fails leaves no trace, nor do those before it", async () => {
      const location = await version1();
      const failing = migrateWith(location, addColumn, () => ["delete from nowhere"]);
      await expect(failing).rejects.toMatchObject({ code: "STORAGE_FAILED" });
      await expect(runSql(location, "select visits from foresail_trials")).rejects.toThrow();
      expect(await runSql(location, "select * from foresail_schema")).toEqual([{ version: 1 }]);
    });

    test("a newer version is refused", async () => {
      const location = await version1();
      await migrateWith(location, addColumn);
      await expect(open(location)).rejects.toMatchObject({
        code: "STORAGE_FAILED",
        message: expect.stringContaining("Upgrade Foresail"),
      });
    });

    test("the user's tables are kept, and ours can be queried plainly", async () => {
      const location = await create();
      await runSql(location, "create table trials (x text); insert into trials values ('mine')");
      const storage = await open(location);
      for (const number of [3, 30, 6]) await storage.endTrial("s", complete(number));
      expect(await runSql(location, "select * from trials")).toEqual([{ x: "mine" }]);
      const best = "select name, score from foresail_trials where score > 1.5 order by score";
      expect(await runSql(location, best)).toEqual([
        { name: "trial 6", score: 2 },
        { name: "trial 30", score: 10 },
      ]);
    });

    test("a row that was edited into nonsense gives a clear error", async () => {
      const location = await version1();
      await runSql(location, "update foresail_trials set metrics = '{'");
      await expect(numbersIn(await open(location), "sales/pool")).rejects.toMatchObject({
        code: "STORAGE_FAILED",
        message: expect.stringContaining("malformed"),
      });
    });
  });
}
