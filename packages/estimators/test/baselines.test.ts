import { conformanceChecks } from "@foresail/core/testing";
import {
  Drift,
  Mean,
  MovingAverage,
  Naive,
  SeasonalMovingAverage,
  SeasonalNaive,
} from "@foresail/estimators";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/baselines.json" with { type: "json" };
import { expectClose, generated } from "./series.js";

const baselines = {
  Naive: () => new Naive(),
  SeasonalNaive: () => new SeasonalNaive(),
  Drift: () => new Drift(),
  Mean: () => new Mean(),
  MovingAverage: () => new MovingAverage(),
  SeasonalMovingAverage: () => new SeasonalMovingAverage({ window: 2 }),
};
const monthly = (values) => generated("MS", values.length, (row) => values[row]);
const Z_95 = 1.959963985;

describe.for(Object.entries(baselines))("%s", ([name, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);

  test("has the forecasts, bounds and fitted values of R", () => {
    const expected = oracle.forecasts[name];
    const model = create().fit(monthly(oracle.y));
    const forecast = model.predict({ horizon: 26, coverage: 0.9 });
    for (const key of ["values", "lower", "upper"]) expectClose(forecast[key], expected[key], 5);
    const fitted = model.predictInSample().toRows();
    expect(fitted.map((row) => row.forecast)).toEqual(
      expected.fitted.map((value) => value && expect.closeTo(value, 5)),
    );
  });

  test("gives bounds around its forecast wherever the gaps are", () => {
    const value = fc.option(fc.integer({ min: -99, max: 99 }), { freq: 2 });
    const series = fc
      .array(value, { minLength: 24, maxLength: 40 })
      .filter((values) => values.filter(Number.isFinite).length > 1);
    const property = fc.property(series, (values) => {
      const data = monthly(values);
      const model = create().fit(data, { origin: data.time.at(-1) });
      const rows = model.predict({ horizon: 13, coverage: 0.8 }).toRows();
      return rows.every(({ lower, forecast, upper }) => lower <= forecast && forecast <= upper);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

test.for(oracle.means)(
  "the mean of $length values has the t interval of R's meanf",
  ({ length, upper }) => {
    const forecast = new Mean()
      .fit(monthly(oracle.y.slice(0, length)))
      .predict({ coverage: 0.999 });
    expect(forecast.upper[0] / upper).toBeCloseTo(1, 9);
  },
);

test("a random walk counts the steps across a gap, and those since the last value", () => {
  // Changes of 3 in one step and of 6 in four both make σ 3.
  const data = monthly([null, 0, 3, null, null, null, 9, null]);
  const model = new Naive().fit(data, { origin: data.time.at(-1) });
  expectClose(model.predict({ horizon: 1, coverage: 0.95 }).upper, [9 + Z_95 * 3 * Math.SQRT2], 6);
});

test("the drift is measured in time, and is kept for newer history", () => {
  const model = new Drift().fit(monthly([null, 1, null, null, 7]));
  expectClose(model.predict({ horizon: 2 }).values, [9, 11]);
  expectClose(
    model.predict({ horizon: 1, history: monthly([null, 1, null, null, 7, 0]) }).values,
    [2],
  );
});

test("a moving average puts its own forecast in a gap", () => {
  const model = new MovingAverage({ window: 2 }).fit(monthly([2, 4, null, 9]));
  expectClose(model.predict({ horizon: 2 }).values, [6, 7.5]);
});

test("the usual window shrinks to the data with a warning, and a stated one is refused", () => {
  const data = monthly(oracle.y.slice(0, 30));
  expect(new SeasonalMovingAverage().fit(data).warnings).toEqual([
    { code: "SIMPLER_MODEL", message: expect.stringContaining("the window is 2") },
  ]);
  expect(() => new SeasonalMovingAverage({ window: 3 }).fit(data)).toThrow("needs 36 rows");
  expect(() => new Drift().fit(monthly([null, 4]))).toThrow("needs 2 rows");
});
