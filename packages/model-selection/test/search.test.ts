import { type AnyForecaster, intRange, Pipeline } from "@foresail/core";
import {
  GridSearch,
  RandomizedSearch,
  RollingSplit,
  type SearchProgress,
  type SearchResult,
} from "@foresail/model-selection";
import { describe, expect, test } from "vitest";
import { Average, Clip, counting, Drift, daily } from "./forecasters.js";

const pipeline = new Pipeline([
  ["clip", new Clip()],
  ["estimator", new Average()],
]);
// The folds test on 25 and 26, 27 and 28, 29 and 30. The last value known before each is 1 less.
const data = daily(counting(30));
const cv = new RollingSplit({ horizon: 2 });
const base = { pipeline, cv, metric: "MAE" } as const;

const codesOf = ({ warnings }: SearchResult) => warnings.map(({ code }) => code);
const ranksOf = ({ candidates }: SearchResult, id: string) => candidates.map((c) => c.rankTest[id]);

describe("scores and the winner", () => {
  test("each candidate has a score for each fold, with their mean and spread", async () => {
    const { metric, best } = await new GridSearch({ pipeline, cv }).fit(data);
    expect(metric).toBe("MAPE");
    expect(best.splitTest.MAPE[0]).toBeCloseTo(100 * ((1 / 25 + 2 / 26) / 2), 12);
    expect(best.splitTrain.MAE).toEqual([11.5, 12.5, 13.5]);
    expect([best.meanTest.MAE, best.stdTest.MAE, best.meanTrain.MAE]).toEqual([1.5, 0, 12.5]);
    expect(best.stdTrain.MAE).toBeCloseTo(Math.sqrt(2 / 3), 12);
    expect(JSON.parse(JSON.stringify(best))).toEqual(best);
  });

  test("rank 1 is best in either direction; ties share it, and the earlier wins", async () => {
    const result = await new GridSearch({ ...base, grids: { estimator__shift: [0, 2, 1] } }).fit(
      data,
    );
    expect(ranksOf(result, "MAE")).toEqual([3, 1, 1]);
    expect(ranksOf(result, "R2")).toEqual([3, 1, 1]);
    expect(result.best.params).toEqual({ estimator__shift: 2 });
  });

  test("the winner is a copy, with the splitter's horizon, fitted to all the data", async () => {
    const grids = { estimator__shift: [0, 1] };
    const { bestPipeline } = await new GridSearch({ ...base, grids }).fit(data);
    expect([...bestPipeline.predict().values]).toEqual([31, 31]);
    expect([pipeline.isFitted, pipeline.horizon]).toEqual([false, null]);
    const unfitted = await new GridSearch({ ...base, grids, refit: false }).fit(data);
    expect(unfitted.bestPipeline.isFitted).toBe(false);
  });

  test("a swapped step is searched too, and is itself left unfitted", async () => {
    const drift = new Drift();
    const grids = [{}, { estimator: drift, estimator__slope: [3, 1] }];
    const { best } = await new GridSearch<AnyForecaster>({ ...base, grids }).fit(data);
    expect([best.params.estimator__slope, best.meanTest.MAE]).toEqual([1, 0]);
    expect([drift.isFitted, drift.horizon]).toEqual([false, null]);
  });

  test("no fold goes past the origin, but the winner keeps the regressors there", async () => {
    const search = new GridSearch({ pipeline: new Average({ plusColumns: ["x"] }), cv });
    const table = daily(counting(30), { x: counting(30) });
    const result = await search.fit(table, { target: "y", origin: "2024-01-20" });
    expect(result.folds.at(-1)?.testEnd).toBe(20);
    expect([...result.bestPipeline.predict().values]).toEqual([41, 42]);
  });

  test("intervals are asked for only if a metric needs them", async () => {
    await expect(
      new GridSearch({ pipeline: new Drift({ coverage: 0.9 }), cv }).fit(data),
    ).resolves.toMatchObject({ best: { error: null } });
    const bounded = new Average({ coverage: 0.9 });
    const search = new GridSearch({ pipeline: bounded, cv, reportMetrics: ["Coverage"] });
    const { best } = await search.fit(data);
    expect(Object.keys(best.meanTest)).toEqual(["MAPE", "Coverage"]);
    expect([best.meanTest.Coverage, best.rankTest.Coverage]).toEqual([1, null]);
  });
});

describe("missing scores", () => {
  test("a candidate with a null mean ranks last, even if it comes first", async () => {
    const search = new GridSearch<AnyForecaster>({
      ...base,
      metric: "CORR",
      grids: [{}, { estimator: new Drift() }],
    });
    expect(ranksOf(await search.fit(data), "CORR")).toEqual([2, 1]);
  });

  test("if every mean is null, a warning says why and names a metric that works", async () => {
    const result = await new GridSearch({ pipeline, cv }).fit(daily([...counting(29), 0]));
    expect(result.best.meanTest.MAPE).toBeNull();
    expect(result.warnings[0].message).toMatch(/mean MAPE.*an actual value is 0.*MAE/);
  });

  test("a fold with nothing to score is reported and left out of the means", async () => {
    const result = await new GridSearch(base).fit(daily([...counting(26), null, null, 29, 30]));
    expect(result.best.splitTest.MAE).toEqual([1.5, null, 3.5]);
    expect(result.best.meanTest.MAE).toBe(2.5);
    expect(codesOf(result)).toEqual(["EMPTY_FOLD"]);
    expect(result.warnings[0].message).toContain("2024-01-27 to 2024-01-28");
  });

  test("so is a fold with nothing to train on", async () => {
    const late = daily(counting(30).map((y) => (y < 25 ? null : y)));
    expect((await new GridSearch(base).fit(late)).best.splitTest.MAE).toEqual([null, 1.5, 1.5]);
  });

  test("warnings of the splitter are kept, and those of the fits come once a code", async () => {
    const options = { ...base, grids: { estimator__shift: [0, 1] } };
    expect(codesOf(await new GridSearch(options).fit(daily(counting(11))))).toEqual(["SHORT"]);
    const tiny = await new GridSearch(options).fit(daily(counting(5)));
    expect(codesOf(tiny)).toEqual(["TOO_SHORT_FOR_FOLDS", "SHORT"]);
    const narrow = new RollingSplit({ horizon: 20, minTrainPeriods: 10 });
    const result = await new GridSearch({ pipeline, cv: narrow }).fit(data);
    expect(codesOf(result)).toEqual(["SHORT_TRAINING_WINDOW"]);
  });
});

describe("failures", () => {
  test("a candidate that throws is recorded with its step, and cannot win", async () => {
    const grids = { estimator__windowSize: [25, 2] };
    const result = await new GridSearch({ ...base, grids }).fit(data);
    expect(result.candidates[0]).toMatchObject({
      splitTest: { MAE: [null, 13.5, 13.5] },
      meanTest: { MAE: null },
      error: { code: "STEP_FAILED", step: "estimator", message: expect.stringContaining("25") },
    });
    expect(result.best).toBe(result.candidates[1]);
    expect(codesOf(result)).toEqual(["CANDIDATES_FAILED"]);
  });

  test("a failed candidate ranks below one that merely has no score", async () => {
    const grids = { estimator__windowSize: [99, 1] };
    const result = await new GridSearch({ ...base, grids, metric: "CORR" }).fit(data);
    expect(ranksOf(result, "CORR")).toEqual([2, 1]);
  });

  test("if all fail, the error shows each cause", async () => {
    const search = new GridSearch({ ...base, grids: { estimator__windowSize: [98, 99] } });
    await expect(search.fit(data)).rejects.toMatchObject({
      code: "SEARCH_FAILED",
      message: expect.stringMatching(/windowSize = 98: .*needs 98.*\n.*windowSize = 99/),
    });
  });

  test("if all fail for one reason, that error is thrown as it is", async () => {
    const search = new GridSearch({
      pipeline: new Drift({ coverage: 0.9 }),
      grids: { slope: [1, 2] },
      cv,
      metric: "MIS",
    });
    await expect(search.fit(data)).rejects.toMatchObject({
      code: "UNSUPPORTED",
      option: "coverage",
    });
  });

  test("a splitter whose test rows overlap its training rows is refused", async () => {
    const split = () => [{ trainStart: 0, trainEnd: 20, testStart: 19, testEnd: 21 }];
    const search = new GridSearch({ pipeline, cv: { horizon: 2, split } });
    await expect(search.fit(data)).rejects.toThrow("trainEnd <= testStart");
  });

  test("a misspelt option of fit is refused with the nearest one", async () => {
    const fitting = new GridSearch(base).fit(data, { progress: () => {} });
    await expect(fitting).rejects.toThrow('no option "progress". Did you mean "onProgress"?');
  });

  test.each([
    [{ cv: undefined }, "GridSearch.cv is required"],
    [{ metric: "Coverage" }, "for which lower or higher is better"],
    [{ pipeline: new Clip() }, "must be a forecaster"],
    [{ grid: {} }, 'Did you mean "grids"?'],
    [{ grids: { estimator__shift: intRange(1, 2) } }, "use a RandomizedSearch"],
    [{ grids: { estimator__shift: counting(999), clip__atMost: counting(999) } }, "the limit is"],
  ])("wrong options are refused before any fit (%#)", (options, message) => {
    expect(() => new GridSearch({ ...base, ...options } as never)).toThrow(message);
  });
});

describe("progress and aborting", () => {
  const search = new GridSearch({ ...base, grids: { estimator__shift: [0, 1] } });

  test("progress counts the fits", async () => {
    const seen: SearchProgress[] = [];
    await search.fit(data, { onProgress: (progress) => seen.push(progress) });
    expect(seen).toEqual(counting(6).map((completed) => ({ completed, total: 6 })));
  });

  test("an abort from the event loop stops the search with its reason", async () => {
    const controller = new AbortController();
    let fits = 0;
    const onProgress = () => {
      fits += 1;
      setTimeout(() => controller.abort("enough"), 0);
    };
    await expect(search.fit(data, { signal: controller.signal, onProgress })).rejects.toBe(
      "enough",
    );
    expect(fits).toBe(1);
  });
});

describe("RandomizedSearch", () => {
  const tried = async (options: object) => {
    const grids = { estimator__shift: counting(12) };
    const { candidates } = await new RandomizedSearch({ ...base, grids, ...options }).fit(data);
    return candidates.map(({ params }) => params.estimator__shift);
  };

  test.each([undefined, null, -1, 12, 1e9])("a budget of %s runs all, in order", async (budget) => {
    expect(await tried({ budget })).toEqual(counting(12));
  });

  test("a smaller budget runs a sample that the seed decides", async () => {
    const sample = await tried({ budget: 4 });
    expect(new Set(sample).size).toBe(4);
    expect(await tried({ budget: 4, seed: 0 })).toEqual(sample);
    expect(await tried({ budget: 4, seed: 1 })).not.toEqual(sample);
  });

  test("a pipeline's search space is a grid, of which 10 candidates are tried", async () => {
    expect(new Set(await tried({ grids: pipeline.searchSpace() })).size).toBe(10);
  });

  test("refuses a budget of 0, and one of all the candidates of a range", async () => {
    await expect(tried({ budget: 0 })).rejects.toThrow("RandomizedSearch.budget must be");
    await expect(tried({ budget: -1, grids: pipeline.searchSpace() })).rejects.toThrow(
      "is a range",
    );
  });
});
