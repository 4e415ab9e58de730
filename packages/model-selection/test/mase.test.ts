import { Forecast, Forecaster, Frame } from "@foresail/core";
import {
  aggregated,
  backtest,
  evaluate,
  GridSearch,
  mase,
  RollingSplit,
} from "@foresail/model-selection";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Average, counting, daily } from "./forecasters.js";
import oracle from "./oracles/mase.json" with { type: "json" };

/** R's `meanf`. */
class TrainingMean extends Forecaster {
  forecast({ history, future }) {
    return { values: new Float64Array(future.length).fill(meanOf(history)) };
  }

  fittedValues({ history }) {
    return this.forecast({ history, future: history });
  }
}

function meanOf(history) {
  const known = history.targetValues().filter(Number.isFinite);
  return known.reduce((sum, y) => sum + y) / known.length;
}

/** The score of daily forecasts that are each 6 too low. */
function scoreAfter(training, metric = mase(), length = 2) {
  const forecast = new Forecast(Frame.from(daily(counting(20))).slice(0, length), {
    values: new Float64Array(length),
    coverage: null,
  });
  return evaluate(Array(length).fill(6), forecast, { metrics: [metric], training })[metric.id];
}

test.each(Object.entries(oracle))("agrees with R's accuracy on %s", (_, expected) => {
  const { y, monthsApart, horizon } = expected;
  const ts = y.map((_, row) => new Date(Date.UTC(1950, row * monthsApart)));
  const scores = backtest(new TrainingMean(), { ts, y }, { horizon, metrics: ["MASE", "MASE1"] });
  expect(scores.train.MASE).toBeCloseTo(expected.train, 10);
  expect(scores.test.MASE).toBeCloseTo(expected.test, 10);
  expect(scores.test.MASE1).toBeCloseTo(expected.testAtLagOne, 10);
});

test("the season is the usual one, or 1 if no two values are that far apart", () => {
  expect(scoreAfter(counting(8))).toBe(6 / 7);
  expect(scoreAfter(counting(7))).toBe(6);
  expect(scoreAfter([null, ...counting(7)])).toBe(6);
});

test("a stated season never falls back", () => {
  expect(scoreAfter(counting(8), mase({ season: 3 }))).toBe(2);
  expect(scoreAfter(counting(3), mase({ season: 3 }))).toBeNull();
  expect(() => mase({ season: 0 })).toThrow("mase.season must be a whole number of at least 1");
});

test("is null without training rows, or if they repeat exactly", () => {
  const weekly = counting(21).map((day) => day % 7);
  for (const training of [undefined, [], [5], [5, 5, 5], weekly]) {
    expect(scoreAfter(training)).toBeNull();
  }
});

test("on blocks, is scaled by blocks of the training rows that have no gap", () => {
  // The weekly totals rise by 49, and the forecast's is 42 too low.
  const weekly = aggregated("MASE", { periods: 7 });
  expect(scoreAfter(counting(23), weekly, 7)).toBe(42 / 49);
  expect(scoreAfter(counting(23).with(4, NaN), weekly, 7)).toBe(42 / 49);
});

test("each fold of a search is scaled by its own training rows", async () => {
  const y = [...counting(10), 20, 30, 40, 50];
  const { best } = await new GridSearch({
    pipeline: new Average(),
    cv: new RollingSplit({ horizon: 2, maxSplits: 2 }),
    metric: mase({ season: 1 }),
  }).fit(daily(y));
  expect(best.splitTest.MASE1).toEqual([15, 15 / (29 / 11)]);
});

test("does not depend on the unit", () => {
  const series = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 12, maxLength: 40 });
  const scoreOf = (y) => backtest(new Average(), daily(y), { horizon: 3 }).test.MASE;
  const property = fc.property(series, (y) => {
    expect(scoreOf(y.map((value) => 1024 * value + 5))).toBe(scoreOf(y));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
