import { ColumnSelector } from "@foresail/core";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import { Drift, decompose, Mstl, Naive, RegressionForecaster } from "@foresail/estimators";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/stl.json" with { type: "json" };
import { expectClose, generated } from "./series.js";

const framed = (frequency, values) => generated(frequency, values.length, (row) => values[row]);
const series = { air: framed("MS", oracle.series.air), load: framed("H", oracle.series.load) };
const withNaive = (params = {}) => new Mstl({ forecaster: new Naive(), ...params });
const withRegressor = () =>
  new Mstl({
    forecaster: new RegressionForecaster({ features: new ColumnSelector({ columnNames: ["x"] }) }),
  });

describe.for([
  ["by default", () => new Mstl()],
  ["robust, with drift", () => new Mstl({ robust: true, horizon: 3, forecaster: new Drift() })],
  ["with a regressor", withRegressor],
])("%s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});

test.for(Object.entries(oracle.stlf))(
  "equals R's stlf with a naive forecast on %s",
  ([name, expected]) => {
    const forecast = withNaive().fit(series[name]).predict({ horizon: 30, coverage: 0.9 });
    for (const key of ["values", "lower", "upper"]) expectClose(forecast[key], expected[key], 4);
  },
);

test("decomposes newer history afresh", () => {
  const model = withNaive().fit(series.air.slice(0, 100));
  expectClose(
    model.predict({ history: series.air, horizon: 30 }).values,
    oracle.stlf.air.values,
    4,
  );
});

test("a fitted value is the inner one plus the row's seasonal part", () => {
  const seasonal = decompose(series.air).numbers("seasonal_12");
  const expected = oracle.series.air
    .slice(0, -1)
    .map((y, row) => y - seasonal[row] + seasonal[row + 1]);
  expectClose(withNaive().fit(series.air).predictInSample().values.subarray(1), expected);
});

test("continues an exact pattern through gaps at both ends", () => {
  const pattern = (row) => 20 + (row % 7);
  const data = generated("D", 140, (row) => (row < 2 || row > 136 ? null : pattern(row)));
  const { values } = new Mstl().fit(data, { origin: data.time.at(-1) }).predict({ horizon: 7 });
  expectClose(values, [140, 141, 142, 143, 144, 145, 146].map(pattern), 1);
});

test("leaves out the usual seasons that the history is too short for, but no stated one", () => {
  const seasonsOf = (length) => withNaive().fit(series.load.slice(0, length)).seasons;
  expect([48, 49, 336, 337].map(seasonsOf)).toEqual([[], [24], [24], [24, 168]]);
  const short = series.load.slice(0, 336);
  expect(
    withNaive()
      .fit(short)
      .warnings.map(({ code }) => code),
  ).toEqual(["SIMPLER_MODEL"]);
  expect(() => withNaive({ seasons: [168] }).fit(short)).toThrow("needs 337 rows");
});

test("names its components by cycle or by the user's groups, beside the inner forecaster's", () => {
  const model = withNaive().fit(series.load);
  const names = (components, of = model) => of.predict({ components }).components.names;
  expect(names(true)).toEqual(["Trend", "Seasonality"]);
  expect(names({ detailed: true })).toEqual(["Trend", "Daily", "Weekly"]);
  expect(names({ groups: { Slow: "trend|168" } })).toEqual(["Slow", "Seasonality"]);
  expect(() => names({ groups: { Slow: "(" } })).toThrow("cannot be read");
  const { components } = withRegressor().fit(sampleSeries()).predictInSample({ components: true });
  expect(components.names).toEqual(["Intercept", "Regressors", "Seasonality"]);
});
