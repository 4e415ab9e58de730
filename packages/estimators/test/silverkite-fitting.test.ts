import { loadForecaster, NamedFunction, save } from "@foresail/core";
import { Silverkite } from "@foresail/estimators";
import { Regressor } from "@foresail/regression";
import { describe, expect, test } from "vitest";
import { bareSilverkite, expectClose, generated, seattle } from "./series.js";

const line = generated("D", 200, (row) => 100 + row / 10 + Math.sin(row * row));
const onTrend = (params, frame = line) =>
  bareSilverkite({ growthTerm: "linear", ...params }).fit(frame);
const by = (fitAlgorithm, fitAlgorithmParams) => ({
  fitAlgorithmDict: { fitAlgorithm, fitAlgorithmParams },
});

describe("fit algorithms", () => {
  test.for([
    ["linear", "LeastSquares"],
    ["statsmodels_ols", "LeastSquares"],
    ["statsmodels_wls", "LeastSquares"],
    ["statsmodels_gls", "GeneralizedLeastSquares"],
    ["statsmodels_glm", "Glm"],
    ["ridge", "Ridge"],
    ["lasso", "Lasso"],
    ["elastic_net", "ElasticNet"],
    ["lars", "Lars"],
    ["lasso_lars", "LassoLars"],
    ["sgd", "Sgd"],
    ["rf", "RandomForest"],
    ["gradient_boosting", "GradientBoosting"],
    ["quantile_regression", "QuantileRegression"],
  ])("%s follows a line, with bounds and a summary, and can be saved", ([name, method]) => {
    const model = onTrend({ ...by(name), weeklySeasonality: 1 });
    const forecast = model.predict({ horizon: 1, coverage: 0.9 });
    expect(Math.abs(forecast.values[0] - 120)).toBeLessThan(2);
    expect(forecast.lower[0]).toBeLessThan(forecast.values[0]);
    expect(model.summary({ resamples: 20 }).method).toBe(method);
    const loaded = loadForecaster(save(model), [Silverkite]);
    expect(loaded.predict({ horizon: 1, coverage: 0.9 }).toRows()).toEqual(forecast.toRows());
  });

  test("fitAlgorithmParams reach the regressor, in either spelling", () => {
    expect(onTrend(by("ridge", { alphas: [1e9] })).predict().values[0]).toBeCloseTo(110, 0);
    expect(
      onTrend(by("elastic_net", { l1_ratio: 0.9 })).summary({ inference: false }).l1Ratio,
    ).toBe(0.9);
    const above = onTrend(
      by("quantile_regression", { quantile: 0.9, alpha: 1e-3 }),
    ).predictInSample();
    const share = line.targetValues().filter((y, row) => y <= above.values[row]).length / 200;
    expect(share).toBeCloseTo(0.9, 1);
  });

  test("a parameter of another algorithm is refused by name", () => {
    expect(() => new Silverkite(by("linear", { alphas: [1] }))).toThrow(/has no "alphas"/);
  });

  test("only linear allows for the error of its coefficients, unlike statsmodels_ols", () => {
    const widths = (name) => {
      const { lower, upper } = onTrend({ ...by(name), uncertaintyDict: { params: {} } }).predict({
        horizon: 300,
        coverage: 0.9,
      });
      return (upper[299] - lower[299]) / (upper[0] - lower[0]);
    };
    expect(widths("statsmodels_ols")).toBeCloseTo(1, 10);
    expect(widths("linear")).toBeGreaterThan(1.05);
  });

  test("a regressor of the user's takes the place of the algorithm", () => {
    class Largest extends Regressor {
      learn({ y }) {
        return Math.max(...y);
      }
      apply(x, largest) {
        return new Float64Array(x.rows).fill(largest);
      }
    }
    const model = new Silverkite({ regressor: new Largest() }).fit(line);
    expect(model.predict().values[0]).toBe(Math.max(...line.targetValues()));
    expect(() => model.setParams(by("lasso"))).toThrow(/Both regressor and fitAlgorithmDict/);
  });

  test("removeIntercept forces least squares through zero, but not ridge", () => {
    const start = (name) =>
      onTrend({ ...by(name), removeIntercept: true }).predictInSample().values[0];
    expect(start("linear")).toBe(0);
    expect(start("ridge")).toBeCloseTo(100, 0);
  });
});

describe("weights", () => {
  const frame = generated("D", 4, (row) => [1, 2, 3, 10][row]).with({
    w: Float64Array.of(1, 1, 0, 2),
  });

  test.for([by("statsmodels_wls"), {}])("%j gives the weighted mean", (algorithm) => {
    const model = bareSilverkite({ ...algorithm, regressionWeightCol: "w" }).fit(frame);
    expectClose(model.predict({ horizon: 1 }).values, [23 / 4]);
  });

  test("may be a time feature", () => {
    const model = bareSilverkite({ regressionWeightCol: "ct1" }).fit(frame);
    expectClose(model.predict({ horizon: 1 }).values, [(2 + 6 + 30) / 6]);
  });

  test("are refused when negative, or with another algorithm", () => {
    const early = bareSilverkite({ regressionWeightCol: "ct1", originForTimeVars: 2019 });
    expect(() => early.fit(frame)).toThrow(/weights in "ct1" are -1 on 2018-01-01/);
    expect(() => new Silverkite({ ...by("lasso"), regressionWeightCol: "w" })).toThrow(
      /does not go with "lasso"/,
    );
  });
});

describe("intervals by quantile regression", () => {
  // The noise is spread evenly between −row and +row, so its 90% point is 0.8 times the row.
  const fan = generated("D", 1000, (row) => row * (2 * ((row * 0.618034) % 1) - 1));

  test.for([false, true])(
    "follow a widening spread, with isResidualBased %s",
    (isResidualBased) => {
      const uncertaintyDict = {
        uncertainty_method: "quantile_regression",
        params: { quantiles: [0.1, 0.9], is_residual_based: isResidualBased },
      };
      const model = onTrend({ uncertaintyDict }, fan);
      const { lower, upper } = model.predict({ horizon: 1 });
      expectClose([lower[0] / 1000, upper[0] / 1000], [-0.8, 0.8], 1);
      expect(model.predictInSample().upper[500] / 500).toBeCloseTo(0.8, 1);
    },
  );
});

describe("forecastOneByOne", () => {
  const training = seattle.slice(0, 300);
  const rowsOf = (params) =>
    bareSilverkite({ autoregDict: "auto", coverage: 0.9, ...params })
      .fit(training)
      .predict()
      .toRows();

  test.for([
    [true, [1, 2, 3, 4, 5]],
    [2, [2, 2, 4, 4, 5]],
    [
      [1, 4],
      [1, 5, 5, 5, 5],
    ],
  ])(
    "with %j each step is that of a model for its block's last step",
    ([forecastOneByOne, horizons]) => {
      const expected = horizons.map((horizon, step) => rowsOf({ horizon })[step]);
      expect(rowsOf({ horizon: 5, forecastOneByOne })).toEqual(expected);
    },
  );

  test("blocks must add up to the horizon", () => {
    expect(() => rowsOf({ horizon: 5, forecastOneByOne: [1, 2] })).toThrow(
      /add up to 3, but the horizon is 5/,
    );
  });
});

describe("functions of the user's", () => {
  const top = new NamedFunction("top", (values) => Math.max(...values));
  const withLags = (aggFunc) =>
    bareSilverkite({ autoregDict: { aggLagDict: { intervalList: [[1, 3]], aggFunc } } }).fit(line);

  test("work where a name does, and are saved by their id", () => {
    const expected = withLags("max").predict().toRows();
    const document = save(withLags(top));
    expect(loadForecaster(document, [Silverkite, top]).predict().toRows()).toEqual(expected);
    expect(() => loadForecaster(document, [Silverkite])).toThrow(
      /function "top" is not in the registry/,
    );
  });
});

test("featureSets says which sets a fit would use, without fitting", () => {
  expect(new Silverkite().featureSets(generated("D", 60))).toEqual([
    "dayOfWeek",
    "trend:isWeekend",
  ]);
  const model = new Silverkite({ featureSetsEnabled: { COLS_HOUR_OF_WEEK: false } });
  expect(model.featureSets(generated("H", 60 * 24))).toEqual([
    "isWeekend:dailySeas",
    "dayOfWeek:dailySeas",
    "trend:isWeekend:dailySeas",
    "event:dailySeas",
    "dayOfWeek",
    "trend:isWeekend",
  ]);
});

test("detectedTrend follows the series without its noise", () => {
  const trend = new Silverkite()
    .fit(generated("D", 900, (row) => row + 9 * Math.sin(row * row)))
    .detectedTrend();
  expect(Math.abs(trend[450] - 450)).toBeLessThan(5);
  expect(onTrend({}).detectedTrend()).toBe(null);
});

test("components can be centred and put in units of the target", () => {
  const model = onTrend({ weeklySeasonality: 1 });
  const { values, components } = model.predictInSample({
    components: { center: true, denominator: "abs_y_mean" },
  });
  const mean = (column) => column.reduce((sum, x) => sum + x) / column.length;
  expectClose(
    components.names.map((name) => mean(components.numbers(name))),
    [1, 0, 0],
  );
  const first = components.names.reduce((sum, name) => sum + components.numbers(name)[0], 0);
  expect(first).toBeCloseTo(values[0] / mean(line.targetValues()), 10);
});
