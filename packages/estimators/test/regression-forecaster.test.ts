import { ColumnSelector, FeatureUnion, Pipeline } from "@foresail/core";
import { RegressionForecaster } from "@foresail/estimators";
import { Calendar, Lags, Trend } from "@foresail/features";
import { LeastSquares } from "@foresail/regression";
import { NullTransformer } from "@foresail/transformers";
import { describe, expect, test } from "vitest";
import statsmodels from "./oracles/regression_forecaster.json";
import { expectClose, generated, seattle } from "./series.js";

const training = seattle.slice(0, 400);
const future = seattle.slice(400, 410);
const leastSquares = (features, params = {}) =>
  new RegressionForecaster({ features, regressor: new LeastSquares(), uncertainty: {}, ...params });
const columns = (...columnNames) => new ColumnSelector({ columnNames });
const halfWidths = ({ values, upper }) => values.map((value, row) => upper[row] - value);

describe("on regressors", () => {
  const { ols } = statsmodels;

  test.for(["zero_to_one", "minus_half_to_half", "zero_at_origin", "statistical", null])(
    "has the forecast and prediction interval of statsmodels' OLS, scaled by %s",
    (normalizeMethod) => {
      const model = leastSquares(columns("temp_min", "wind"), { normalizeMethod }).fit(training);
      const forecast = model.predict({ future, coverage: 0.9 });
      expectClose(forecast.values, ols.forecast);
      expectClose(forecast.upper, ols.upper);
    },
  );

  test("reports coefficients on the scaled design", () => {
    const estimates = (normalizeMethod) => {
      const model = leastSquares(columns("temp_min", "wind"), { normalizeMethod }).fit(training);
      return model.summary().terms.map(({ estimate }) => estimate);
    };
    expectClose(estimates(null), ols.coefficients);

    const wind = training.numbers("wind");
    const range = Math.max(...wind) - Math.min(...wind);
    expect(estimates("zero_to_one")[2]).toBeCloseTo(ols.coefficients[2] * range, 8);
  });

  test("takes bounds from the residuals' own quantiles, as numpy finds them, with ecdf", () => {
    const uncertainty = { quantileEstimationMethod: "ecdf" };
    const model = leastSquares(columns("temp_min", "wind"), { uncertainty }).fit(training);
    const expected = ols.errorScale.map((scale) => scale * ols.residualQuantile);
    expectClose(halfWidths(model.predict({ future, coverage: 0.9 })), expected);
  });

  test("names the regressor and the first date without a value, even behind an imputer", () => {
    const pipeline = new Pipeline([
      ["null", new NullTransformer()],
      ["model", leastSquares(columns("wind"))],
    ]).fit(training);
    expect(() => pipeline.predict({ future: future.slice(0, 2), horizon: 5 })).toThrow(
      /needs "wind" on 2013-02-06/,
    );
  });

  test("never hands the target to the regressor", () => {
    const features = new FeatureUnion([["all", "passthrough"]]);
    const model = leastSquares(features).fit(training.select(["temp_max", "wind"]));
    expect(model.featureNames).toEqual(["wind"]);
  });

  test("leaves incomplete rows out of the fit but in their place in time", () => {
    const line = generated("AS", 8, (row) => (row === 2 ? null : 3 + 2 * row));
    const model = leastSquares(new Trend()).fit(line);
    expectClose(model.predictInSample().values, [3, 5, 7, 9, 11, 13, 15, 17]);
    expectClose(model.predict({ horizon: 1 }).values, [19]);
  });
});

describe("on lags", () => {
  const { autoregression } = statsmodels;
  const lagged = (params) => leastSquares(new Lags({ orders: [1, 2, 7] }), params).fit(training);

  test("feeds its forecasts back as statsmodels' AutoReg does", () => {
    expectClose(lagged().predict({ horizon: 10 }).values, autoregression.forecast);
  });

  test("simulated intervals widen as AutoReg's do, about an unmoved forecast", () => {
    const forecast = lagged({ simulationNum: 2000 }).predict({ horizon: 10, coverage: 0.9 });
    expectClose(forecast.values, autoregression.forecast, 1);
    const ratios = halfWidths(forecast).map((width, row) => width / autoregression.halfWidth[row]);
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.1);
  });

  test("the seed decides the simulated bounds", () => {
    const upper = (seed) => lagged({ seed }).predict({ horizon: 3, coverage: 0.9 }).upper;
    expect(upper(1)).toEqual(upper(1));
    expect(upper(1)).not.toEqual(upper(2));
  });

  test("fastSimulation keeps the one-step width", () => {
    const forecast = lagged({ fastSimulation: true }).predict({ horizon: 10, coverage: 0.9 });
    expectClose(halfWidths(forecast), new Array(10).fill(autoregression.halfWidth[0]), 0);
  });

  test("feeds back the clipped forecast", () => {
    // y(t) = 10 − y(t − 1), so a forecast capped at 6 is followed by 4.
    const seesaw = generated("D", 2000, (row) => (row % 2 === 0 ? 8 : 2));
    const model = leastSquares(new Lags({ orders: [1] }), { cap: 6 }).fit(seesaw);
    expectClose(model.predict({ horizon: 2 }).values, [6, 4], 1);
  });

  test("lags before the forecaster, which nothing can feed, fail past their reach", () => {
    const pipeline = new Pipeline([
      [
        "lags",
        new FeatureUnion([
          ["own", "passthrough"],
          ["lags", new Lags({ orders: [2] })],
        ]),
      ],
      ["model", leastSquares(columns("y_lag2"))],
    ]).fit(training);
    expect(pipeline.predict({ horizon: 2 })).toHaveLength(2);
    expect(() => pipeline.predict({ horizon: 3 })).toThrow(/needs "y_lag2" on 2013-02-06/);
  });
});

describe("intervals by group", () => {
  // Sundays are ten times as noisy as other days, and Saturdays three times.
  const noise = (row) => [1, 1, 1, 1, 1, 3, 10][row % 7] * (row % 2 === 0 ? 1 : -1);
  const widthsOf = (frame, uncertainty) =>
    halfWidths(
      leastSquares(new Calendar(), { uncertainty })
        .fit(frame)
        .predict({ horizon: 7, coverage: 0.9 }),
    );

  test("daily data gets a width for each weekday", () => {
    const widths = widthsOf(generated("D", 140, noise), "auto");
    expectClose([widths[5] / widths[0], widths[6] / widths[0]], [3, 10]);
  });

  test("a small group borrows from the large one at the stated rank, or keeps its own", () => {
    const fewSundays = generated("D", 140, (row) =>
      row % 7 === 6 && row < 125 ? null : noise(row),
    );
    const ratio = (settings) => {
      const widths = widthsOf(fewSundays, { conditionalCols: ["dow"], ...settings });
      return widths[6] / widths[0];
    };
    // Its wide error scale, from only three Sundays, adds about an eighth.
    expect(ratio({ smallSampleSizeQuantile: 0.95 })).toBeCloseTo(3 * 1.127, 1);
    expect(ratio({ smallSampleSizeQuantile: 0.1 })).toBeCloseTo(1.127, 1);
    expect(ratio({ smallSampleSizeMethod: null })).toBeGreaterThan(10);
  });

  test("stated quantiles set the bounds, and must span the coverage", () => {
    const model = leastSquares(new Trend(), { uncertainty: { quantiles: [0.5, 0.9] } }).fit(
      training,
    );
    const { values, lower } = model.predict({ horizon: 2, coverage: 0.4 });
    expectClose(lower, values);
    expect(() => model.predict({ coverage: 0.9 })).toThrow(/span 0.4, but the coverage is 0.9/);
  });
});

test("says which column leaves it without rows", () => {
  const frame = generated("D", 10).with({ x: new Float64Array(10).fill(NaN) });
  expect(() => leastSquares(columns("x")).fit(frame)).toThrow(/Column "x" has no values/);
});

test("a misspelt time feature is answered with the nearest", () => {
  const model = leastSquares(new Trend(), { weightColumn: "conti_yaer" });
  expect(() => model.fit(training)).toThrow(/no column "conti_yaer".*"conti_year"/);
});

test("weights that leave no usable row are refused", () => {
  const gapped = generated("D", 6, (row) => (row === 2 ? null : row));
  const weighted = gapped.with({ w: Float64Array.of(0, 0, 1, 0, 0, 0) });
  expect(() => leastSquares(new Trend(), { weightColumn: "w" }).fit(weighted)).toThrow(
    /has the weight 0/,
  );
});
