import { load, NamedFunction, save } from "@foresail/core";
import { estimatorEntries, Silverkite } from "@foresail/estimators";
import { describe, expect, test } from "vitest";
import sklearn from "./oracles/seasonality_orders.json";
import { expectClose, generated, seattle } from "./series.js";

const PLAIN = {
  changepointsDict: null,
  autoregDict: null,
  featureSetsEnabled: false,
  fitAlgorithmDict: { fitAlgorithmParams: { alpha: 1e-9 } },
};
const NO_SEASONS = { yearlySeasonality: 0, quarterlySeasonality: 0, weeklySeasonality: 0 };
const fit = (params, frame) => new Silverkite({ ...PLAIN, ...params }).fit(frame);
const codes = (model) => model.warnings.map(({ code }) => code);

describe("the shape of changepoints", () => {
  const curved = generated("D", 60, (row) => Math.max(0, row - 30) ** 2);

  test.for([
    { method: "custom", dates: ["2018-01-31"] },
    { method: "uniform", n_changepoints: 1 },
    { method: "auto", potential_changepoint_n: 0, dates: ["2018-01-31"], trend_estimator: "ols" },
  ])("growthFunc curves the trend after a changepoint of the method $method", (setting) => {
    const changepointsDict = { ...setting, continuous_time_col: "ct1", growth_func: "quadratic" };
    const model = fit({ ...NO_SEASONS, changepointsDict }, curved);
    expectClose(model.predict({ horizon: 2 }).values, [30 ** 2, 31 ** 2], 3);
  });

  test("continuousTimeCol counts from the model's origin", () => {
    const years = generated("AS", 8, (row) => Math.max(0, (row + 10) ** 2 - 13 ** 2));
    const changepointsDict = { method: "custom", dates: ["2021-01-01"], continuousTimeCol: "ct2" };
    const model = fit({ changepointsDict, originForTimeVars: 2008 }, years);
    expectClose(model.predict({ horizon: 1 }).values, [18 ** 2 - 13 ** 2], 3);
  });

  test("a function of the user's own is saved by its name", () => {
    const growthFunc = new NamedFunction("square", (x: number) => x * x);
    const changepointsDict = { method: "uniform", nChangepoints: 1, growthFunc };
    const saved = save(fit({ ...NO_SEASONS, changepointsDict }, curved));
    const model = load(saved, [...estimatorEntries, growthFunc]);
    expectClose(model.predict({ horizon: 1 }).values, [30 ** 2], 3);
  });
});

describe("seasonalityChangepointsDict", () => {
  const wave = (row) => (row < 140 ? 1 : 4) * Math.sin((2 * Math.PI * row) / 7);
  const swelling = generated("D", 280, wave);
  const seasonalityChangepointsDict = {
    potential_changepoint_n: 3,
    seasonality_components_df: { name: ["tow"], period: [7], order: [1], seas_names: ["weekly"] },
  };
  const params = { ...NO_SEASONS, weeklySeasonality: 2, seasonalityChangepointsDict };

  test("lets the forecast follow a weekly pattern that has grown", () => {
    const model = fit(params, swelling);
    expect(model.featureNames.slice(-2)).toEqual([
      "sin1_tow_weekly_2018_05_21_00",
      "cos1_tow_weekly_2018_05_21_00",
    ]);
    expectClose(model.predict({ horizon: 3 }).values, [280, 281, 282].map(wave), 4);
  });

  test("adds nothing for a cycle that the model lacks", () => {
    const model = fit({ ...params, weeklySeasonality: 0 }, swelling);
    expect(model.featureNames).toEqual(["Intercept", "ct1"]);
  });

  test("a term on a change that this fit did not find is dropped with a warning", () => {
    const model = fit({ ...params, extraPredCols: ["sin1_tow_weekly_2018_02_01_00"] }, swelling);
    expect(codes(model)).toContain("DROPPED_TERM");
  });
});

describe("autoSeasonality", () => {
  function orders(params, frame) {
    const columns = fit({ autoSeasonality: true, ...params }, frame).featureNames;
    const count = (name) => columns.filter((column) => column.endsWith(`_${name}`)).length / 2;
    const [day, week, month, quarter, year] = [
      "daily",
      "weekly",
      "monthly",
      "quarterly",
      "yearly",
    ].map(count);
    return { day, week, month, quarter, year };
  }

  test("chooses the orders that scikit-learn does, on daily and on hourly data", () => {
    const shifts = (row) => 3 * Number(row % 24 >= 16) + 2 * Number(row % 168 >= 120);
    const hourly = generated("H", 1500, (row) => shifts(row) + Math.sin(row * row));
    expect(orders({}, seattle)).toEqual(sklearn.seattle);
    expect(orders({}, hourly)).toEqual(sklearn.hourly);
  });

  test("replaces a stated order, but leaves off a cycle set to false or 0", () => {
    const stated = { yearlySeasonality: 20, weeklySeasonality: false, monthlySeasonality: 0 };
    expect(orders(stated, seattle)).toEqual({ ...sklearn.seattle, week: 0, month: 0 });
  });

  test("looks for no cycle that the rows are too far apart to show", () => {
    expect(orders({}, generated("W-MON", 120))).toMatchObject({ day: 0, week: 0, month: 0 });
    expect(Object.values(orders({}, generated("MS", 48)))).toEqual([0, 0, 0, 0, 0]);
  });
});

describe("autoGrowth", () => {
  const changepointsOf = (params, frame) => fit({ ...NO_SEASONS, ...params }, frame).changepoints;
  const bent = (frequency, length) =>
    generated(frequency, length, (row) => Math.min(row, 1.6 * length - row) + Math.sin(row * row));

  test("detects with weekly bins and an inferred yearly order on four years of days", () => {
    const changepointsDict = {
      method: "auto",
      resampleFreq: "7D",
      yearlySeasonalityOrder: sklearn.seattleYearlyIn7DayBins,
      regularizationStrength: 0.6,
      noChangepointDistanceFromEnd: "120D",
    };
    const expected = changepointsOf({ changepointsDict }, seattle);
    expect(expected).not.toEqual([]);
    expect(changepointsOf({ autoGrowth: true, horizon: 30 }, seattle)).toEqual(expected);
  });

  test.for([
    { frequency: "6H", length: 4400, horizon: 360, freeSteps: 1440 },
    { frequency: "D", length: 1100, horizon: 80, freeSteps: 320 },
    { frequency: "W-MON", length: 200, horizon: 20, freeSteps: 80 },
    { frequency: "MS", length: 120, horizon: 16, freeSteps: 43 },
  ])("keeps the last $freeSteps steps of $frequency free for a horizon of $horizon", (each) => {
    const frame = bent(each.frequency, each.length);
    const last = (horizon) =>
      Date.parse(`${changepointsOf({ autoGrowth: true, horizon }, frame).at(-1)}Z`);
    const limit = frame.time.at(-each.freeSteps);
    expect(last(1)).toBeGreaterThan(limit);
    expect(last(each.horizon)).toBeLessThanOrEqual(limit);
  });

  test("on less than 90 days it grows linearly, and bends only at known dates", () => {
    const params = { ...NO_SEASONS, autoGrowth: true, growthTerm: "sqrt" };
    const changepointsDict = { method: "auto", dates: ["2018-02-01"] };
    expect(fit(params, bent("D", 90)).featureNames).toEqual(["Intercept", "ct1"]);
    expect(changepointsOf({ ...params, changepointsDict }, bent("D", 90))).toEqual([
      "2018-02-01T00:00:00",
    ]);
  });

  test("warns that it replaces custom changepoints", () => {
    const changepointsDict = { method: "custom", dates: ["2018-02-01"] };
    const model = fit({ autoGrowth: true, changepointsDict }, bent("D", 60));
    expect(model.changepoints).toEqual([]);
    expect(codes(model)).toContain("OVERRIDDEN_PARAMETER");
  });

  test.for([2, 3, 10])("with autoSeasonality it forecasts from %i rows", (length) => {
    const model = fit(
      { autoGrowth: true, autoSeasonality: true },
      generated("D", length, () => 7),
    );
    expectClose(model.predict({ horizon: 2 }).values, [7, 7]);
  });
});
