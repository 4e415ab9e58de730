// Expected values are those of the formulas that generate each series.
import { Frame, Pipeline } from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import {
  Conformal,
  DirectRegression,
  Ensemble,
  RecursiveRegression,
  RobustSmoothing,
  WithEffects,
} from "@foresail/estimators";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { meanError, normalNoise } from "./noise.js";
import { expectClose, generated, seattle } from "./series.js";

const WEEK = [0, 4, 6, 5, 3, -8, -10];
const weekly = (row: number) => 100 + 0.05 * row + WEEK[row % 7];
const ahead = (formula, start: number, steps: number) =>
  Array.from({ length: steps }, (_, step) => formula(start + step));

function noisyWeeks(change = (value: number, _row: number) => value) {
  const noise = normalNoise(1);
  return generated("D", 400, (row) => change(weekly(row) + noise(), row));
}

describe.for([DirectRegression, RecursiveRegression, RobustSmoothing])("$id", (Model) => {
  const forecastOf = (series, params = {}) =>
    new Model({ horizon: 14, ...params }).fit(series).predict().values;

  for (const { name, run } of conformanceChecks(() => new Model())) test(name, run);

  test("continues a trend and a week to within half the noise", () => {
    expect(meanError(forecastOf(noisyWeeks()), ahead(weekly, 400, 14))).toBeLessThan(0.5);
  });

  test("follows a day and a week at once", () => {
    const noise = normalNoise(2);
    const hourly = (row) => 50 + 10 * Math.sin((row * Math.PI) / 12) - (row % 168 >= 120 ? 20 : 0);
    const model = new Model({ horizon: 168 }).fit(generated("H", 1680, (x) => hourly(x) + noise()));
    expect(model.seasons).toEqual([24, 168]);
    expect(meanError(model.predict().values, ahead(hourly, 1680, 168))).toBeLessThan(1);
  });

  test.for([399, 397, 393, 200])("is not moved by an outlier on row %i of 400", (place) => {
    const spoilt = noisyWeeks((value, row) => (row === place ? 5000 : value));
    expect(meanError(forecastOf(spoilt), ahead(weekly, 400, 14))).toBeLessThan(0.7);
  });

  test("takes up a level shift", () => {
    const shifted = noisyWeeks((value, row) => value + (row >= 350 ? 40 : 0));
    const expected = ahead((row) => weekly(row) + 40, 400, 14);
    expect(meanError(forecastOf(shifted), expected)).toBeLessThan(4);
  });

  test("keeps the week through a long gap just before the origin", () => {
    const gappy = noisyWeeks((value, row) => (row >= 370 && row < 398 ? NaN : value));
    expect(meanError(forecastOf(gappy), ahead(weekly, 400, 14))).toBeLessThan(1.5);
  });

  test.for(["2024-03-31", "2024-10-27"])("follows the local clock as it changes on %s", (date) => {
    const timeZone = "Europe/Paris";
    const hourOf = new Intl.DateTimeFormat("en", { timeZone, hour: "numeric", hourCycle: "h23" });
    const rows = Array.from({ length: 600 }, (_, row) => {
      const ts = new Date(Date.parse(date) + (row - 500) * 3_600_000);
      return { ts, y: Number(hourOf.format(ts)) === 9 ? 50 : 10 };
    });
    const series = Frame.from(rows, { timeZone });
    for (const origin of [490, 500, 501, 502, 530]) {
      const forecast = forecastOf(series.slice(0, origin), { horizon: 48 });
      expect(meanError(forecast, series.targetValues().slice(origin))).toBeLessThan(0.1);
    }
  });

  test("gives the same forecast in any units", () => {
    const plain = forecastOf(noisyWeeks());
    const rescaled = forecastOf(noisyWeeks((value) => 1e6 * value - 3e9));
    expectClose(
      rescaled.map((value) => (value + 3e9) / 1e6),
      plain,
      5,
    );
  });

  test("leaves out a stated season that the history is too short for, and says so", () => {
    const model = new Model({ seasons: [7, 500] }).fit(noisyWeeks());
    expect(model.seasons).toEqual([7]);
    expect(model.warnings[0].message).toMatch("A season of 500 needs 501 rows, but there are 400");
  });

  test("splits its forecast into the trend and the week", () => {
    const { components } = new Model().fit(noisyWeeks()).predict({ horizon: 7, components: true });
    const week = ahead((row) => WEEK[row % 7], 400, 7);
    expect(meanError(components.numbers("Seasonality"), week)).toBeLessThan(0.7);
    expect(
      meanError(
        components.numbers("Trend"),
        ahead((x) => 100 + 0.05 * x, 400, 7),
      ),
    ).toBeLessThan(0.7);
  });

  test("stays near the range of any series, however far it forecasts", () => {
    const values = fc.array(fc.double({ min: -1e6, max: 1e6, noNaN: true }), {
      minLength: 1,
      maxLength: 60,
    });
    const staysNear = (ys: number[]) => {
      const steps = 10 * ys.length;
      const forecast = forecastOf(
        generated("D", ys.length, (row) => ys[row]),
        { horizon: steps },
      );
      const [least, most] = [Math.min(...ys), Math.max(...ys)];
      const margin = 100 * (most - least) + 1e-6;
      return forecast.every((value) => value >= least - margin && value <= most + margin);
    };
    fc.assert(fc.property(values, staysNear), { seed: 1, numRuns: 100 });
  });
});

// A pipeline has no shortcut, so around one the backtests call `predict` at each origin.
describe("forecasts from many origins at once are those from each origin alone", () => {
  const spoilt = seattle.slice(0, 900).mapNumbers((values, name) =>
    values.map((value, row) => {
      if (name !== "temp_max") return value;
      if (row % 97 === 0) return 300;
      return row % 41 > 37 ? NaN : value;
    }),
  );
  const members = () => [
    ["direct", new DirectRegression()],
    ["recursive", new RecursiveRegression({ floor: 10 })],
    ["smoothing", new RobustSmoothing()],
  ];

  test.for([
    ...members(),
    ["a weighted ensemble", new Ensemble({ forecasters: members(), weights: [1, 0, 3], cap: 20 })],
    [
      "effects",
      new WithEffects({
        forecaster: new RecursiveRegression(),
        regressorCols: ["wind", "weather"],
      }),
    ],
  ])("for %s", ([, forecaster]) => {
    const [quick, slow] = [forecaster, new Pipeline([["estimator", forecaster]])].map((inner) => {
      const model = new Conformal({
        forecaster: inner.clone(),
        horizon: 9,
        refits: 2,
        origins: 60,
      });
      const future = seattle.slice(900, 909);
      return model.fit(spoilt).predict({ future, quantiles: [0.02, 0.3, 0.6, 0.9] });
    });
    for (const [rank, { values }] of quick.quantiles.entries()) {
      expectClose(values, slow.quantiles[rank].values);
    }
  });
});
