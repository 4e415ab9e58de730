import { scoreTrial } from "@foresail/auto";
import { FeatureUnion, PerSeries } from "@foresail/core";
import { Pooled, RegressionForecaster } from "@foresail/estimators";
import { Lags } from "@foresail/features";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/backtests.json" with { type: "json" };
import { Blend, Constant, daily, panelOf, tens } from "./steps.js";

const counting = (length: number) => Array.from({ length }, (_, index) => index + 1);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const failure = (work: () => unknown) => {
  try {
    work();
  } catch (error) {
    return error;
  }
  return expect.unreachable();
};

test.for(oracle.cases)("gives numpy's aggregates with $params", ({ params, metrics }) => {
  const result = scoreTrial(new Blend(), panelOf(oracle.series), {
    horizon: oracle.horizon,
    groupBy: "shop",
    targetMetric: "SMAPE",
    metricAggregation: "percentile_75",
    backtestParams: params,
  });
  expect(Object.keys(result.metrics).sort()).toEqual(Object.keys(metrics).sort());
  for (const [key, value] of Object.entries(metrics)) {
    expect(result.metrics[key], key).toBeCloseTo(value, 9);
  }
  expect(result.score).toBe(result.metrics.sMAPE200_percentile_75);
});

test("with one series the spread is 0, and the other aggregates coincide", () => {
  const { score, metrics } = scoreTrial(new Constant({ level: 7 }), tens, { horizon: 5 });
  expect(score).toBe(3);
  expect(metrics).toMatchObject({ MAE_median: 3, MAE_percentile_5: 3, MAE_std: 0, Sign_mean: 1 });
});

test("intervals are made at 95% for a metric that reads them, or as forecastParams says", () => {
  const widthWith = (options) =>
    scoreTrial(new Constant(), tens, { horizon: 5, targetMetric: "Width", ...options }).score;
  expect(widthWith({})).toBeCloseTo(2 * 0.95);
  expect(widthWith({ backtest_params: { forecast_params: { coverage: 0.5 } } })).toBeCloseTo(1);
  const plain = scoreTrial(new Constant({ coverage: 0.9 }), tens, { horizon: 5 });
  expect(plain.series[0].folds[0].forecast.lower).toBeUndefined();
});

describe("folds", () => {
  test("may be spelled out, with a gap before the test rows", () => {
    const nFolds = [{ trainStart: 2, trainEnd: 5, testStart: 7, testEnd: 9 }];
    const rows = daily(counting(12));
    const { score, series } = scoreTrial(new Blend(), rows, {
      horizon: 2,
      backtestParams: { nFolds },
    });
    expect(series[0].folds[0].forecast.toRows().map(({ ts }) => ts)).toEqual([
      rows[7].ts,
      rows[8].ts,
    ]);
    expect(score).toBe(8.5 - (4 + 5) / 2);
    const withStride = { horizon: 2, backtestParams: { nFolds, stride: 1 } };
    expect(() => scoreTrial(new Blend(), rows, withStride)).toThrow("no stride or mode");
  });

  test("are fewer on a short series, unless their number is stated", () => {
    const rows = daily(counting(30));
    const result = scoreTrial(new Blend(), rows, { horizon: 10 });
    expect(result.series[0].folds.map(({ fold }) => fold.testStart)).toEqual([10, 20]);
    expect(codes(result)).toEqual(["FEWER_FOLDS"]);
    expect(
      failure(() => scoreTrial(new Blend(), rows, { horizon: 10, backtestParams: { nFolds: 3 } })),
    ).toMatchObject({ code: "NOT_ENOUGH_DATA", reason: expect.stringContaining("need 31 rows") });
    expect(() => scoreTrial(new Blend(), rows, { horizon: 30 })).toThrow("too few values");
  });

  test("never let a later value change an earlier forecast, pooled or not", () => {
    const regression = new RegressionForecaster({
      features: new FeatureUnion([["lags", new Lags({ orders: [1, 2] })]]),
    });
    const models = [new Pooled({ forecaster: regression }), regression];
    const values = (length: number) =>
      fc.array(fc.integer({ min: 1, max: 99 }), { minLength: length, maxLength: length });
    const cases = fc.record({
      a: values(30),
      b: values(36),
      cut: fc.integer({ min: 21, max: 33 }),
      model: fc.constantFrom(...models),
      refit: fc.constantFrom(true, false, 2),
    });
    const holds = ({ a, b, cut, model, refit }) => {
      const earlyForecasts = (change: (y: number) => number) => {
        const changed = (series) => series.map((y, row) => (row >= cut ? change(y) : y));
        const options = { horizon: 3, groupBy: "shop", backtestParams: { nFolds: 4, refit } };
        return scoreTrial(model, panelOf({ a: changed(a), b: changed(b) }), options)
          .series.flatMap(({ folds }) => folds)
          .filter(({ fold }) => fold.trainEnd <= cut)
          .map(({ forecast }) => forecast.values);
      };
      expect(earlyForecasts((y) => 1000 - 3 * y)).toEqual(earlyForecasts((y) => y));
    };
    fc.assert(fc.property(cases, holds), { seed: 1, numRuns: 25 });
  });
});

test("a missing actual value is an error, unless it is to be ignored", () => {
  const rows = daily([...Array(58).fill(10), null, 10]);
  expect(failure(() => scoreTrial(new Constant(), rows, { horizon: 5 }))).toMatchObject({
    code: "MISSING_VALUE",
    reason: expect.stringContaining("2024-02-28"),
  });
  const ignoring = { horizon: 5, backtestParams: { missingMode: "ignore" } } as const;
  const result = scoreTrial(new Constant(), rows, ignoring);
  expect([result.score, codes(result)]).toEqual([10, ["UNSCORED_ROWS"]]);
});

test("a null objective fails the trial, and a metric with no direction is refused", () => {
  const zeros = daily(Array(40).fill(0));
  expect(() => scoreTrial(new Constant(), zeros, { horizon: 2, targetMetric: "WAPE" })).toThrow(
    "every actual value is 0",
  );
  expect(() => scoreTrial(new Constant(), tens, { horizon: 2, targetMetric: "Sign" })).toThrow(
    "lower or higher is better",
  );
});

test("the horizon may be the pipeline's own, but not a second one", () => {
  const { series } = scoreTrial(new Constant({ horizon: 3 }), tens);
  expect(series[0].folds[0].actual).toHaveLength(3);
  expect(() => scoreTrial(new Constant({ horizon: 3 }), tens, { horizon: 4 })).toThrow("4 and 3");
  expect(() => scoreTrial(new Constant(), tens)).toThrow("how many steps");
});

describe("many series", () => {
  const options = { horizon: 2, groupBy: "shop" };
  const negative = counting(30).map((y) => -y);

  test("are scored by MASE, which skips a constant, unless all are constant", () => {
    const flat = Array(30).fill(5);
    const mixed = scoreTrial(new Blend(), panelOf({ a: counting(30), b: flat }), options);
    expect(mixed.score).toBe(mixed.metrics.MASE_mean);
    expect([mixed.metrics.MASE_notna_size, mixed.metrics.MAE_notna_size]).toEqual([1, 2]);
    expect(scoreTrial(new Constant(), panelOf({ a: flat, b: flat }), options).score).toBe(5);
  });

  test("leave out one that is too short for any fold", () => {
    const result = scoreTrial(new Blend(), panelOf({ a: counting(30), b: [1, 2] }), options);
    expect(result.series.map(({ name }) => name)).toEqual(["a"]);
    expect(codes(result)).toEqual(["UNSCORED_SERIES"]);
  });

  test("fail the trial if one fails, unless a fallback stands in for it", () => {
    const rows = panelOf({ a: counting(30), b: negative });
    expect(() => scoreTrial(new Blend(), rows, options)).toThrow('In series "b": A value is neg');
    const guarded = new PerSeries({ forecaster: new Blend(), fallback: new Constant() });
    const result = scoreTrial(guarded, rows, options);
    expect(result.series[1].scores.MAE).toBe(25.5);
    expect(codes(result)).toEqual(["FELL_BACK"]);
    expect(() => scoreTrial(guarded, panelOf({ b: negative }), options)).toThrow("Every series");
    expect(() => scoreTrial(guarded, tens, { horizon: 2 })).toThrow("for many series");
  });
});
