import { type Frame, Pipeline, param, Transformer, warn } from "@foresail/core";
import { backtest, GridSearch, RollingSplit } from "@foresail/model-selection";
import { beforeEach, expect, test, vi } from "vitest";
import { Average, counting, daily } from "./forecasters.js";

let fits: string[] = [];
beforeEach(() => {
  fits = [];
});

const params = { by: param.number().default(1), ballast: param.integer().default(0) };

/** Adds a multiple of its training rows' count to the target, and logs each real fit. */
class Lift extends Transformer<typeof params, { rows: number; ballast: Float64Array }> {
  static readonly params = params;

  protected override learn(frame: Frame) {
    fits.push(`${this.params.by} on ${frame.length}`);
    warn("LIFTED", "The target is lifted.");
    return { rows: frame.length, ballast: new Float64Array(this.params.ballast) };
  }

  protected apply(frame: Frame, { rows }) {
    return frame.with({ y: frame.targetValues().map((y) => y + this.params.by * rows) });
  }
}

const data = daily(counting(300));
const search = (grids, options = {}) =>
  new GridSearch({
    pipeline: new Pipeline([
      ["first", new Lift()],
      ["second", new Lift({ by: 5 })],
      ["estimator", new Average()],
    ]),
    grids,
    cv: new RollingSplit({ horizon: 10, maxSplits: 2 }),
    metric: "MAE",
    refit: false,
    ...options,
  });

test("a step is fitted once for each fold and each different input, with the same scores", async () => {
  const { candidates, bestPipeline } = await search({
    first__by: [1, 2],
    estimator__windowSize: [1, 2, 3],
  }).fit(data);
  expect(fits).toEqual([280, 290].flatMap((rows) => [1, 5, 2, 5].map((by) => `${by} on ${rows}`)));
  for (const { params, splitTest } of candidates) {
    const alone = backtest(bestPipeline.clone(params), data, { horizon: 10 });
    expect(splitTest.MAE[1]).toBe(alone.test.MAE);
  }
});

test("a step that is not fitted again still has its warnings", async () => {
  const seen = [];
  const pipeline = new Pipeline([
    ["lift", new Lift()],
    ["estimator", new Average()],
  ]);
  const fit = vi.spyOn(Pipeline.prototype, "predict").mockImplementation(function () {
    seen.push(this.warnings.map(({ code }) => code));
    throw new Error("Seen.");
  });
  await expect(search({ estimator__shift: [0, 1] }, { pipeline }).fit(data)).rejects.toThrow();
  fit.mockRestore();
  expect([fits.length, seen]).toEqual([2, Array(4).fill(["LIFTED"])]);
});

test("a large result is not kept, and neither is anything after the search", async () => {
  const grids = { second: "passthrough", estimator__shift: [0, 1] };
  await search({ ...grids, first__ballast: 1_000_000 }).fit(data);
  expect(fits).toHaveLength(4);
  const small = search(grids);
  await small.fit(data);
  await small.fit(data);
  expect(fits).toHaveLength(4 + 2 + 2);
});

test("results give way to newer ones once the cache is full", async () => {
  // The first address varies slowest, so all twelve come round twice in each fold.
  const grids = { estimator__shift: [0, 1], second: "passthrough", first__by: counting(12) };
  await search({ ...grids, first__ballast: 400_000 }).fit(data);
  expect(fits).toHaveLength(2 * 2 * 12);
  fits = [];
  await search({ ...grids, first__ballast: 100_000 }).fit(data);
  expect(fits).toHaveLength(2 * 12);
});

test("without training scores, no fitted values are asked for", async () => {
  const inSample = vi.spyOn(Pipeline.prototype, "predictInSample");
  const { best } = await search({}, { trainScores: false }).fit(data);
  expect([inSample.mock.calls, best.meanTrain.MAE]).toEqual([[], null]);
  inSample.mockRestore();
  expect(best.meanTest).toEqual((await search({}).fit(data)).best.meanTest);
});
