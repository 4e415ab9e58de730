// The expected values are those of R's forecast 8.20: see oracles/arima.R.
import { Arima } from "@foresail/estimators";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/arima.json" with { type: "json" };
import { expectClose, generated } from "./series.js";

function frameOf(name) {
  const { y } = oracle.series[name];
  const frame = generated("MS", y.length, (row) => y[row] ?? NaN);
  if (name !== "drivers") return frame;
  const regressors = Object.entries(oracle.regressors);
  return frame.with(regressors.map(([column, values]) => [column, Float64Array.from(values)]));
}

function modelFor({ name, orders = [] }, params = {}) {
  const [p, d, q, seasonalP, seasonalD, seasonalQ] = orders;
  const { season } = oracle.series[name];
  const regressorCols = name === "drivers" ? Object.keys(oracle.regressors) : [];
  return new Arima({ p, d, q, seasonalP, seasonalD, seasonalQ, season, regressorCols, ...params });
}

function expectRatioOfOne(actual, expected, digits) {
  const ratios = expected.map((value, i) => actual[i] / value);
  expectClose(ratios, Array(actual.length).fill(1), digits);
}

describe.each(oracle.fixed)("with fixed coefficients, $name $orders", (expected) => {
  const { name, fixed, rows } = expected;
  const fit = () =>
    modelFor(expected, { fixed, constant: "constant" in fixed }).fit(frameOf(name), {
      origin: frameOf(name).time[rows - 1],
    });

  test("has R's forecasts and bounds", () => {
    const forecast = fit().predict({ horizon: expected.values.length, coverage: 0.9 });
    for (const key of ["values", "lower", "upper"]) {
      expectRatioOfOne(forecast[key], expected[key], 5);
    }
  });

  test("has R's likelihood and AICc", () => {
    const { logLikelihood, aicc } = fit().summary();
    expectClose([logLikelihood, aicc], [expected.logLikelihood, expected.aicc], 3);
  });
});

test.each(oracle.stated)("finds R's estimates for $name $orders", (expected) => {
  const model = modelFor(expected, { constant: expected.constant }).fit(frameOf(expected.name));
  const { logLikelihood, aicc, sigma, coefficients } = model.summary();
  expect(logLikelihood).toBeGreaterThan(expected.logLikelihood - 1e-3);
  expect(aicc).toBeCloseTo(expected.aicc, 1);
  expect(sigma ** 2 / expected.variance).toBeCloseTo(1, 2);

  const { ar, ma, seasonalAr, seasonalMa, constant, regressors } = coefficients;
  const arma = [...ar, ...ma, ...seasonalAr, ...seasonalMa];
  const regression = [constant ?? [], Object.values(regressors)].flat();
  expectClose(arma, expected.coefficients.slice(0, arma.length), 2);
  expectRatioOfOne(regression, expected.coefficients.slice(arma.length), 2);
});

test.each(oracle.manyPeaks)("climbs as high as R for $name $orders", (expected) => {
  const model = modelFor(expected, { constant: expected.constant }).fit(frameOf(expected.name));
  expect(model.summary().logLikelihood).toBeGreaterThan(expected.logLikelihood - 0.01);
});

test("estimates the coefficients that are left free as R does", () => {
  const fixed = { ar: [null, 0, null], ma: [0.3] };
  const model = new Arima({ season: 1, d: 0, constant: true, fixed }).fit(frameOf("lynx"));
  const { logLikelihood, aicc, coefficients } = model.summary();
  expectClose([logLikelihood, aicc], Object.values(oracle.partlyFixed), 2);
  expect(coefficients).toMatchObject({
    ar: [expect.any(Number), 0, expect.any(Number)],
    ma: [0.3],
  });
});

test.each(oracle.automatic)(
  "takes the differences of ndiffs and nsdiffs for $name, and is as good as $model",
  (expected) => {
    const { orders, aicc } = modelFor(expected).fit(frameOf(expected.name)).summary();
    expect(orders).toMatchObject({ d: expected.d, seasonalD: expected.seasonalD });
    // R's own figure is off by up to 0.01, through its stand-in for a flat prior.
    expect(aicc).toBeLessThan(expected.aicc + 0.02);
  },
);
