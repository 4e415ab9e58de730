import { MemoryStorage } from "@foresail/auto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { open, useDatabases } from "./setting.js";
import { complete, numbersIn, running } from "./trials.mjs";

const storages = [
  { name: "memory", lacks: false, make: async () => new MemoryStorage() },
  ...useDatabases().map(({ dialect, lacks, create }) => ({
    name: dialect,
    lacks,
    make: async () => open(await create()),
  })),
];

const AWKWARD = ["'", '"', "\0", "😀", "%", "_", "\\", "\ud800", "\udc00", "␛", "0000", "$1", "?"];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD, "a", "A", " ", "\n", "\ufeff", "é") });
const double = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(-0, 0, 0.1 + 0.2, Number.MIN_VALUE, Number.MAX_VALUE, 2 ** 63, 7, null),
);
const fields = fc.record({
  name: text,
  hash: text,
  pipeline: fc.option(text),
  params: text,
  score: double,
  metrics: fc.dictionary(text, double),
  elapsedTime: double,
  error: fc.option(fc.record({ code: fc.constant("STEP_FAILED"), message: text })),
  warnings: fc.array(fc.record({ code: text, message: text })),
});

for (const { name, lacks, make } of storages) {
  describe.skipIf(lacks)(name, () => {
    test("the first study of a name stays, and studies are listed as they were added", async () => {
      const storage = await make();
      const studies = ["b", "a", "B", "", "a\0b", "a\0c", "%"].map((name) => ({
        name,
        terms: { data: name },
      }));
      expect(await storage.studies()).toEqual([]);
      for (const study of studies) expect(await storage.addStudy(study)).toEqual(study);
      expect(await storage.addStudy({ name: "b", terms: { data: "other" } })).toEqual(studies[0]);
      expect(await storage.studies()).toEqual(studies);
    });

    test("trials are listed by number from `from` on, for their own study only", async () => {
      const storage = await make();
      for (const number of [10, 2, 0]) await storage.startTrial("s", running(number));
      await storage.endTrial("S", complete(1));
      expect(await numbersIn(storage)).toEqual([0, 2, 10]);
      expect(await storage.trials("s", 2)).toEqual([running(2), running(10)]);
      expect(await storage.trials("%")).toEqual([]);
    });

    test("of calls made at once for one number, one gets true", async () => {
      const storage = await make();
      const starts = [0, 1, 0, 1, 0].map((number) => storage.startTrial("s", running(number)));
      expect(await Promise.all(starts)).toEqual([true, true, false, false, false]);
    });

    test("a trial can end on a running or a free number, and then stays", async () => {
      const storage = await make();
      const failed = running(1, { state: "failed", error: { code: "TIMED_OUT", message: "Slow" } });
      await storage.startTrial("s", running(0, { name: "other" }));
      await storage.endTrial("s", complete(0));
      await storage.endTrial("s", failed);
      for (const number of [0, 1]) {
        await storage.endTrial("s", complete(number, { score: 99 }));
        await storage.dropTrial("s", number);
        expect(await storage.startTrial("s", running(number))).toBe(false);
      }
      expect(await storage.trials("s")).toEqual([complete(0), failed]);
    });

    test("dropTrial frees one number, and a living starter's trials are not abandoned", async () => {
      const storage = await make();
      await storage.dropTrial("s", 0);
      for (const number of [0, 1]) await storage.startTrial("s", running(number));
      await storage.startTrial("t", running(0));
      await storage.dropTrial("s", 0);
      await storage.dropAbandonedTrials("s");
      expect([await numbersIn(storage), await numbersIn(storage, "t")]).toEqual([[1], [0]]);
      expect(await storage.startTrial("s", running(0))).toBe(true);
    });

    test("every number and text comes back exactly", async () => {
      const storage = await make();
      let number = 0;
      const property = fc.asyncProperty(text, fields, async (study, given) => {
        const trial = complete(++number, given);
        await storage.endTrial(study, trial);
        const stored = await storage.trials(study, number);
        expect(stored).toEqual([trial]);
        expect(Object.keys(stored[0].metrics)).toEqual(Object.keys(trial.metrics));
      });
      await fc.assert(property, { seed: 1, numRuns: 100 });
    });
  });
}
