import { describe, expect, test } from "vitest";
import { open, runSql, startUser, useDatabases } from "./setting.js";
import { complete, numbersIn, running } from "./trials.mjs";

for (const { dialect, lacks, create } of useDatabases()) {
  describe.skipIf(lacks)(dialect, () => {
    /** A server learns of a death from the socket, a moment after the test does. */
    async function deathIsKnown(location: string, survivors: number) {
      if (dialect === "sqlite") return;
      const sessions = `select 1 from pg_stat_activity
        where application_name = 'foresail' and datname = current_database()`;
      await expect
        .poll(() => runSql(location, sessions), { timeout: 60_000 })
        .toHaveLength(survivors);
    }

    test("another storage's trial is left alone until that storage closes", async () => {
      const location = await create();
      const [first, second] = [await open(location), await open(location)];
      await first.startTrial("s", running(0));
      await first.startTrial("s", running(1));
      await first.endTrial("s", complete(1));
      await second.startTrial("s", running(2));
      await second.dropTrial("s", 0);
      await second.dropAbandonedTrials("s");
      expect(await numbersIn(second)).toEqual([0, 1, 2]);
      await first[Symbol.asyncDispose]();
      await second.dropAbandonedTrials("s");
      expect(await numbersIn(second)).toEqual([1, 2]);
    });

    test("close waits for the calls under way, and refuses later ones", async () => {
      const storage = await open(await create());
      const study = { name: "s", terms: {} };
      const calls = [storage.addStudy(study), storage.startTrial("s", running(0)), storage.close()];
      expect(await Promise.all(calls)).toEqual([study, true, undefined]);
      await expect(storage.studies()).rejects.toThrow(/is closed/);
    });

    test("processes open a new database at once, and each trial has one winner", async () => {
      const location = await create();
      const users = Array.from({ length: 3 }, () => startUser(["race", location]));
      for (const user of users) await user.next();
      for (const user of users) user.proceed();
      const results = await Promise.all(users.map((user) => user.next()));
      expect(results.filter(({ message }) => message)).toEqual([]);
      const wins = results.flatMap(({ won, pid }) =>
        won.map((number) => complete(number, { name: String(pid) })),
      );
      const storage = await open(location);
      expect(wins).toHaveLength(40);
      expect(await storage.trials("s")).toEqual(wins.sort((a, b) => a.number - b.number));
      expect(await storage.studies()).toHaveLength(1);
    });

    test("a blocked process keeps its trial, and a killed one loses it", async () => {
      const location = await create();
      const storage = await open(location);
      const user = startUser(["block", location]);
      expect(await user.next()).toBe("blocked");
      await storage.dropAbandonedTrials("s");
      expect(await numbersIn(storage)).toEqual([0]);
      await user.kill();
      await deathIsKnown(location, 1);
      await storage.dropAbandonedTrials("s");
      expect(await numbersIn(storage)).toEqual([]);
    });

    test("after each kill -9 in mid-write, the next process carries on with nothing lost", async () => {
      const location = await create();
      const ended = [];
      for (const count of [1, 4, 2]) {
        const user = startUser(["write", location]);
        for (let seen = 0; seen < count; seen++) ended.push(await user.next());
        await user.kill();
        ended.push(...(await user.rest()));
        await deathIsKnown(location, 0);
      }
      const trials = await (await open(location)).trials("s");
      expect(new Set(ended).size).toBe(ended.length);
      for (const number of ended) {
        expect(trials[number]).toEqual(complete(number, { pipeline: "x".repeat(30_000) }));
      }
    });

    test("a script that forgets to close ends, having loaded one driver", async () => {
      const user = startUser(["forgetToClose", await create()]);
      expect(await user.rest()).toEqual([[dialect === "sqlite" ? "libsql" : "pg"]]);
      expect(await user.exitCode).toBe(0);
    });
  });
}
