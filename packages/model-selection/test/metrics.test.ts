import { Forecast, Frame } from "@foresail/core";
import {
  evaluate,
  findMetric,
  type Metric,
  metricNames,
  outsideTolerance,
} from "@foresail/model-selection";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { counting, daily } from "./forecasters.js";
import oracle from "./oracles/metrics.json" with { type: "json" };

function forecastOf(values: number[], band?: { lower: number[]; upper: number[] }) {
  const rows = Frame.from(daily(counting(values.length + 3))).slice(3);
  const bounds = band && {
    lower: new Float64Array(band.lower),
    upper: new Float64Array(band.upper),
  };
  const coverage = band ? oracle.coverage : null;
  return new Forecast(rows, { values: new Float64Array(values), ...bounds, coverage });
}

describe("evaluate", () => {
  test.each(Object.entries({ ...oracle.point, ...oracle.interval }))(
    "%s agrees with scikit-learn and numpy",
    (id, expected) => {
      const scores = evaluate(oracle.actual, forecastOf(oracle.values, oracle));
      expect(scores[id]).toBeCloseTo(expected, 10);
    },
  );

  test("gives the interval metrics only for a forecast with bounds", () => {
    const point = forecastOf(oracle.values);
    expect(Object.keys(evaluate(oracle.actual, point))).toEqual(Object.keys(oracle.point));
    expect(evaluate(oracle.actual, point, ["MIS"])).toEqual({ MIS: null });
  });

  test("leaves out rows that lack an actual value or a prediction", () => {
    const scores = evaluate([5, 1, NaN, Infinity, 4], forecastOf([NaN, 2, 9, 9, 7]));
    expect(scores).toEqual(evaluate([1, 4], forecastOf([2, 7])));
    expect(scores.MAE).toBe(2);
  });

  test("a row without bounds counts for the point metrics alone", () => {
    const forecast = forecastOf([1, 5], { lower: [NaN, 3], upper: [NaN, 7] });
    expect(evaluate([4, 4], forecast, ["MAE", "Coverage"])).toEqual({ MAE: 2, Coverage: 1 });
  });

  test("every score is null when no row is left", () => {
    const scores = evaluate([NaN], forecastOf([1], { lower: [0], upper: [2] }));
    expect(new Set(Object.values(scores))).toEqual(new Set([null]));
  });

  test("percent errors are null where they would divide by zero", () => {
    const metrics = ["MAPE", "MedAPE", "sMAPE"] as const;
    const [missed, exact] = [1, 0].map((x) => evaluate([0, 2], forecastOf([x, 2]), metrics));
    expect(missed).toEqual({ MAPE: null, MedAPE: null, sMAPE: 50 });
    expect(exact.sMAPE).toBeNull();
  });

  test("constant actuals have no correlation, and an R2 of 1 if met exactly or else 0", () => {
    const actual = [0.1, 0.1, 0.1];
    expect(evaluate(actual, forecastOf(actual))).toMatchObject({ CORR: null, R2: 1 });
    expect(evaluate(actual, forecastOf([1, 2, 3]))).toMatchObject({ CORR: null, R2: 0 });
    expect(evaluate([1], forecastOf([2])).R2).toBeNull();
  });

  test("a value on a bound is not covered", () => {
    const forecast = forecastOf([2, 2], { lower: [1, 1], upper: [3, 3] });
    expect(evaluate([1, 3], forecast)).toMatchObject({ Coverage: 0, MIS: 2 });
  });

  test("takes a user's metric, and turns its NaN into null", () => {
    const bias: Metric = {
      kind: "metric",
      id: "Bias",
      name: "Bias",
      better: "neither",
      score: (actual, { values }) => values[0] - actual[0],
    };
    const broken = { ...bias, id: "__proto__", score: () => NaN };
    expect(Object.entries(evaluate([1], forecastOf([4]), [bias, broken]))).toEqual([
      ["Bias", 3],
      ["__proto__", null],
    ]);
  });

  test("refuses lengths that differ, and two metrics with one id", () => {
    expect(() => evaluate([1], forecastOf([1, 2]))).toThrow("1 actual value for a forecast of 2");
    const twins = [outsideTolerance(0.1), outsideTolerance(0.2)];
    expect(() => evaluate([1], forecastOf([1]), twins)).toThrow("Two different metrics");
  });

  test("RMSE is never below MAE, and no score is NaN", () => {
    const value = fc.integer({ min: -50, max: 50 });
    const property = fc.property(fc.array(fc.tuple(value, value), { minLength: 1 }), (pairs) => {
      const actual = pairs.map(([y]) => y);
      const scores = evaluate(actual, forecastOf(pairs.map(([, x]) => x)));
      expect(Number(scores.RMSE)).toBeGreaterThanOrEqual(Number(scores.MAE) - 1e-9);
      expect(Object.values(scores)).not.toContain(NaN);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("finding a metric", () => {
  test("short and long names lead to the same metric", () => {
    expect(findMetric("MeanAbsolutePercentError")).toBe(findMetric("MAPE"));
    for (const name of metricNames) {
      expect([findMetric(name).id, findMetric(name).name]).toContain(name);
    }
  });

  test("an unknown name gets the nearest", () => {
    expect(() => findMetric("rmse" as never)).toThrow('Did you mean "RMSE"');
    expect(() => findMetric({ id: "Mine" } as never)).toThrow("better and score");
  });

  test("outsideTolerance counts errors above a fraction of the actual value", () => {
    const scores = evaluate([100, -100], forecastOf([125, -126]), [outsideTolerance(0.25)]);
    expect(scores).toEqual({ OutsideTolerance: 0.5 });
    expect(() => outsideTolerance(-1)).toThrow("The tolerance must be a number of at least 0");
  });
});
