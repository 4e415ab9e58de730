import { Auto, autoEntries, GridSampler, MemoryStorage, RandomSampler } from "@foresail/auto";
import { ForesailError, hash, PerSeries, param } from "@foresail/core";
import { InProcessRunner, modelSelectionEntries } from "@foresail/model-selection";
import { afterEach, describe, expect, test, vi } from "vitest";
import { textRunner } from "../../../test/text-runner.js";
import { Blend, Broken, Constant, constants, daily, panelOf, tens } from "./steps.js";

const workers = (count: number) =>
  textRunner([...modelSelectionEntries, ...autoEntries, Constant, Blend, Broken], count);
const auto = (options = {}) => new Auto({ horizon: 5, pool: constants(4, 9, 13), ...options });
const levels = (pipelines) => pipelines.map((pipeline) => pipeline.params.level);
const timeless = (trials) => trials.map(({ elapsedTime, pipeline, ...trial }) => trial);
const countsByStudy = (trials) => {
  const counts = new Map();
  for (const { study } of trials) counts.set(study, (counts.get(study) ?? 0) + 1);
  return [...counts.values()];
};

afterEach(() => vi.restoreAllMocks());

/** Makes each backtest take a second, by the clock that the limits read. */
function secondPerTrial() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  return () => {
    now += 1000;
  };
}

describe("the pool stage", () => {
  test("tries each distinct pipeline once, in order, and returns the best unfitted", async () => {
    const search = auto({ pool: constants(4, 9, 4, 13) });
    const { bestPipeline, trials, objective, warnings } = await search.fit(tens);
    expect(trials.map(({ name, state, score }) => [name, state, score])).toEqual([
      ["Constant 1", "complete", 6],
      ["Constant 2", "complete", 1],
      ["Constant 4", "complete", 3],
    ]);
    expect([objective, warnings, bestPipeline.isFitted]).toEqual(["MAE_mean", [], false]);
    expect([...bestPipeline.fit(tens).predict().values]).toEqual([9, 9, 9, 9, 9]);
    expect(trials[1].hash).toBe(hash(bestPipeline));
    expect(levels(await search.topK(2))).toEqual([9, 13]);
    expect(timeless(await search.summary())).toEqual(timeless(trials));
  });

  test("names the pipelines that a limit left untried", async () => {
    const { warnings } = await auto().fit(tens, { nTrials: 2 });
    expect(warnings).toMatchObject([
      { code: "POOL_UNFINISHED", message: expect.stringContaining('"Constant 3"') },
    ]);
  });

  test("prefers a higher score where the metric does", async () => {
    const rows = daily(Array.from({ length: 60 }, (_, row) => 9 + (row % 3)));
    const search = auto({ targetMetric: "R2" });
    await search.fit(rows);
    expect(levels(await search.topK())).toEqual([9, 13, 4]);
  });

  test("records a failure and goes on, and throws only if nothing completes", async () => {
    const { trials, warnings } = await auto({
      pool: { bad: new Broken(), good: new Constant() },
    }).fit(tens);
    expect(trials.map(({ state }) => state)).toEqual(["failed", "complete"]);
    expect(warnings).toEqual([
      { code: "TRIALS_FAILED", message: "1 of 2 trials failed. bad: Out of order." },
    ]);
    await expect(auto({ pool: [new Broken()] }).fit(tens)).rejects.toMatchObject({
      code: "SEARCH_FAILED",
      message: expect.stringContaining("Broken: Out of order."),
    });
  });

  test("stops at the limit of trials, or between trials at that of time", async () => {
    expect((await auto().fit(tens, { nTrials: 2 })).trials).toHaveLength(2);
    const initializer = secondPerTrial();
    expect((await auto().fit(tens, { timeout: 1.5, initializer })).trials).toHaveLength(2);
    expect((await auto().fit(tens, { timeout: 0.001, initializer })).trials).toHaveLength(1);
  });

  test("chooses the rate of a series of mostly zeros, and not 0", async () => {
    const rare = daily(Array.from({ length: 60 }, (_, row) => (row % 5 === 2 ? 10 : 0)));
    const { objective, bestPipeline } = await auto({ pool: constants(0, 2, 5) }).fit(rare);
    expect([objective, bestPipeline.params.level]).toEqual(["RMSE_mean", 2]);
  });

  test("warns that the spread across one series cannot choose", async () => {
    const { warnings } = await auto({ metricAggregation: "std" }).fit(tens);
    expect(warnings.map(({ code }) => code)).toEqual(["SCORES_TIE"]);
  });

  test("tries a pipeline that ran out of time again, but only if it is given more", async () => {
    const tooSlow = { ok: false, error: new ForesailError("TIMED_OUT", "Too slow.") };
    // On this runner the first trial of a search needs 5 seconds.
    const run = (batch, { jobTimeout = Infinity, onResult }) =>
      new InProcessRunner().run(batch, {
        onResult: (result, index) =>
          onResult(index === 0 && jobTimeout < 5 ? tooSlow : result, index),
      });
    const search = auto({ pool: constants(9, 4), runner: { run } });
    const outcomes = [];
    for (const trialTimeout of [2, 2, 1, 3, undefined, undefined]) {
      const { trials, best, warnings } = await search.fit(tens, { trialTimeout });
      outcomes.push([trials.length, best.score, warnings.length].join());
    }
    expect(outcomes).toEqual(["2,6,1", "2,6,1", "2,6,1", "3,6,1", "4,1,0", "4,1,0"]);
  });

  test("asks a pool for pipelines that suit the data", async () => {
    const pipelinesFor = vi.fn(() => constants(1));
    await auto({ pool: { entries: [Constant], pipelinesFor } }).fit(tens);
    expect(pipelinesFor).toHaveBeenCalledWith(
      expect.objectContaining({ horizon: 5, isPanel: false, trainingRows: 35 }),
    );
  });
});

describe("the tuning stage", () => {
  test("splits what is left of the trials evenly, best pipeline first", async () => {
    const pool = constants(...Array.from({ length: 20 }, (_, index) => 30 - index));
    const { trials, best } = await auto({ pool, experimentFolder: "shop" }).fit(tens, {
      nTrials: 51,
      tuneSize: 3,
    });
    expect(countsByStudy(trials)).toEqual([20, 10, 10, 10]);
    expect([trials[0].study, trials[20].study]).toEqual([
      "shop/pool",
      `shop/tuning/${trials[19].hash}`,
    ]);
    expect(best.score).toBe(Math.min(...trials.map(({ score }) => score)));
  });

  test("splits what is left of the time evenly", async () => {
    const initializer = secondPerTrial();
    const pool = [new Constant({ level: 9 }), new Constant({ level: 4, floor: 0 })];
    const { trials } = await auto({ pool }).fit(tens, { timeout: 9, tuneSize: 2, initializer });
    expect(countsByStudy(trials)).toEqual([2, 3, 3]);
  });

  test("is skipped if a share is nothing, and passes over what cannot be tuned", async () => {
    expect(countsByStudy((await auto().fit(tens, { nTrials: 4, tuneSize: 2 })).trials)).toEqual([
      3,
    ]);
    const pool = [new Blend(), new Broken(), new Constant()];
    const { trials } = await auto({ pool }).fit(tens, { nTrials: 7, tuneSize: 9 });
    expect(trials.slice(3).map(({ name }) => name)).toEqual(Array(4).fill("Constant"));
  });

  test.for([
    ["the pool took 3 trials", {}, { nTrials: 3 }],
    ["too little of the time", {}, { timeout: 0.5 }],
    ["has a range", { pool: [new Blend()] }, { nTrials: 9 }],
  ])("says why it was skipped: %s", async ([reason, options, limits]) => {
    const { warnings } = await auto(options).fit(tens, { tuneSize: 1, ...limits });
    expect(warnings).toEqual([{ code: "NOT_TUNED", message: expect.stringContaining(reason) }]);
  });

  test("does not answer for one seed with the stored trials of another", async () => {
    const fit = async (seed: number, storage = new MemoryStorage()) => {
      const search = auto({ sampler: new RandomSampler({ seed }), storage });
      return timeless((await search.fit(tens, { nTrials: 6, tuneSize: 1 })).trials);
    };
    const storage = new MemoryStorage();
    await fit(1, storage);
    expect(await fit(2, storage)).toEqual(await fit(2));
  });

  test("draws a multiplicative form only if every value is above 0", async () => {
    const mode = param.oneOf("additive", "multiplicative").default("additive");
    class Moded extends Constant {
      static readonly params = {
        ...Constant.params,
        mode: mode.tune(["additive", "multiplicative"]),
      };
    }
    const modesFor = async (rows) => {
      const { trials } = await auto({ pool: [new Moded()] }).fit(rows, {
        nTrials: 11,
        tuneSize: 1,
      });
      return [...new Set(trials.slice(1).map(({ params }) => params.mode))].sort();
    };
    expect(await modesFor(tens)).toEqual(["additive", "multiplicative"]);
    expect(await modesFor(daily([0, ...Array(59).fill(10)]))).toEqual(["additive"]);
  });

  test("refuses a sampler that cannot tune a member, before any trial", async () => {
    const initializer = vi.fn();
    const search = auto({ pool: [new Blend(), new Constant()], sampler: new GridSampler() });
    await expect(search.fit(tens, { tuneSize: 1, initializer })).rejects.toMatchObject({
      option: "sampler",
      message: expect.stringContaining("Constant cannot be tuned: level is a continuous range"),
    });
    expect(initializer).not.toHaveBeenCalled();
    expect((await search.fit(tens)).trials).toHaveLength(2);
  });

  test("needs a limit", async () => {
    await expect(auto().fit(tens, { tuneSize: 1 })).rejects.toThrow("would never end");
  });
});

test.for([undefined, workers(2)])("the hooks see each backtest: runner %#", async (runner) => {
  const events = [];
  await auto({ pool: [new Broken(), new Blend()], runner }).fit(tens, {
    initializer: (pipeline) => void events.push(pipeline.constructor.name),
    callback: ({ series: [{ folds, scores }] }, trial) => {
      const { fold, forecast, model } = folds[4];
      const [{ ts }] = forecast.toRows();
      events.push([trial.number, scores.MAE, fold.testStart, ts, model.predict().values[0]]);
    },
  });
  expect(events).toEqual(["Broken", "Blend", [1, 0, 55, "2024-02-25", 10]]);
});

test("progress counts the trials, and names the best so far", async () => {
  const seen = [];
  await auto().fit(tens, {
    nTrials: 5,
    tuneSize: 1,
    onProgress: ({ stage, completed, total, best }) =>
      seen.push([stage, completed, total, best?.name]),
  });
  expect(seen.slice(0, 3)).toEqual([
    ["pool", 0, 5, undefined],
    ["pool", 1, 5, "Constant 1"],
    ["pool", 2, 5, "Constant 2"],
  ]);
  expect(seen.at(-1).slice(0, 3)).toEqual(["tuning", 5, 5]);
});

test("for many series, the winner forecasts them all", async () => {
  const rows = panelOf({ a: Array(40).fill(8), b: Array(35).fill(11) });
  const { bestPipeline, best } = await auto().fit(rows, { groupBy: "shop" });
  expect([bestPipeline instanceof PerSeries, best.score]).toEqual([true, 1.5]);
  expect(bestPipeline.fit(rows, { groupBy: "shop" }).predict().toRows()).toHaveLength(10);
});

describe("a stored study", () => {
  const limits = { nTrials: 40, tuneSize: 2 };
  const pool = [new Constant({ level: 4 }), new Constant({ level: 9, floor: 0 }), new Broken()];
  const expected = async () => timeless((await auto({ pool }).fit(tens, limits)).trials);

  test("is the same on any number of workers", async () => {
    for (const count of [1, 3, 8]) {
      const { trials } = await auto({ pool, runner: workers(count) }).fit(tens, limits);
      expect(timeless(trials)).toEqual(await expected());
    }
  });

  test.for([2, 17, 30])(
    "carries on after a stop at trial %i, and repeats nothing",
    async (stop) => {
      const storage = new MemoryStorage();
      const controller = new AbortController();
      let started = 0;
      const stopping = auto({ pool, storage, runner: workers(3) });
      const initializer = () => void (++started === stop && controller.abort("enough"));
      await expect(
        stopping.fit(tens, { ...limits, signal: controller.signal, initializer }),
      ).rejects.toBe("enough");
      const kept = await stopping.summary();
      expect(kept.filter(({ state }) => state === "running")).toEqual([]);

      const rerun = [];
      const { trials } = await auto({ pool, storage }).fit(tens, {
        ...limits,
        initializer: (pipeline) => void rerun.push(hash(pipeline)),
      });
      expect(timeless(trials)).toEqual(await expected());
      expect(kept.filter((trial) => rerun.includes(trial.hash))).toEqual([]);
    },
  );

  test("is shared by two searches, which run each trial once between them", async () => {
    const storage = new MemoryStorage();
    const runs = [[], []];
    const results = await Promise.all(
      runs.map((run) =>
        auto({ pool, storage, runner: workers(1) }).fit(tens, {
          ...limits,
          initializer: (pipeline) => void run.push(hash(pipeline)),
        }),
      ),
    );
    for (const { trials } of results) expect(timeless(trials)).toEqual(await expected());
    expect(runs.flat().sort()).toEqual([...new Set(results[0].trials.map((x) => x.hash))].sort());
    expect(runs.every((run) => run.length > 0)).toBe(true);
  });

  test("can be read by its name without a fit, and takes in a larger pool", async () => {
    const stored = { storage: new MemoryStorage(), experimentFolder: "shop" };
    await auto(stored).fit(tens);
    expect(levels(await auto(stored).topK(1))).toEqual([9]);
    const { trials } = await auto({ ...stored, pool: constants(10, 9) }).fit(tens);
    expect(trials.map(({ score }) => score)).toEqual([6, 1, 3, 0]);
    await expect(auto().summary()).rejects.toMatchObject({ code: "NOT_FITTED" });
  });

  test.for([
    ["data", {}, daily([...Array(59).fill(10), 11])],
    ["target metric", { targetMetric: "MSE" }, tens],
    ["horizon or backtest", { backtestParams: { nFolds: 2 } }, tens],
  ])("refuses other %s under one name, and starts anew under none", async ([term, other, rows]) => {
    const storage = new MemoryStorage();
    await auto({ storage, experimentFolder: "shop" }).fit(tens);
    await expect(
      auto({ storage, experimentFolder: "shop", ...other }).fit(rows),
    ).rejects.toMatchObject({ code: "STUDY_MISMATCH", reason: expect.stringContaining(term) });
    const first = await auto({ storage }).fit(tens);
    const second = await auto({ storage, ...other }).fit(rows);
    expect(second.experimentFolder).not.toBe(first.experimentFolder);
  });

  test("keeps its name and its terms from release to release", async () => {
    const storage = new MemoryStorage();
    await auto({ storage, sampler: new RandomSampler() }).fit(tens);
    expect(await storage.studies()).toMatchInlineSnapshot(`
      [
        {
          "name": "auto-86f13f4aad6fc714/pool",
          "terms": {
            "backtest": "2905676ba8c12e22",
            "better": "lower",
            "data": "d2ac5e879474429f",
            "metrics": "cbb52a0afaaee6ae",
            "objective": "MAE_mean",
          },
        },
      ]
    `);
  });
});

test("wrong options are refused at once", async () => {
  expect(() => new Auto({ horizon: 5 })).toThrow("defaultPool()");
  expect(() => auto({ pool: [] })).toThrow("hold a pipeline");
  expect(() => auto({ storage: Promise.resolve() })).toThrow("once its promise is awaited");
  expect(() => auto({ backtestParams: { folds: 3 } })).toThrow('"nFolds"');
  await expect(auto().fit(tens, { nTrails: 3 })).rejects.toThrow('"nTrials"');
  await expect(auto().fit(tens, { nTrials: 1e9 })).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
  });
  await expect(auto().fit(tens, { trialTimeout: 1 })).rejects.toMatchObject({
    code: "UNSUPPORTED",
  });
});
