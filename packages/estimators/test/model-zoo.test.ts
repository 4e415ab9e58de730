import { Frame, loadForecaster, Pipeline, save } from "@foresail/core";
import { conformanceChecks, sampleSeries } from "@foresail/core/testing";
import { Conformal, ModelZoo } from "@foresail/estimators";
import { runForecast } from "@foresail/forecast";
import { RandomizedSearch, RollingSplit } from "@foresail/model-selection";
import { NullTransformer } from "@foresail/transformers";
import { describe, expect, test } from "vitest";
import { expectClose } from "./series.js";
import {
  built,
  driven,
  forecastsOf,
  LINEAR,
  noise,
  ofType,
  production,
  range,
  refusal,
  samples,
  table,
  withCells,
} from "./zoo-data/tables.js";

const withHolidays = sampleSeries()
  .slice(0, 60)
  .toRows()
  .map((row, place) => ({ ...row, off: place % 11 === 3 }));
const quick = { maxModelComplexity: 3 };
const withX = { ...LINEAR, regressorCols: ["x"] };
const fromX = (from, to) => range(from, to).map((row) => 5 + 3 * noise(row));

describe.each([
  ["by default", () => new ModelZoo()],
  [
    "with a regressor and holidays",
    () =>
      new ModelZoo({
        ...quick,
        regressorCols: ["x"],
        holidayColumn: "off",
        horizon: 2,
        features: [...LINEAR.features, "PublicHolidays"],
      }),
  ],
  [
    "at the end of a pipeline",
    () =>
      new Pipeline([
        ["fill", new NullTransformer()],
        ["zoo", new ModelZoo(LINEAR)],
      ]),
  ],
])("conforms %s", (_, create) => {
  for (const { name, run } of conformanceChecks(create, { data: withHolidays })) test(name, run);
});

describe("regressors", () => {
  test.each(["H", "D", "W-MON", "MS", "AS"])("are read from the future rows at %s", (frequency) => {
    const model = new ModelZoo({ ...withX, horizon: 3 }).fit(driven(60, 3, frequency));
    expectClose(model.predict().values, fromX(60, 62), 5);
  });

  test("are only those that are listed, which must be there", () => {
    const { variables } = new ModelZoo({ horizon: 1 }).fit(driven(60, 3)).summary();
    expect(variables.map(({ name }) => name)).toEqual(["y"]);
    expect(() => new ModelZoo({ regressorCols: ["z"] }).fit(driven(60))).toThrow(
      refusal("UNKNOWN_COLUMN", /"z"/),
    );
  });

  test.each([
    ["end early", [61, 62]],
    ["have a gap", [61]],
  ])("whose future rows %s are refused by column and date", (_, places) => {
    const rows = withCells(driven(60, 3), places, { x: null });
    expect(() => new ModelZoo({ ...withX, horizon: 3 }).fit(rows).predict()).toThrow(
      refusal("MISSING_VALUE", /"x" on 2024-03-02/),
    );
  });

  test("may be text or booleans", () => {
    const isOn = (row) => noise(row) > 0;
    for (const cell of [Boolean, (flag) => (flag ? "up" : "down")]) {
      const rows = table("D", 64, (row) => ({
        y: row < 60 ? 5 + 2 * Number(isOn(row)) : null,
        x: cell(isOn(row)),
      }));
      const { values } = new ModelZoo({ regressorCols: ["x"], horizon: 4 }).fit(rows).predict();
      expectClose(
        values,
        range(60, 63).map((row) => (isOn(row) ? 7 : 5)),
        5,
      );
    }
  });
});

describe("knownUntil", () => {
  test("uses a column as far as it is known, and does without it from there", () => {
    const model = new ModelZoo({ ...withX, horizon: 3, knownUntil: { x: 2 } });
    const { values } = model.fit(driven(60, 2)).predict();
    expectClose(values.slice(0, 2), fromX(60, 61), 5);
    expect(values[2]).not.toBeCloseTo(fromX(62, 62)[0], 3);
    expect(model.fit(driven(60, 3)).predict().values).toEqual(values);
  });

  test("must name a regressor", () => {
    expect(() => new ModelZoo({ knownUntil: { x: 0 } })).toThrow(
      refusal("INVALID_PARAMETER", /knownUntil.*"x"/),
    );
  });
});

describe("a holiday column", () => {
  const isOff = (row) => row === 152 || (row < 148 && noise(row) > 0.35);
  const rows = table("D", 154, (row) => ({
    y: row < 150 ? 20 - 8 * Number(isOff(row)) - 2 * Number(isOff(row + 1)) : null,
    off: isOff(row),
  }));
  const params = { holidayColumn: "off", horizon: 4, features: ["Intercept", "PublicHolidays"] };

  test("need be known no further than the horizon, even where eves matter", () => {
    const model = new ModelZoo(params).fit(rows);
    const { values, components } = model.predict({ components: true });
    expectClose(values.slice(0, 3), [20, 18, 12], 5);
    expect(components.names).toContain("Event");
    expect(model.predict({ horizon: 3 }).values[2]).toBeLessThan(13);
  });

  test("must hold only 0 and 1", () => {
    expect(() => new ModelZoo({ holidayColumn: "x" }).fit(driven(60))).toThrow(
      refusal("INVALID_DATA", /holidayColumn "x"/),
    );
  });
});

describe("a situation that the fit did not foresee", () => {
  const rows = table("6H", 203, (row) => ({
    y: [10, 15, 19, 12][row % 4] + Math.sin(row / 5) + noise(row) / 5,
  }));
  const fitted = (horizon, length = 200) =>
    new ModelZoo({ ...quick, horizon }).fit(rows.slice(0, length));

  test("a longer horizon is forecast as if it had been fitted for", () => {
    expect(fitted(2).predict({ horizon: 12 }).values).toEqual(fitted(12).predict().values);
  });

  test("a newer origin at another time of day follows the daily cycle", () => {
    const model = fitted(2);
    expect(model.summary().dailyCycle).toBe(true);
    const { values } = model.predict({ history: rows.slice(200, 201) });
    expectClose(values, [rows[201].y, rows[202].y], 0);
  });

  test("is learned from the training rows alone, and changes nothing that is saved", () => {
    const [used, fresh] = [fitted(2), fitted(2)];
    const saved = save(used);
    used.predict({ history: withCells(rows, [200], { y: 99 }).slice(200) });
    const history = rows.slice(200);
    expect(used.predict({ history }).values).toEqual(fresh.predict({ history }).values);
    expect(save(used)).toEqual(saved);
    expect(loadForecaster(saved, [ModelZoo]).predict({ history }).values).toEqual(
      fresh.predict({ history }).values,
    );
  });

  test("a time of day that has no training row is refused", () => {
    const model = new ModelZoo({ dailyCycle: true, horizon: 4 });
    expect(() => model.fit(rows.slice(0, 3)).predict()).toThrow(
      refusal("NOT_ENOUGH_DATA", /dailyCycle/),
    );
  });
});

test("components are named by what they read, and add up to the forecast", () => {
  const rows = table("D", 143, (row) => ({
    y: row < 140 ? 5 + 3 * noise(row) + (row % 7 < 5 ? 2 : 0) : null,
    x: noise(row),
  }));
  const params = { regressorCols: ["x"], horizon: 3, targetOffsets: "None" };
  const { values, components } = new ModelZoo(params).fit(rows).predict({ components: true });
  expect(components.names.toSorted()).toEqual(["Intercept", "Regressors", "Seasonality"]);
  expectClose(
    components.numbers("Regressors"),
    range(140, 142).map((row) => 3 * noise(row)),
    5,
  );
  const total = (row) =>
    components.names.reduce((sum, name) => sum + components.numbers(name)[row], 0);
  expectClose(values, [0, 1, 2].map(total));
});

test.each([
  ["daily rows", "D", {}],
  ["a daily cycle", "6H", { dailyCycle: true }],
  ["common offsets", "6H", { dailyCycle: false, targetOffsets: "Common" }],
])("gives Zoo's forecast and bounds for %s", (_, frequency, settings) => {
  const rows = table(frequency, 166, (row) => ({
    y: row < 160 ? 20 + 3 * Math.sin(row / 4) + 2 * noise(row, 1) + noise(row) / 3 : null,
    x: noise(row, 1),
  }));
  const model = new ModelZoo({ ...quick, ...settings, regressorCols: ["x"], horizon: 6 });
  const { values, upper } = model.fit(Frame.from(rows)).predict({ coverage: 0.9 });
  const expected = production(
    built(rows, {}, { ...quick, ...settings, predictionTo: samples(6) }).result,
  );
  expectClose(values, forecastsOf(expected));
  expectClose(
    upper,
    expected.map((row) => row.upper),
  );
});

const wavy = table("D", 90, (row) => ({ y: 20 + 3 * Math.sin(row / 2) + noise(row) / 3 }));

test("a search draws from its tuning ranges", async () => {
  const pipeline = new Pipeline([["zoo", new ModelZoo(LINEAR)]]);
  const space = pipeline.searchSpace();
  expect(Object.keys(space).toSorted()).toEqual(["zoo__maxModelComplexity", "zoo__normalization"]);
  const cv = new RollingSplit({ horizon: 2, maxSplits: 2 });
  const { best, bestPipeline } = await new RandomizedSearch({
    pipeline,
    grids: space,
    cv,
    budget: 3,
    metric: "MAE",
  }).fit(wavy);
  expect(best.meanTest.MAE).toBeLessThan(0.5);
  expect(bestPipeline.step("zoo").params.maxModelComplexity).toBe(
    best.params.zoo__maxModelComplexity,
  );
});

test("Conformal keeps its forecast and gives it other bounds", () => {
  const params = { ...withX, ...quick, horizon: 2 };
  const rows = driven(90, 2).map((row, place) => ({ ...row, y: row.y && row.y + noise(place, 1) }));
  const alone = new ModelZoo(params).fit(rows).predict({ coverage: 0.8 });
  const wrapped = new Conformal({ forecaster: new ModelZoo(params), horizon: 2 })
    .fit(rows)
    .predict({ coverage: 0.8 });
  expect(wrapped.values).toEqual(alone.values);
  expect(wrapped.upper).not.toEqual(alone.upper);
  for (const step of [0, 1]) expect(wrapped.upper[step] - wrapped.lower[step]).toBeLessThan(2);
});

test("the template MODEL_ZOO takes the config's regressors", async () => {
  const config = { modelTemplate: "MODEL_ZOO", forecastHorizon: 2, regressors: ["x"] };
  const { forecast, warnings } = await runForecast(driven(60, 2), config);
  expectClose(forecast.values, fromX(60, 61), 5);
  expect(warnings.map(({ code }) => code)).not.toContain("UNUSED_SETTING");
});

test("fitted values are forecasts from origins a horizon apart", () => {
  const { values } = new ModelZoo({ ...quick, horizon: 3 }).fit(wavy).predictInSample();
  const backtest = ofType(
    built(wavy, {}, { ...quick, predictionTo: samples(3) }).result,
    "inSample",
  );
  expectClose(values.slice(-30), forecastsOf(backtest).slice(-30));
});

test("a long gap just before the origin is no obstacle", () => {
  const rows = withCells(wavy, range(75, 88), { y: null });
  expect(new ModelZoo({ horizon: 3 }).fit(rows).predict().values.every(Number.isFinite)).toBe(true);
});

test("the target cannot be a regressor too", () => {
  const model = new ModelZoo({ ...quick, regressorCols: ["y"] });
  expect(() => model.fit(sampleSeries())).toThrow(/"y", the column to forecast/);
});

test("the summary gives the coverage as a round percentage", () => {
  const model = new ModelZoo({ ...quick, coverage: 0.57 }).fit(sampleSeries());
  expect(model.summary().confidenceLevel).toBe(57);
});
