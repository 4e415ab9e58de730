import { Forecaster, load, Pipeline, param, save, warn } from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { Conformal, Ensemble, RegressionForecaster, SeasonalNaive } from "@foresail/estimators";
import { Lags, Trend } from "@foresail/features";
import { GridSearch, RollingSplit } from "@foresail/model-selection";
import { NullTransformer, StandardizeTarget } from "@foresail/transformers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import oracle from "./oracles/ensemble_weights.json" with { type: "json" };
import { expectClose, generated } from "./series.js";

/** Forecasts one level, with bounds `spread` away. It has no components. */
class Level extends Forecaster {
  static params = {
    level: param.number(),
    spread: param.number().default(1),
    needs: param.integer().default(0),
  };

  learn(history) {
    if (history.length < this.params.needs) throw new Error("Too short for me.");
    if (history.length < 20) warn("SHORT", "That is little.");
    return this.horizon;
  }

  get fittedHorizon() {
    return this.learned;
  }

  forecast({ future }) {
    const { level, spread } = this.params;
    const filled = (value) => new Float64Array(future.length).fill(value);
    return { values: filled(level), lower: filled(level - spread), upper: filled(level + spread) };
  }
}

/** Reads its forecast from a column. */
class Told extends Forecaster {
  static params = { column: param.string() };

  forecast({ future }) {
    return { values: future.numbers(this.params.column) };
  }
}

const series = generated("D", 80, (row) => 10 + row / 4 + (row % 7) + Math.sin(row * row));
const zeros = generated("D", 80, () => 0);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const named = (members) => members.map((member, index) => ["abcdef"[index], member]);
const of = (members, params = {}) => new Ensemble({ forecasters: named(members), ...params });
const levels = (values, params = {}) =>
  of(
    values.map((level) => new Level({ level })),
    params,
  );
const next = (model) => model.fit(series).predict({ horizon: 1 }).values[0];
const trend = (params = {}) => new RegressionForecaster({ features: new Trend(), ...params });
const lagged = () => new RegressionForecaster({ features: new Lags({ orders: [1, 7] }) });
const mixed = (params = {}) => {
  const pipeline = new Pipeline([
    ["null", new NullTransformer()],
    ["scale", new StandardizeTarget()],
    ["estimator", trend()],
  ]);
  return of([new SeasonalNaive(), pipeline, new SeasonalNaive({ season: 1 })], params);
};
const calibrated = (forecaster) => new Conformal({ forecaster, horizon: 3, refits: 1 });

describe.for([
  ["a mean", () => mixed()],
  ["a median", () => mixed({ combine: "median", coverage: 0.8 })],
  ["learned weights", () => mixed({ combine: "weighted", horizon: 3, refits: 1 })],
  ["stated weights", () => mixed({ weights: { a: 2, b: 1, c: 0 }, onError: "drop" })],
  ["Conformal around an ensemble", () => calibrated(mixed())],
  ["an ensemble of Conformals", () => of([new SeasonalNaive(), trend()].map(calibrated))],
])("%s", ([, create]) => {
  for (const { name, run } of conformanceChecks(create)) test(name, run);
});

describe("combining", () => {
  test("takes the mean by default, or the median", () => {
    expect(next(levels([1, 2, 9]))).toBeCloseTo(4, 12);
    expect(next(levels([9, 1, 2], { combine: "median" }))).toBe(2);
    expect(next(levels([9, 1, 2, 4, 0, 7], { combine: "median" }))).toBe(3);
  });

  test("stated weights count by their ratios, in a mean or a median", () => {
    expect(next(levels([0, 8], { combine: "weighted", weights: { b: 1, a: 3 } }))).toBe(2);
    expect(next(levels([0, 8], { weights: [3, 1] }))).toBe(2);
    expect(next(levels([1, 2, 9], { combine: "median", weights: [1, 1, 3] }))).toBe(9);
    expect(next(levels([1, 2, 9], { combine: "median", weights: [0.1, 0.4, 0.5] }))).toBe(5.5);
  });

  test("each bound is combined by itself", () => {
    const members = [9, 1, 2].map((spread, level) => new Level({ level, spread }));
    const model = of(members, { combine: "median" }).fit(series);
    const [row] = model.predict({ coverage: 0.9 }).toRows();
    expect(row).toMatchObject({ lower: 0, forecast: 1, upper: 4 });
  });

  test("bounds stay around the forecast, and components add up to it", () => {
    const member = fc.record({
      level: fc.double({ min: -1e6, max: 1e6, noNaN: true }),
      spread: fc.integer({ min: 0, max: 1000 }),
      weight: fc.integer({ min: 1, max: 5 }),
    });
    const members = fc.array(member, { minLength: 1, maxLength: 6 });
    const property = fc.property(members, fc.constantFrom("mean", "median"), (drawn, combine) => {
      const forecasters = drawn.map(({ level, spread }) => new Level({ level, spread }));
      const model = of(forecasters, { combine, weights: drawn.map(({ weight }) => weight) });
      const [row] = model.fit(series).predict({ coverage: 0.9, components: true }).toRows();
      expect(row.lower).toBeLessThanOrEqual(row.forecast);
      expect(row.upper).toBeGreaterThanOrEqual(row.forecast);
      expect(Object.values(row.components).reduce((a, b) => a + b)).toBeCloseTo(row.forecast, 6);
    });
    fc.assert(property, { seed: 1 });
  });

  test("fitted values are combined too, and missing where a member has none", () => {
    const y = series.targetValues();
    const members = [1, 2].map((season) => new SeasonalNaive({ season }));
    const { values } = of(members).fit(series).predictInSample();
    expect([...values.slice(0, 3)]).toEqual([NaN, NaN, (y[0] + y[1]) / 2]);
  });
});

describe("components", () => {
  const partsOf = (model) => model.predict({ horizon: 3, components: true }).components;

  test("are the members' own, with 0 for one that a member lacks", () => {
    const model = of([trend(), lagged()], { weights: [3, 1] }).fit(series);
    const [parts, a, b] = [model, model.step("a"), model.step("b")].map(partsOf);
    expect(parts.names).toEqual(["Intercept", "Trend", "Autoregressive"]);
    expect(parts.numbers("Trend")[2]).toBeCloseTo(0.75 * a.numbers("Trend")[2], 10);
    const intercept = 0.75 * a.numbers("Intercept")[0] + 0.25 * b.numbers("Intercept")[0];
    expect(parts.numbers("Intercept")[0]).toBeCloseTo(intercept, 10);
  });

  test("are one for each member if any member has none", () => {
    const parts = partsOf(of([trend(), new Level({ level: 8 })]).fit(series));
    expect(parts.names).toEqual(["a", "b"]);
    expectClose(parts.numbers("b"), [4, 4, 4]);
  });

  test("still add up when a member is held at its cap", () => {
    const model = of([trend({ cap: 5 }), lagged()]).fit(series);
    const [{ forecast, components }] = model.predict({ components: true }).toRows();
    expect(components.Clipping).toBeLessThan(-10);
    expect(Object.values(components).reduce((a, b) => a + b)).toBeCloseTo(forecast, 10);
  });
});

describe("learned weights", () => {
  const weighted = { combine: "weighted", horizon: 1 };

  test("agree with scipy's constrained minimum", () => {
    const columns = Object.entries(oracle.forecasts).map(([name, x]) => [
      name,
      new Float64Array(x),
    ]);
    const data = generated("D", oracle.y.length, (row) => oracle.y[row]).with(columns);
    const members = columns.map(([column]) => new Told({ column }));
    expectClose(Object.values(of(members, weighted).fit(data).weights), oracle.weights, 6);
  });

  test("are shared by the members that are exact", () => {
    expect(levels([0, 3, 0], weighted).fit(zeros).weights).toEqual({ a: 0.5, b: 0, c: 0.5 });
  });

  test("come from forecasts that see no later rows", () => {
    // On its own training rows, this member would be exact.
    class Memory extends Forecaster {
      forecast({ history, future }) {
        const y = history.targetValues();
        const known = (time) => y[history.time.indexOf(time)];
        const told = future.targetValues();
        return { values: future.time.map((time, row) => known(time) || told[row] || 0) };
      }
    }
    expect(of([new Memory(), new SeasonalNaive()], weighted).fit(series).weights.a).toBe(0);
  });

  test("compare members on the forecasts that all of them made", () => {
    const early = generated("D", 80, (row) => (row < 60 ? 100 : 0));
    const members = [new Level({ level: 1 }), new Level({ level: 1, needs: 60 })];
    const model = of(members, weighted).fit(early);
    expectClose(Object.values(model.weights), [0.5, 0.5]);
    expect(model.warnings[0].message).toMatch(/^In step b: The backtests skipped/);
  });

  test("need twice the horizon in rows", () => {
    const model = levels([1, 2], { ...weighted, horizon: 50 });
    expect(() => model.fit(series)).toThrow("needs 100 rows, but got 80");
  });
});

describe("a member", () => {
  const failing = (params, needs = 99) =>
    of([new Level({ level: 1 }), new Level({ level: 5, needs }), new Level({ level: 3 })], params);

  test("that fails is named in the error", () => {
    expect(() => failing({}).fit(series)).toThrow("In step b: Too short for me.");
    expect(() => failing({ combine: "weighted" }, 80).fit(series)).toThrow(/step b.*backtests/);
  });

  test("that fails can be dropped, and the others share its weight", () => {
    const model = failing({ onError: "drop", weights: [3, 9, 1] });
    expect(next(model)).toBe(1.5);
    expect(model.weights).toEqual({ a: 0.75, b: 0, c: 0.25 });
    expect(load(save(model), [Ensemble, Level]).predict().values[0]).toBe(1.5);
    expect(model.warnings).toEqual([
      { code: "MEMBER_DROPPED", message: expect.stringMatching(/"b".*Too short for me/) },
    ]);
  });

  test("whose backtests all fail can be dropped too", () => {
    const model = failing({ onError: "drop", combine: "weighted" }, 80).fit(series);
    expect([model.weights.b, codes(model)]).toEqual([0, ["MEMBER_DROPPED"]]);
  });

  test("must be left", () => {
    const model = failing({ onError: "drop", weights: [0, 1, 0] });
    expect(() => model.fit(series)).toThrow(/No member .* left.\s+In step b: Too short/);
  });

  test("is named in its warnings, and not judged apart from the ensemble", () => {
    const model = levels([-1, 9]).fit(series.slice(0, 10));
    expect(model.warnings[0]).toEqual({ code: "SHORT", message: "In step a: That is little." });
    expect(codes(model.predict())).toEqual([]);
    expect(codes(levels([-9, 1]).fit(series).predict())).toEqual(["NEGATIVE_FORECAST"]);
  });

  test("is fitted for the ensemble's horizon unless it has its own", () => {
    const members = [new Level({ level: 1 }), new Level({ level: 1, horizon: 9 })];
    of(members, { horizon: 4 }).fit(series);
    expect(members.map(({ fittedHorizon }) => fittedHorizon)).toEqual([4, 9]);
    expect(members[0].horizon).toBeNull();
  });

  test("lends its horizon and coverage", () => {
    const model = of([new Level({ level: 1 }), new Level({ level: 1, horizon: 9, coverage: 0.7 })]);
    expect(model.fit(series).predict()).toMatchObject({ length: 9, coverage: 0.7 });
  });

  test("is tuned through the ensemble", async () => {
    const { best, bestPipeline } = await new GridSearch({
      pipeline: levels([4, 0]),
      grids: { b__level: [0, 6, 9] },
      cv: new RollingSplit({ horizon: 5 }),
      metric: "MAE",
    }).fit(generated("D", 40, () => 5));
    expect([best.meanTest.MAE, bestPipeline.step("b").params.level]).toEqual([0, 6]);
    expect(bestPipeline.searchSpace()).toEqual({ combine: ["mean", "median", "weighted"] });
  });
});

describe("refuses", () => {
  test.each(["horizon", "weights", "on_error", "forecast_horizon"])(
    "a member called %s",
    (name) => {
      const make = () => new Ensemble({ forecasters: [[name, new SeasonalNaive()]] });
      expect(make).toThrow(`"${name}" is a parameter of Ensemble`);
    },
  );

  test.each([
    [[1], "has 1 number for 2 members"],
    [{ a: 1 }, 'lacks "b"'],
    [{ a: 1, b: 1, x: 1 }, 'names "x", which is no member'],
    [[0, 0], "are all 0"],
    [[2, -1], "must be a number of at least 0"],
  ])("the weights %j", (weights, message) => {
    expect(() => levels([1, 2], { weights })).toThrow(message);
  });

  test("no members, or one that does not forecast", () => {
    expect(() => of([])).toThrow("must have a member");
    expect(() => of([new Trend()])).toThrow("must be a forecaster");
  });
});
