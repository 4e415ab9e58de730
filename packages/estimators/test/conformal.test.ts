import { Forecaster, type ForecastRequest, type Frame, Pipeline } from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { Conformal, SeasonalNaive, Silverkite } from "@foresail/estimators";
import { NullTransformer } from "@foresail/transformers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { normalNoise, randomWalk } from "./noise.js";
import { expectClose, generated, seattle } from "./series.js";

/** Has no intervals, and its errors are the series itself. */
class Zero extends Forecaster {
  protected forecast({ future }: ForecastRequest) {
    return { values: new Float64Array(future.length) };
  }
}

const naive = (params = {}) => new SeasonalNaive({ season: 1, ...params });
const line = generated("D", 300, (row) => row);
const withX = generated("D", 100).with({ x: Float64Array.from({ length: 100 }, (_, i) => i % 5) });

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const halfWidths = ({ values, upper }) => upper.map((bound, row) => bound - values[row]);

const withRegressor = () =>
  new Pipeline([
    ["null", new NullTransformer()],
    ["estimator", new Silverkite({ regressorCols: ["x"] })],
  ]);

describe.for([
  ["SeasonalNaive", () => new Conformal({ forecaster: new SeasonalNaive(), coverage: 0.8 })],
  ["a pipeline", () => new Conformal({ forecaster: withRegressor(), horizon: 3, refits: 1 })],
])("Conformal around %s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});

describe("widths", () => {
  test("are the error at rank ⌈(n + 1) × coverage⌉, for a forecaster with no intervals", () => {
    // The last 19 of these 38 rows are scored, and they hold 1 to 19.
    const series = generated("D", 38, (row) => row - 18);
    const model = new Conformal({ forecaster: new Zero(), horizon: 1 }).fit(series);
    for (const [coverage, rank] of [
      [0.5, 10],
      [0.81, 17],
      [0.9, 18],
      [0.95, 19],
    ]) {
      const { lower, upper, warnings } = model.predict({ coverage });
      expectClose([...lower, ...upper], [-rank, rank]);
      expect(warnings).toEqual([]);
    }
  });

  test("go past the largest error, with a warning, when there are too few for the coverage", () => {
    const series = generated("D", 38, (row) => row - 18);
    const model = new Conformal({ forecaster: new Zero(), horizon: 1 }).fit(series);
    const { upper, warnings } = model.predict({ coverage: 0.99 });
    // The normal scores of 99% and of 19 in 20, from tables.
    expectClose(upper, [(19 * 2.575829) / 1.959964], 4);
    expect(warnings).toEqual([
      { code: "TOO_FEW_ERRORS", message: expect.stringMatching(/99 rows.*scored 19/) },
    ]);
  });

  test("follow the errors step by step, and the root of the steps beyond the horizon", () => {
    const model = new Conformal({ forecaster: naive(), horizon: 3, coverage: 0.9 }).fit(line);
    expect(codes(model.predict())).toEqual([]);
    const longer = model.predict({ horizon: 5 });
    expectClose(halfWidths(longer), [1, 2, 3, 3 * Math.sqrt(4 / 3), 3 * Math.sqrt(5 / 3)]);
    expect(codes(longer)).toEqual(["BEYOND_CALIBRATION"]);
  });

  test("pool neighbouring steps where the errors fall", () => {
    const seesaw = generated("D", 200, (row) => row % 2);
    const model = new Conformal({ forecaster: naive(), horizon: 2 }).fit(seesaw);
    expectClose(halfWidths(model.predict({ coverage: 0.9 })), [1, 1]);
  });

  test("are 1.645 times the root of the steps at 90%, on a standard random walk", () => {
    const model = new Conformal({ forecaster: naive(), horizon: 4, refits: 60 });
    const walks = [1, 2, 3, 4, 5].map((seed) => randomWalk(4000, seed));
    const widths = walks.map((walk) => halfWidths(model.fit(walk).predict({ coverage: 0.9 })));
    const meanAt = (step) => widths.reduce((sum, each) => sum + each[step], 0) / walks.length;
    const ratios = [0, 1, 2, 3].map((step) => meanAt(step) / (1.645 * Math.sqrt(step + 1)));
    expectClose(ratios, [1, 1, 1, 1], 1);
  });

  test("hold about the share asked for of the next values of random walks", () => {
    const hits = Array.from({ length: 150 }, (_, seed) => {
      const walk = randomWalk(205, seed);
      const model = new Conformal({ forecaster: naive(), horizon: 5 }).fit(walk.slice(0, 200));
      const { lower, upper } = model.predict({ coverage: 0.8 });
      const actual = [...walk.targetValues().slice(200)];
      return actual.map((value, step) => lower[step] <= value && value <= upper[step]);
    }).flat();
    expect(hits.filter(Boolean).length / hits.length).toBeCloseTo(0.8, 1);
  });

  test("never shrink with the steps ahead or with the coverage", () => {
    const values = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 12, maxLength: 60 });
    const property = fc.property(values, fc.integer({ min: 1, max: 6 }), (y, horizon) => {
      const series = generated("D", y.length, (row) => y[row]);
      const model = new Conformal({ forecaster: new Zero(), horizon }).fit(series);
      const [narrow, wide] = [0.6, 0.95].map((coverage) => model.predict({ horizon: 8, coverage }));
      expect(wide.upper).toEqual(wide.upper.toSorted());
      expect(narrow.upper.every((bound, step) => bound <= wide.upper[step])).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("of zero come with a warning", () => {
    const model = new Conformal({ forecaster: naive() }).fit(generated("D", 100, () => 5));
    expect(codes(model.predict({ coverage: 0.9 }))).toEqual(["COLLAPSED_INTERVAL"]);
  });
});

describe("backtests", () => {
  test("cost four fits, and see no target past their origin", () => {
    const fits: number[] = [];
    const origins = new Set<number>();
    class Spy extends Forecaster<Record<never, never>, number> {
      protected override learn(history: Frame) {
        fits.push(history.length);
        return Math.max(...history.targetValues());
      }

      protected forecast({ history, future }: ForecastRequest, latestLearned: number) {
        // On this series, a value is its row.
        const firstRow = line.time.indexOf(future.time[0]);
        const latestSeen = Math.max(latestLearned, ...history.targetValues());
        if (latestSeen < firstRow && future.targetValues().every(Number.isNaN))
          origins.add(firstRow);
        return { values: new Float64Array(future.length) };
      }
    }
    new Conformal({ forecaster: new Spy(), horizon: 5 }).fit(line);
    expect(fits).toEqual([300, 172, 204, 236, 268]);
    expect(origins.size).toBe(128);
  });

  test("do not score missing values, even if the pipeline fills them", () => {
    const gappy = generated("D", 200, (row) => (row % 3 === 0 ? null : 2 * (row % 2) - 1));
    const forecaster = new Pipeline([
      ["null", new NullTransformer()],
      ["estimator", new Zero()],
    ]);
    const model = new Conformal({ forecaster, horizon: 2 }).fit(gappy);
    expectClose(model.predict({ coverage: 0.05 }).upper, [1, 1]);
  });

  const needing = (rows: number) =>
    new (class extends Zero {
      protected override learn(history: Frame): undefined {
        if (history.length < rows) throw new Error("Too short for me.");
      }
    })();

  test("that fail are reported and skipped", () => {
    const model = new Conformal({ forecaster: needing(200), horizon: 5 }).fit(line);
    expect(model.warnings).toEqual([
      { code: "FOLD_FAILED", message: expect.stringMatching(/2018-06-21. Too short for me/) },
    ]);
    expect(model.predict({ coverage: 0.01 }).upper[0]).toBeGreaterThan(200);
  });

  test("that all fail give an error with the cause", () => {
    const model = new Conformal({ forecaster: needing(300), horizon: 5 });
    expect(() => model.fit(line)).toThrow(/backtests failed. Too short for me/);
  });

  test("that are all too short for the forecaster say that data is lacking", () => {
    const model = new Conformal({ forecaster: naive({ season: 12 }), horizon: 1 });
    expect(() => model.fit(line.slice(0, 12))).toThrow(
      expect.objectContaining({ code: "NOT_ENOUGH_DATA" }),
    );
  });

  test("reach half as far as the history, and say what further steps need", () => {
    const model = new Conformal({ forecaster: naive(), horizon: 10, coverage: 0.5 });
    const [warning] = model.fit(line.slice(0, 19)).predict().warnings;
    expect(warning.message).toMatch(/calibrated for 9 steps.*horizon of 10 to at least 20 rows/);
    expect(codes(model.fit(line.slice(0, 20)).predict())).toEqual([]);
  });

  test("start after any empty rows that the history begins with", () => {
    const late = generated("D", 300, (row) => (row < 220 ? NaN : row));
    const model = new Conformal({ forecaster: naive(), horizon: 2, coverage: 0.5 }).fit(late);
    expect(codes(model)).toEqual([]);
    expectClose(halfWidths(model.predict()), [1, 2]);
  });
});

describe("the inner forecaster", () => {
  test("gives the forecasts, fitted values and components, and is fitted for the horizon", () => {
    const weather = seattle.slice(0, 200).select(["temp_max"]);
    const bare = new Silverkite({ horizon: 3 }).fit(weather);
    const model = new Conformal({ forecaster: new Silverkite(), horizon: 3, refits: 1 }).fit(
      weather,
    );
    const options = { components: { center: true, denominator: "y_std" } } as const;
    expect(model.predict(options).toRows()).toEqual(bare.predict(options).toRows());
    expect(model.predictInSample(options).toRows()).toEqual(bare.predictInSample(options).toRows());
    expect(model.params.forecaster.featureNames).toEqual(bare.featureNames);
  });

  test("lends its horizon and coverage", () => {
    const forecaster = new Pipeline([["estimator", naive({ horizon: 4, coverage: 0.8 })]]);
    const forecast = new Conformal({ forecaster }).fit(line).predict();
    expect([forecast.length, forecast.coverage]).toEqual([4, 0.8]);
  });

  test("does not warn of values below zero that the outer floor removes", () => {
    const forecaster = naive({ cap: -1 });
    const model = new Conformal({ forecaster, horizon: 2, floor: 0 }).fit(line);
    expect(codes(model.predict())).toEqual([]);
  });

  test("holds the bounds within its floor and cap", () => {
    const forecaster = new Pipeline([["estimator", naive({ floor: 9.5, cap: 10.5 })]]);
    const model = new Conformal({ forecaster, horizon: 2, coverage: 0.99 }).fit(
      generated("D", 300),
    );
    const { lower, upper } = model.predict();
    expect([...lower, ...upper]).toEqual([9.5, 9.5, 10.5, 10.5]);
  });

  test("gets future regressors, and does not make up those that nobody gave", () => {
    const [past, future] = [withX.slice(0, 97), withX.slice(97)];
    const model = new Conformal({ forecaster: withRegressor(), horizon: 3, refits: 1 }).fit(past);
    const bare = withRegressor().setParams({ estimator__horizon: 3 }).fit(past);
    expect(model.predict({ future }).values).toEqual(bare.predict({ future }).values);
    expect(() => model.predict()).toThrow(/forecaster__estimator.*"x"/);
  });
});

// With the forecaster Zero the errors are the planted noise, whose quantiles are known.
describe("options", () => {
  const Z_90 = 1.645;
  const wide = { forecaster: new Zero(), horizon: 4, coverage: 0.9, origins: 500, span: 2000 };
  const fitted = (series, options) => new Conformal(wide).clone(options).fit(series);

  function noisy(sizeAt: (row: number) => number, length = 4000) {
    const noise = normalNoise(1);
    return generated("D", length, (row) => sizeAt(row) * noise());
  }

  test("a season gives each phase its own width, also from newer history", () => {
    const series = noisy((row) => (row % 4 === 1 ? 5 : 1), 4001);
    const model = fitted(series.slice(0, 4000), { season: 4 });
    const inSigmas = (forecast) => [...halfWidths(forecast)].map((x) => Math.round(x / Z_90));
    expect(inSigmas(model.predict())).toEqual([1, 5, 1, 1]);
    expect(inSigmas(model.predict({ history: series }))).toEqual([5, 1, 1, 1]);
  });

  test("volatility widens the bounds in a rough stretch", () => {
    const series = noisy((row) => (row % 400 >= 300 ? 4 : 1));
    const widthOf = (options, rows) =>
      halfWidths(fitted(series.slice(0, rows), options).predict())[0] / Z_90;
    expect(widthOf({ volatility: 1 }, 4000)).toBeGreaterThan(3);
    expect(widthOf({ volatility: 1 }, 3850)).toBeLessThan(1.5);
    expect(widthOf({}, 4000) / widthOf({}, 3850)).toBeCloseTo(1, 0);
  });

  test("skew puts each bound at the quantile on its side", () => {
    const noise = normalNoise(2);
    const series = generated("D", 4000, () => Math.exp(noise()) - 1);
    const { lower, upper } = fitted(series, { skew: 1 }).predict();
    expect(lower[0]).toBeCloseTo(Math.exp(-Z_90) - 1, 1);
    expect(upper[0] / (Math.exp(Z_90) - 1)).toBeCloseTo(1, 0);
  });

  test("smooth widening finds the root of the steps on a random walk", () => {
    const model = fitted(randomWalk(4000, 3), {
      forecaster: naive(),
      horizon: 16,
      widening: "smooth",
    });
    const widths = halfWidths(model.predict());
    expect(widths[15] / widths[3]).toBeCloseTo(widths[3] / widths[0], 8);
    expect(Math.log(widths[15] / widths[0]) / Math.log(16)).toBeCloseTo(0.5, 1);
  });

  test("the span decides which errors count", () => {
    const series = noisy((row) => (row < 3500 ? 10 : 1));
    expect(halfWidths(fitted(series, { span: 500 }).predict())[0] / Z_90).toBeCloseTo(1, 0);
    expect(halfWidths(fitted(series, {}).predict())[0] / Z_90).toBeGreaterThan(5);
  });
});
