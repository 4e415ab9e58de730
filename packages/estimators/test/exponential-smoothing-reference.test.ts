import { ExponentialSmoothing } from "@foresail/estimators";
import { describe, expect, test } from "vitest";
import { dataSet, oracle, relativeGap } from "./exponential-smoothing-oracle.js";

const KINDS = { N: "none", A: "additive", M: "multiplicative" };
/** What rounding, and stopping just short of a peak, may cost. */
const ROUNDING = 1e-3;

function formOf(model: string) {
  const [error, trend, seasonality] = model.slice("ETS(".length, -1).split(",");
  return {
    error: KINDS[error],
    trend: KINDS[trend[0]],
    damped: trend.endsWith("d"),
    seasonality: KINDS[seasonality],
  };
}

test.for(oracle.fixed)("with R's parameters, $model gives R's forecast and bounds", (expected) => {
  const model = new ExponentialSmoothing({ ...formOf(expected.model), ...expected.params });
  model.fit(dataSet("UKgas"));
  expect(model.summary().model).toBe(expected.model);
  expect(model.summary().logLikelihood).toBeCloseTo(expected.logLikelihood, 6);
  const fitted = model.predictInSample().values.slice(-2);
  expect(relativeGap(fitted, expected.lastFitted)).toBeLessThan(1e-8);

  const { values, lower, upper } = model.predict({ horizon: 10, coverage: 0.8 });
  expect(relativeGap(values, expected.mean)).toBeLessThan(1e-8);
  // Two simulations of these sizes differ by about 1% of the interval's width.
  const tolerance = expected.isSimulated ? 0.05 : 1e-7;
  for (let step = 0; step < values.length; step++) {
    const width = expected.upper[step] - expected.lower[step];
    expect(Math.abs(lower[step] - expected.lower[step]) / width).toBeLessThan(tolerance);
    expect(Math.abs(upper[step] - expected.upper[step]) / width).toBeLessThan(tolerance);
  }
});

describe.for(Object.keys(oracle.fitted))("on %s", (name) => {
  const { logLikelihoods, automatic } = oracle.fitted[name];
  const series = dataSet(name);

  test.for(Object.keys(logLikelihoods))("%s has a likelihood as good as R's", (form) => {
    const { logLikelihood } = new ExponentialSmoothing(formOf(form)).fit(series).summary();
    expect(logLikelihood).toBeGreaterThan(logLikelihoods[form] - ROUNDING);
  });

  test("the automatic choice has an AICc as good as R's", () => {
    const { aicc } = new ExponentialSmoothing().fit(series).summary();
    expect(aicc).toBeLessThan(automatic.aicc + ROUNDING);
  });

  test("the AICc has R's penalty", () => {
    const fit = new ExponentialSmoothing(formOf(automatic.model)).fit(series).summary();
    const penalty = automatic.aicc + 2 * automatic.logLikelihood;
    expect(fit.aicc + 2 * fit.logLikelihood).toBeCloseTo(penalty, 6);
  });
});
