import {
  type AnyForecaster,
  Forecaster,
  type ForecastRequest,
  PerSeries,
  Pipeline,
  warn,
} from "@foresail/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { daily } from "./steps.js";

/** A forecaster of 10, with the given bounds at each coverage. */
function forecasterWith(boundsAt: (coverage: number) => number[] | undefined, params = {}) {
  class Stated extends Forecaster {
    static readonly params = {};

    protected forecast({ future, coverage }: ForecastRequest) {
      const column = (value: number) => new Float64Array(future.length).fill(value);
      const bounds = coverage === null ? undefined : boundsAt(coverage);
      const [lower, upper] = bounds?.map(column) ?? [];
      return { values: column(10), lower, upper };
    }
  }
  return new Stated(params);
}

/** Outcomes are uniform from 0 to 20, so the quantile q is 20q. */
const uniform = (coverage: number) => [10 - 10 * coverage, 10 + 10 * coverage];
const past = daily({ y: [9, 11, 9, 11] });
const firstRow = (model: AnyForecaster, quantiles: number[]) =>
  model.predict({ horizon: 1, quantiles }).toRows()[0];

describe.each([
  ["a forecaster", (model: AnyForecaster) => model],
  ["a pipeline", (model: AnyForecaster): AnyForecaster => new Pipeline([["model", model]])],
])("%s", (_, wrap) => {
  const fitted = (...args: Parameters<typeof forecasterWith>) =>
    wrap(forecasterWith(...args)).fit(past);

  test("gives quantiles by rising level, which survive slice and JSON", () => {
    const forecast = fitted(uniform).predict({ horizon: 3, quantiles: [0.9, 0.25, 0.5] });
    expect(forecast.slice(1).quantiles).toEqual([
      { level: 0.25, values: Float64Array.of(5, 5) },
      { level: 0.5, values: Float64Array.of(10, 10) },
      { level: 0.9, values: Float64Array.of(18, 18) },
    ]);
    expect(JSON.parse(JSON.stringify(forecast.slice(2)))).toEqual([
      { ts: "2024-01-07", forecast: 10, quantiles: { 0.25: 5, 0.5: 10, 0.9: 18 } },
    ]);
  });

  test("predicts once for q and 1 − q, and not again for its own coverage", () => {
    const asked: number[] = [];
    const record = (coverage: number) => {
      asked.push(coverage);
      return uniform(coverage);
    };
    const row = firstRow(fitted(record, { coverage: 0.8 }), [0.1, 0.3, 0.5, 0.7, 0.9]);
    expect(asked).toEqual([0.8, 0.4]);
    expect(row).toMatchObject({ lower: 2, upper: 18, quantiles: { 0.1: 2, 0.9: 18 } });
  });

  test("keeps quantiles within its floor and cap", () => {
    const row = firstRow(fitted(uniform, { floor: 4, cap: 15 }), [0.1, 0.25, 0.9]);
    expect(row.quantiles).toEqual({ 0.1: 4, 0.25: 5, 0.9: 15 });
  });

  test("sorts whatever bounds it is given, and leaves the forecast and its interval alone", () => {
    const bounds = fc.array(fc.integer({ min: 0, max: 20 }), { minLength: 4, maxLength: 4 });
    const property = fc.property(bounds, (all) => {
      const boundsAt = (coverage: number) => (coverage === 0.8 ? all.slice(0, 2) : all.slice(2));
      const row = firstRow(fitted(boundsAt, { coverage: 0.8 }), [0.1, 0.25, 0.5, 0.75, 0.9]);
      expect(Object.values(row.quantiles ?? {})).toEqual([10, ...all].sort((a, b) => a - b));
      expect(row).toMatchObject({ forecast: 10, lower: all[0], upper: all[1] });
    });
    fc.assert(property, { seed: 1 });
  });

  test("gives one warning of a kind, that of the widest interval", () => {
    const model = fitted((coverage) => {
      warn("UNSURE", `Unsure at ${coverage}.`);
      return uniform(coverage);
    });
    const { warnings } = model.predict({ quantiles: [0.25, 0.4, 0.95] });
    expect(warnings).toEqual([{ code: "UNSURE", message: "Unsure at 0.9." }]);
  });

  test("takes equal inner quantiles for no collapse, unless the outer ones are equal too", () => {
    const model = fitted((coverage) => (coverage < 0.5 ? [10, 10] : uniform(coverage)));
    expect(model.predict({ quantiles: [0.1, 0.4] }).warnings).toEqual([]);
    expect(model.predict({ quantiles: [0.3, 0.4] }).warnings).toMatchObject([
      { code: "COLLAPSED_INTERVAL" },
    ]);
  });

  test("names quantiles if it has no intervals", () => {
    const model = fitted(() => undefined);
    expect(() => firstRow(model, [0.9])).toThrow(/0\.9 .* gives no intervals.*Option: quantiles/);
  });

  test.for([
    [[0, 0.5], /quantiles\[0\] must be a number above 0/],
    [[0.5, 1], /quantiles\[1\] must be/],
    [[Number.NaN], /quantiles\[0\] must be/],
    [[1e-20], /further from 0 and 1/],
    [[0.1, 0.9, 0.1], /each level once/],
    [[], /1 to 200 levels/],
    [Array.from({ length: 201 }, (_, i) => (i + 1) / 202), /1 to 200 levels/],
    [0.9, /quantiles must be a list/],
  ])("refuses a bad list (%#)", ([quantiles, message]) => {
    expect(() => firstRow(fitted(uniform), quantiles as number[])).toThrow(message as RegExp);
  });
});

describe("many series", () => {
  const table = { ...daily({ y: [9, 11, 9, 11, 9, 11] }), shop: ["a", "a", "a", "b", "b", "b"] };

  test("a fallback's quantiles keep to the limits of the model that failed", () => {
    const forecaster = forecasterWith(() => undefined, { cap: 15 });
    const model = new PerSeries({ forecaster, fallback: forecasterWith(uniform) });
    model.fit(table, { groupBy: "shop" });
    expect(model.predict({ horizon: 1, quantiles: [0.1, 0.9] }).toRows()).toMatchObject([
      { series: "a", quantiles: { 0.1: 2, 0.9: 15 } },
      { series: "b", quantiles: { 0.1: 2, 0.9: 15 } },
    ]);
  });

  test("a bad list is blamed on no series", () => {
    const model = new PerSeries({ forecaster: forecasterWith(uniform) });
    model.fit(table, { groupBy: "shop" });
    expect(() => model.predict({ quantiles: [2] })).toThrow(/^quantiles\[0\] must be/);
  });
});
