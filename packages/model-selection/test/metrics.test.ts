import { Forecast, Frame } from "@foresail/core";
import {
  aggregated,
  defineMetric,
  evaluate,
  findMetric,
  type Metric,
  metricNames,
  outsideTolerance,
  pinballLoss,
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
      const { actual, values, training } = oracle;
      const scores = evaluate(actual, forecastOf(values, oracle), { training });
      expect(scores[id]).toBeCloseTo(expected, 10);
    },
  );

  test("gives the interval metrics only for a forecast with bounds", () => {
    const point = forecastOf(oracle.values);
    expect(Object.keys(evaluate(oracle.actual, point))).toEqual(Object.keys(oracle.point));
    expect(evaluate(oracle.actual, point, { metrics: ["MIS"] })).toEqual({ MIS: null });
  });

  test("leaves out rows that lack an actual value or a prediction", () => {
    const scores = evaluate([5, 1, NaN, Infinity, 4], forecastOf([NaN, 2, 9, 9, 7]));
    expect(scores).toEqual(evaluate([1, 4], forecastOf([2, 7])));
    expect(scores.MAE).toBe(2);
  });

  test("a row without bounds counts for the point metrics alone", () => {
    const forecast = forecastOf([1, 5], { lower: [NaN, 3], upper: [NaN, 7] });
    expect(evaluate([4, 4], forecast, { metrics: ["MAE", "Coverage"] })).toEqual({
      MAE: 2,
      Coverage: 1,
    });
  });

  test("every score is null when no row is left", () => {
    const scores = evaluate([NaN], forecastOf([1], { lower: [0], upper: [2] }));
    expect(new Set(Object.values(scores))).toEqual(new Set([null]));
  });

  test("percent errors are null where they would divide by zero", () => {
    const metrics = ["MAPE", "MedAPE", "sMAPE"] as const;
    const [missed, exact] = [1, 0].map((x) => evaluate([0, 2], forecastOf([x, 2]), { metrics }));
    expect(missed).toEqual({ MAPE: null, MedAPE: null, sMAPE: 50 });
    expect(exact.sMAPE).toBeNull();
  });

  test("sMAPE200 counts a 0 that is met as no error, and WAPE needs one value that is not 0", () => {
    const metrics = ["sMAPE200", "WAPE"] as const;
    expect(evaluate([0, 2], forecastOf([0, 0]), { metrics })).toEqual({ sMAPE200: 100, WAPE: 1 });
    expect(evaluate([0, 0], forecastOf([1, 1]), { metrics })).toEqual({
      sMAPE200: 200,
      WAPE: null,
    });
  });

  test("Sign is 1 for a forecast that is always too low, and an exact row counts as 0", () => {
    expect(evaluate([5, 6], forecastOf([1, 2])).Sign).toBe(1);
    expect(evaluate([5, 6], forecastOf([5, 7])).Sign).toBe(-0.5);
  });

  test("refuses an unknown option, and training rows that are not numbers", () => {
    const run = (options) => () => evaluate([1], forecastOf([1]), options);
    expect(run({ train: [1] })).toThrow('evaluate has no option "train"');
    expect(run({ training: [{ y: 1 }] })).toThrow("training must be a Frame or a list of numbers");
    expect(run({ metrics: "MAE" })).toThrow("metrics must be a list");
    expect(run(["MAE"])).toThrow("evaluate takes an object of options");
  });

  test("constant actuals have no correlation, and an R2 of 1 if met exactly or else 0", () => {
    const actual = [0.1, 0.1, 0.1];
    expect(evaluate(actual, forecastOf(actual))).toMatchObject({ CORR: null, R2: 1 });
    expect(evaluate(actual, forecastOf([1, 2, 3]))).toMatchObject({ CORR: null, R2: 0 });
    expect(evaluate([1], forecastOf([2])).R2).toBeNull();
  });

  test("a value on a bound is covered, as in ETNA, but outside Greykite's band", () => {
    const forecast = forecastOf([2, 2], { lower: [1, 1], upper: [3, 3] });
    expect(evaluate([1, 3], forecast)).toMatchObject({ Coverage: 1, BandCoverage: 0, MIS: 2 });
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
    expect(Object.entries(evaluate([1], forecastOf([4]), { metrics: [bias, broken] }))).toEqual([
      ["Bias", 3],
      ["__proto__", null],
    ]);
  });

  test("refuses lengths that differ, and two metrics with one id", () => {
    expect(() => evaluate([1], forecastOf([1, 2]))).toThrow("1 actual value for a forecast of 2");
    const twins = [outsideTolerance(0.1), outsideTolerance(0.2)];
    expect(() => evaluate([1], forecastOf([1]), { metrics: twins })).toThrow(
      "Two different metrics",
    );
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

  test("SMAPE is ETNA's form, and sMAPE Greykite's", () => {
    const scores = evaluate([3], forecastOf([1]), { metrics: ["SMAPE", "sMAPE"] });
    expect(scores).toEqual({ sMAPE200: 100, sMAPE: 50 });
  });

  test("an unknown name gets the nearest", () => {
    expect(() => findMetric("rmse" as never)).toThrow('Did you mean "RMSE"');
    expect(() => findMetric({ id: "Mine" } as never)).toThrow("a metric from defineMetric");
  });

  test("outsideTolerance counts errors above a fraction of the actual value", () => {
    const scores = evaluate([100, -100], forecastOf([125, -126]), {
      metrics: [outsideTolerance(0.25)],
    });
    expect(scores).toEqual({ OutsideTolerance: 0.5 });
    expect(() => outsideTolerance(-1)).toThrow("The tolerance must be a number of at least 0");
  });
});

describe("pinballLoss", () => {
  const scoresBy = (metrics) => evaluate(oracle.actual, forecastOf(oracle.values), { metrics });

  test.each(Object.entries(oracle.quantiles))("%s agrees with scikit-learn", (id, expected) => {
    expect(scoresBy([id])[id]).toBeCloseTo(expected, 10);
  });

  test("the same call, or its name, is the same metric", () => {
    const metrics = [pinballLoss(0.07), "Q7", "Quantile7", pinballLoss(0.8), "Q80"];
    expect(Object.keys(scoresBy(metrics))).toEqual(["Q7", "Q80"]);
    const [weekly, again, monthly] = [7, 7, 30].map((periods) => aggregated("Q7", { periods }));
    expect(Object.keys(scoresBy([weekly, again]))).toEqual(["Q7"]);
    expect(() => scoresBy([weekly, monthly])).toThrow("Two different metrics");
  });

  test("refuses a quantile that is not between 0 and 1", () => {
    expect(() => pinballLoss(90)).toThrow("must be a number above 0 and below 1, but got 90");
    expect(() => findMetric("Q100")).toThrow("The quantile of a pinball loss");
  });
});

describe("defineMetric", () => {
  test("needs only an id and a function, which sees the training rows", () => {
    const rise = defineMetric("Rise", (_, { values }, training) => values[0] - training.values[0]);
    expect(rise).toMatchObject({ name: "Rise", better: "lower" });
    expect(evaluate([1], forecastOf([9]), { metrics: [rise], training: [2] })).toEqual({ Rise: 7 });
  });

  test("one that needs bounds is not called without them", () => {
    const top = defineMetric("Top", (_, { upper }) => upper[0], { needsBounds: true });
    expect(evaluate([1], forecastOf([1]), { metrics: [top] })).toEqual({ Top: null });
    expect(evaluate([1], forecastOf([1], { lower: [0], upper: [3] }), { metrics: [top] })).toEqual({
      Top: 3,
    });
  });

  test("names what is wrong with its arguments", () => {
    expect(() => defineMetric("", () => 0)).toThrow("The id of a metric must not be empty");
    expect(() => defineMetric("Mine", 1 as never)).toThrow("The score of Mine must be a function");
    expect(() => defineMetric("Mine", () => 0, { better: "less" as never })).toThrow('"lower"');
  });
});
