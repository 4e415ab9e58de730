// Expected values are those of the formulas that generate each series.
import { load, save } from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { Automatic, SeasonalNaive } from "@foresail/estimators";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { meanError, normalNoise, randomWalk } from "./noise.js";
import { expectClose, generated, seattle } from "./series.js";

const wave = (row: number, season: number) => Math.sin((2 * Math.PI * row) / season);
const summaryOf = (series, params = {}) => new Automatic(params).fit(series).summary();
const codes = ({ warnings }) => warnings.map(({ code }) => code);

function noisy(frequency: string, length: number, formula, seed = 1) {
  const noise = normalNoise(seed);
  return generated(frequency, length, (row) => formula(row, noise()));
}

describe.for([
  ["alone", () => new Automatic({ coverage: 0.8 })],
  ["with a regressor", () => new Automatic({ regressorCols: ["x"] })],
])("Automatic %s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});

describe("seasons", () => {
  test.for([
    ["15min", 2100, [96, 672]],
    ["H", 1000, [24, 168]],
    ["H", 100, [24]],
    ["D", 200, [7]],
    ["B", 200, [5]],
    ["MS", 60, [12]],
    ["QS", 24, [4]],
    ["D", 300, [10]],
    ["D", 300, [7, 28]],
    ["YS", 120, [11]],
    ["min", 900, [60]],
  ])("at frequency %s in %i rows are found to be %j", ([frequency, length, seasons]) => {
    const cycles = (row) => seasons.reduce((sum, season) => sum + 5 * wave(row, season), 0);
    const series = noisy(frequency, length, (row, noise) => 0.01 * row + cycles(row) + noise);
    expect(summaryOf(series).seasons).toEqual(seasons);
  });

  test.for([
    ["noise", (seed) => noisy("D", 200, (_, noise) => noise, seed)],
    ["a random walk", (seed) => randomWalk(200, seed)],
  ])("are seldom found in %s, and never unusual ones", ([, create]) => {
    const found = Array.from({ length: 20 }, (_, seed) => summaryOf(create(seed)).seasons);
    expect(found.flat().filter((season) => season !== 7)).toEqual([]);
    expect(found.flat().length).toBeLessThan(5);
  });

  test("and the power can be stated", () => {
    const series = noisy("D", 100, (_, noise) => 50 + noise);
    const summary = summaryOf(series, { seasons: [3], power: 0 });
    expect(summary).toMatchObject({ seasons: [3], power: 0 });
  });
});

test.for([
  ["noise in proportion to the level", 0, (row, noise) => Math.exp(row / 100 + 0.05 * noise)],
  ["noise like that of counts", 0.5, (row, noise) => (3 + row / 10 + 0.3 * noise) ** 2],
  ["noise of one size", 1, (row, noise) => 10 + row + noise],
  ["values below zero", 1, (row, noise) => Math.exp(row / 100 + 0.05 * noise) - 2],
])("%s takes the power %d", ([, power, formula]) => {
  expect(summaryOf(noisy("D", 400, formula)).power).toBe(power);
});

test("what a logarithm adds to the components is in the trend, in its pipeline too", () => {
  const series = noisy("D", 200, (row, noise) => Math.exp(row / 50 + 0.05 * noise));
  const model = new Automatic({ power: 0, seasons: [7] }).fit(series);
  for (const each of [model, model.toPipeline().fit(series)]) {
    expect(each.predict({ components: true }).components.names).toEqual(["Trend", "Seasonality"]);
  }
});

describe("a stated power", () => {
  const rare = noisy("D", 200, (_, noise) => (noise > 0.84 ? 5 : 0));

  test("holds for a series of mostly zeros too", () => {
    const model = new Automatic({ power: 0.5 }).fit(rare);
    expect(model.summary()).toMatchObject({ method: "ensemble", power: 0.5 });
    expect(model.predict().values.every((value) => value >= 0 && value < 5)).toBe(true);
  });

  test("names a value that it cannot take", () => {
    expect(() => summaryOf(rare, { power: 0 })).toThrow(
      /has 0 at 2018-01-0\d, but the power 0 needs values above 0. Leave it out/,
    );
  });
});

describe("a forecast", () => {
  test("continues growth with a season in proportion to it", () => {
    const formula = (row) => 100 * 1.01 ** row * (1 + 0.2 * wave(row, 12));
    const series = noisy("MS", 120, (row, noise) => formula(row) * (1 + 0.01 * noise));
    const { values } = new Automatic({ horizon: 24 }).fit(series).predict();
    const ratios = values.map((value, step) => value / formula(120 + step));
    expect(meanError(ratios, new Array(24).fill(1))).toBeLessThan(0.015);
  });

  test("of real weather has two thirds of the error of seasonal naive, at most", () => {
    const errorOf = (model) =>
      [900, 1030, 1160, 1290].reduce((sum, origin) => {
        const { values } = model.fit(seattle.slice(0, origin)).predict({ horizon: 90 });
        return sum + meanError(values, seattle.targetValues().slice(origin));
      }, 0);
    expect(errorOf(new Automatic({ horizon: 90 }))).toBeLessThan(
      (2 / 3) * errorOf(new SeasonalNaive()),
    );
  });

  test("is never below zero unless the series has been, or the floor says so", () => {
    const falling = noisy("D", 100, (row, noise) => 105 - row + 0.5 * noise);
    const lowest = (params) => Math.min(...new Automatic(params).fit(falling).predict().values);
    expect(lowest({ horizon: 30 })).toBe(0);
    expect(lowest({ horizon: 30, floor: -100 })).toBeLessThan(-10);
  });

  test("of rare demand is its mean", () => {
    const series = noisy("D", 400, (_, noise) => (noise > 0.84 ? 5 : 0));
    const model = new Automatic().fit(series);
    expect(model.summary().method).toBe("intermittent");
    expect(model.predict().values[0]).toBeCloseTo(0.2 * 5, 0);
  });

  test("from under two cycles repeats the last", () => {
    const series = generated("MS", 18, (row) => 50 + 20 * wave(row, 12));
    const model = new Automatic({ horizon: 6 }).fit(series);
    expect(model.summary().reasons).toEqual([
      expect.stringMatching("the last 12 rows are repeated"),
    ]);
    expectClose(model.predict().values, series.targetValues().slice(6, 12));
  });

  test("from a long series reads only its recent rows", () => {
    const series = noisy("H", 32_000, (row, noise) => 50 + 5 * wave(row, 24) + noise);
    const model = new Automatic({ horizon: 24 }).fit(series);
    const expected = Array.from({ length: 24 }, (_, step) => 50 + 5 * wave(32_000 + step, 24));
    expect(meanError(model.predict().values, expected)).toBeLessThan(0.4);
    const fitted = model.predictInSample({ components: true }).values;
    expect(fitted.findIndex(Number.isFinite)).toBeGreaterThanOrEqual(2000);
    expect(meanError(fitted.slice(-500), series.targetValues().slice(-500))).toBeLessThan(1);
  });

  test("is finite and has ordered quantiles, whatever the values and gaps", () => {
    const value = fc.oneof(
      { arbitrary: fc.integer({ min: 0, max: 9 }), weight: 6 },
      { arbitrary: fc.constant(NaN), weight: 2 },
      { arbitrary: fc.double({ min: -1e9, max: 1e9, noNaN: true }), weight: 1 },
    );
    const values = fc.array(value, { minLength: 1, maxLength: 90, size: "max" });
    const frequency = fc.constantFrom("H", "D", "MS", "QS", "YS");
    const isSound = (ys: number[], alias: string, horizon: number) => {
      const series = generated(alias, ys.length + 2, (row) => [...ys, 1, 2][row]);
      const model = new Automatic({ horizon }).fit(series);
      const [low, middle, high] = model.predict({ quantiles: [0.1, 0.5, 0.9] }).quantiles;
      return middle.values.every((x, row) => low.values[row] <= x && x <= high.values[row]);
    };
    const property = fc.property(values, frequency, fc.integer({ min: 1, max: 100 }), isSound);
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test.for([0.5, 0.8, 0.95])("intervals at %d hold about that share of new values", (coverage) => {
  const held = Array.from({ length: 25 }, (_, seed) => {
    const formula = (row, noise) => 100 + 10 * wave(row, 7) + (row % 7 === 0 ? 4 : 1) * noise;
    const series = noisy("D", 328, formula, seed);
    const { lower, upper } = new Automatic({ horizon: 28, coverage })
      .fit(series.slice(0, 300))
      .predict();
    return [...series.targetValues().slice(300)].map(
      (y, row) => lower[row] <= y && y <= upper[row],
    );
  }).flat();
  expect(held.filter(Boolean).length / held.length).toBeCloseTo(coverage, 1);
});

test("a member that errs far more than the others is left out, with the reason", () => {
  // The last two values settle a pure wave, which smoothing cannot follow without its season.
  const series = generated("D", 400, (row) => 10 * wave(row, 8.37));
  const { members, reasons } = summaryOf(series, { seasons: [], horizon: 3 });
  expect(members).toContainEqual({
    name: "smoothing",
    errorRatio: expect.any(Number),
    isUsed: false,
  });
  expect(reasons.join(" ")).toMatch("The smoothing one erred over 3 times as much as the best");
});

describe("a fitted model", () => {
  const [past, future] = [seattle.slice(0, 1000), seattle.slice(1000, 1010)];
  const settings = { horizon: 10, coverage: 0.9, regressorCols: ["precipitation"] };
  const model = new Automatic(settings).fit(past);

  test("names its effects, and gives each as a component", () => {
    expect(model.summary().reasons.at(-1)).toMatch(/a yearly curve.* and "precipitation"/);
    const { components } = model.predict({ future, components: { detailed: true } });
    expect(components.names).toEqual(expect.arrayContaining(["Trend", "Yearly", "Regressors"]));
  });

  test("hands over a pipeline that gives the same forecast, and can be edited", () => {
    const pipeline = model.toPipeline();
    expect(pipeline.isFitted).toBe(false);
    const expected = model.predict({ future }).toRows();
    expect(pipeline.fit(past).predict({ future }).toRows()).toEqual(expected);
    pipeline.setParams({ estimator__forecaster__forecaster__combine: "median" });
    expect(pipeline.fit(past).predict({ future }).toRows()).not.toEqual(expected);
  });

  test("is loaded with its own class alone", () => {
    const loaded = load(save(model), [Automatic]);
    expect(loaded.predict({ future }).toRows()).toEqual(model.predict({ future }).toRows());
    expect(loaded.summary()).toEqual(model.summary());
  });

  test("names none of its inner steps in an error", () => {
    expect(() => model.predict()).toThrow(/^The model needs "precipitation" on 2014-09-27/);
  });
});

test("a newer value that the logarithm cannot take counts as missing, with a warning", () => {
  const series = noisy("D", 210, (row, noise) => Math.exp(row / 50 + 0.05 * noise));
  const model = new Automatic({ horizon: 3 }).fit(series.slice(0, 200));
  const from = (value) => {
    const y = series.targetValues().with(205, value);
    return model.predict({ history: series.with({ y }) });
  };
  expect(codes(from(0))).toEqual(["OUT_OF_RANGE"]);
  expect(from(0).values).toEqual(from(NaN).values);
});
