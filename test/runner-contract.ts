import { randomUUID } from "node:crypto";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Forecaster, Frame, hash, load, save } from "@foresail/core";
import { MovingAverage } from "@foresail/estimators";
import { builtInEntries, runForecast, runPanelForecast } from "@foresail/forecast";
import { GridSearch, RollingSplit, type Runner } from "@foresail/model-selection";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { resultsOf } from "./results-of.js";
import { actJob, echoJob, LastPlus, startsIn, witnessJob, worstError } from "./worker-fixtures.mjs";

const WORKER_FIXTURES = new URL("./worker-fixtures.mjs", import.meta.url);

/** Makes a runner that runs `workers` jobs at once. `close` ends it and all its workers. */
type RunnerFactory = (options: {
  workers: number;
  modules: (string | URL)[];
}) => ClosableRunner | Promise<ClosableRunner>;

type ClosableRunner = Runner & { close(): Promise<void> };

const rows = Array.from({ length: 150 }, (_, day) => {
  const x = Math.sin(day * day);
  const ts = new Date(Date.UTC(2021, 0, 1 + day)).toJSON().slice(0, 10);
  return { ts, y: 20 + day / 10 + (day % 7) + 3 * x, x };
});
const cv = new RollingSplit({ horizon: 7, maxSplits: 2 });

const anomalyDf = [{ start_time: "2021-02-03", end_time: "2021-02-05", delta: 5 }];
const fullConfig = {
  modelTemplate: ["SILVERKITE", "LAG_REGRESSION"],
  forecastHorizon: 7,
  coverage: 0.8,
  calibrate: true,
  holidayCountries: ["US"],
  regressors: ["x"],
  evaluationMetricParam: { cvSelectionMetric: worstError },
  evaluationPeriodParam: { cvMaxSplits: 2 },
  metadataParam: {
    trainEndDate: "2021-05-20",
    anomalyInfo: { valueCol: "y", anomalyDf, adjustmentDeltaCol: "delta" },
  },
};

// Parameters may be steps, which compare only by their hash.
const withoutTimes = ({ candidates }) =>
  candidates.map(({ params, ...rest }) => [
    hash(params),
    Object.entries(rest).filter(([key]) => !key.endsWith("Time")),
  ]);
const outcomesOf = (results) => results.map(({ ok, output, error }) => (ok ? output : error.code));

/** What every runner with workers must do. Expected values are those of the calling thread. */
export function runnerContract(makeRunner: RunnerFactory): void {
  let runner: ClosableRunner;
  let folder: string;
  const newLog = () => join(folder, randomUUID());
  const act = (inputs, options = {}) =>
    resultsOf(runner, { kind: actJob, inputs, shared: null }, options);

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "foresail-runner-"));
    runner = await makeRunner({ workers: 2, modules: ["@foresail/forecast", WORKER_FIXTURES] });
  });

  afterAll(async () => {
    await runner?.close();
    rmSync(folder, { recursive: true });
  });

  describe("gives the results of the calling thread", () => {
    test("for a search of 40 candidates", async () => {
      const search = (options) =>
        new GridSearch({
          pipeline: new MovingAverage(),
          grids: { window: Array.from({ length: 40 }, (_, index) => index + 1) },
          cv,
          ...options,
        }).fit(rows, { target: "y" });
      const [there, here] = [await search({ runner }), await search({})];
      expect(there.candidates.filter(({ error }) => error === null)).toHaveLength(40);
      expect(withoutTimes(there)).toEqual(withoutTimes(here));
      expect(there.warnings).toEqual(here.warnings);
      expect(save(there.bestPipeline)).toEqual(save(here.bestPipeline));
    });

    test("for a forecast", async () => {
      const there = await runForecast(rows, fullConfig, { runner });
      const here = await runForecast(rows, fullConfig);
      expect(withoutTimes(there.cv)).toEqual(withoutTimes(here.cv));
      expect(there.cv.best.meanTest.WorstError).toBeGreaterThan(0);
      expect(there.forecast.toRows()).toEqual(here.forecast.toRows());
      expect(there.warnings).toEqual(here.warnings);
    });

    test("for a panel, with its models and a series that fails", async () => {
      const table = [
        ...rows.map((row) => ({ ...row, shop: "a" })),
        ...rows.map((row) => ({ ...row, shop: "b", y: 90 - row.y })),
        { ...rows[0], shop: "short" },
      ];
      const metadataParam = { ...fullConfig.metadataParam, groupBy: "shop" };
      const run = (options) =>
        runPanelForecast(table, { ...fullConfig, metadataParam }, { keepModels: true, ...options });
      const [there, here] = [await run({ runner }), await run({})];
      expect(there.series.map(({ name }) => name)).toEqual(["a", "b"]);
      expect(there.series).toEqual(here.series);
      expect(there.forecast.toRows()).toEqual(here.forecast.toRows());
      expect(there.forecast.failures).toEqual(here.forecast.failures);
      expect(there.warnings).toEqual(here.warnings);
      expect(save(load(save(there.model), builtInEntries))).toEqual(save(here.model));
    });

    test("for values that JSON would lose", async () => {
      const shared = { values: Float64Array.of(NaN, -0, Infinity), text: "né 🙂 \ud800" };
      const input = Frame.from(rows, { target: "y" });
      const [{ output }] = await resultsOf(runner, { kind: echoJob, inputs: [input], shared });
      expect(output.shared).toEqual(shared);
      expect(output.input.targetValues()).toEqual(input.targetValues());
    });
  });

  describe("shares out the work", () => {
    test("running jobs side by side", async () => {
      const meeting = { act: "meet", log: newLog(), starts: 2 };
      expect(outcomesOf(await act([meeting, meeting]))).toEqual(["done", "done"]);
    });

    test("reading the shared data once in each worker", async () => {
      const batch = { kind: witnessJob, inputs: Array(30).fill(0), shared: { rows } };
      const outputs = outcomesOf(await resultsOf(runner, batch));
      const workers = new Set(outputs.map(({ worker }) => worker));
      expect(outputs.filter(({ isFirstSight }) => isFirstSight)).toHaveLength(workers.size);
    });

    test("asking a source for an input only when a worker is free", async () => {
      let [asked, ended, mostUnderWay] = [0, 0, 0];
      async function* inputs() {
        while (asked < 10) {
          mostUnderWay = Math.max(mostUnderWay, ++asked - ended);
          yield asked;
        }
      }
      const onResult = () => void ended++;
      await runner.run({ kind: echoJob, inputs: inputs(), shared: null }, { onResult });
      expect({ ended, mostUnderWay }).toEqual({ ended: 10, mostUnderWay: 2 });
    });

    test("keeping apart runs that overlap", async () => {
      const batches = [..."abcdef"].map((shared) => ({ kind: echoJob, inputs: [1, 2, 3], shared }));
      const runs = await Promise.all(batches.map((batch) => resultsOf(runner, batch)));
      expect(runs.map(outcomesOf)).toEqual(
        batches.map(({ inputs, shared }) => inputs.map((input) => ({ input, shared }))),
      );
    });

    test("even if there is none", async () => {
      expect(await act([])).toEqual([]);
    });
  });

  describe("runs only the code of its modules", () => {
    const search = (pipeline, grids = {}) =>
      new GridSearch({ pipeline, grids, cv, runner, metric: "MAE" }).fit(
        rows.map(({ ts }, day) => ({ ts, y: day })),
      );

    test("such as a user's step", async () => {
      // The next seven values are 1 to 7 above the last, and their median is best by MAE.
      const { best } = await search(new LastPlus(), { step: [0, 4, 8] });
      expect(best.params).toEqual({ step: 4 });
    });

    test("and names a step that they lack", async () => {
      class Stranger extends Forecaster {}
      await expect(search(new Stranger())).rejects.toMatchObject({
        code: "WORKER_FAILED",
        option: "modules",
        message: expect.stringContaining('lacks the step "Stranger"'),
      });
    });

    test("whatever a job names", async () => {
      const [marker, path] = [newLog(), join(folder, "unlisted.mjs")];
      const source = `import fs from "node:fs"; fs.writeFileSync(${JSON.stringify(marker)}, "");`;
      writeFileSync(path, source);
      for (const id of [path, pathToFileURL(path).href]) {
        const named = { kind: { ...echoJob, id }, inputs: [0], shared: null };
        await expect(resultsOf(runner, named)).rejects.toMatchObject({ option: "modules" });
        const data = { modules: [id], moduleUrls: [id], filename: id };
        const results = await resultsOf(runner, { kind: echoJob, inputs: [data], shared: data });
        expect(outcomesOf(results)).toEqual([{ input: data, shared: data }]);
      }
      expect(existsSync(marker)).toBe(false);
    });
  });

  describe("survives", () => {
    const succeed = { act: "succeed" };

    test("a job that throws", async () => {
      const results = await act([succeed, { act: "throw" }, succeed]);
      expect(outcomesOf(results)).toEqual(["done", "STEP_FAILED", "done"]);
      expect(results[1].error.message).toBe("No luck.");
    });

    test("jobs that hang, and does not count the wait of those behind them", async () => {
      const hang = { act: "hang", log: newLog() };
      const results = await act([hang, hang, succeed, succeed], { jobTimeout: 1 });
      expect(outcomesOf(results)).toEqual(["TIMED_OUT", "TIMED_OUT", "done", "done"]);
      expect(startsIn(hang.log)).toBe(2);
    });

    test.each(["exit", "crash"])("a thread's %s, and counts its job once", async (how) => {
      const [log, otherLog] = [newLog(), newLog()];
      const results = await act([
        { act: how, log, times: 1 },
        { ...succeed, log: otherLog },
      ]);
      expect(outcomesOf(results)).toEqual(["done", "done"]);
      expect([startsIn(log), startsIn(otherLog)]).toEqual([2, 1]);
    });

    test("a job that always kills its thread, and blames no other", async () => {
      const log = newLog();
      const results = await act([succeed, { act: "exit", log }, succeed, succeed]);
      expect(outcomesOf(results)).toEqual(["done", "WORKER_FAILED", "done", "done"]);
      expect(startsIn(log)).toBe(3);
    });

    test("an abort, which frees the workers", async () => {
      const controller = new AbortController();
      const hang = { act: "hang", log: newLog() };
      const run = act(Array(6).fill(hang), { signal: controller.signal });
      await vi.waitUntil(() => startsIn(hang.log) === 2, { timeout: 60_000 });
      controller.abort("enough");
      await expect(run).rejects.toBe("enough");
      const meeting = { act: "meet", log: newLog(), starts: 2 };
      expect(outcomesOf(await act([meeting, meeting]))).toEqual(["done", "done"]);
    });
  });
}
