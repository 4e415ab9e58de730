import { Frequency } from "@foresail/core";
import { runForecast } from "@foresail/forecast";
import { describe, expect, test } from "vitest";
import { dailyRows, NO_EVALUATION, NO_HOLIDAYS } from "./series.js";

const rows = dailyRows(120);

function series(alias, length) {
  const frequency = new Frequency(alias);
  const first = frequency.advance(Date.parse("2015-02-01"), 0);
  return dailyRows(length).map(({ y }, row) => ({
    ts: new Date(frequency.advance(first, row)),
    y,
  }));
}

async function settingsOf(modelTemplate) {
  const config = { modelTemplate, forecastHorizon: 3, evaluationPeriodParam: NO_EVALUATION };
  return (await runForecast(rows, config)).pipeline.step("estimator");
}

describe("composed names", () => {
  test("an omitted keyword takes its first value", async () => {
    expect((await settingsOf("DAILY")).params).toMatchObject({
      yearlySeasonality: 8,
      weeklySeasonality: 3,
      growthTerm: "linear",
      changepointsDict: null,
      holidayLookupCountries: [],
      featureSetsEnabled: false,
      fitAlgorithmDict: { fitAlgorithm: "linear" },
      autoregDict: null,
      maxDailySeasInteractionOrder: 0,
      maxWeeklySeasInteractionOrder: 2,
    });
  });

  test("keywords come in any order", async () => {
    const { params } = await settingsOf("WEEKLY_ALGO_RIDGE_HOL_TG_CP_HV_SEAS_NMQM_AR_AUTO_GR_NONE");
    expect(params).toMatchObject({
      fitAlgorithmDict: { fitAlgorithm: "ridge" },
      holidaysToModelSeparately: [],
      holidayPreNumDays: 3,
      changepointsDict: {
        regularizationStrength: 0.3,
        potentialChangepointDistance: "14D",
        yearlySeasonalityChangeFreq: "365D",
      },
      yearlySeasonality: 15,
      quarterlySeasonality: 3,
      autoregDict: "auto",
      growthTerm: null,
      maxWeeklySeasInteractionOrder: 0,
    });
  });

  test.for([
    ["DAILY_SEAS_XL", /has "XL" as its SEAS/],
    ["DAILY_SEASON_LT", /"SEASON" as a keyword. Did you mean "SEAS"/],
    ["DAILY_CP_LT_CP_NM", /has CP twice/],
    ["SILVERKITE_MONTLY", /Did you mean "SILVERKITE_MONTHLY"/],
  ])("%s is refused", async ([name, message]) => {
    await expect(settingsOf(name)).rejects.toThrow(message);
  });
});

test("SILVERKITE_EMPTY is an intercept", async () => {
  expect((await settingsOf("SILVERKITE_EMPTY")).featureNames).toEqual(["Intercept"]);
});

test("SILVERKITE_MONTHLY has 25 columns, and one for each changepoint", async () => {
  const { model } = await runForecast(series("MS", 96), { modelTemplate: "SILVERKITE_MONTHLY" });
  const { featureNames, changepoints } = model.step("estimator");
  expect(featureNames).toHaveLength(25 + changepoints.length);
});

describe("several templates", () => {
  const search = (config) =>
    runForecast(rows, { forecastHorizon: 7, evaluationPeriodParam: { cvMaxSplits: 1 }, ...config });

  test.for([
    ["SILVERKITE_DAILY_1", 3],
    ["SILVERKITE_DAILY_90", 4],
    ["SILVERKITE_WEEKLY", 4],
    ["SILVERKITE_HOURLY_1", 3],
    ["SILVERKITE_HOURLY_24", 4],
    ["SILVERKITE_HOURLY_168", 4],
    ["SILVERKITE_HOURLY_336", 4],
  ])("%s has %i candidates", async ([modelTemplate, count]) => {
    const { cv, template } = await search({ modelTemplate });
    expect(cv.candidates.map(({ error }) => error)).toEqual(new Array(count).fill(null));
    expect(template).toBe(modelTemplate);
  });

  test("components vary slowest and overrides fastest, and the result names the winner", async () => {
    const hyperparameterOverride = [{ estimator__floor: 0 }, { estimator__floor: 1 }];
    const result = await search({
      modelTemplate: ["SILVERKITE_EMPTY", "DAILY_FEASET_AUTO"],
      modelComponentsParam: [0, 1].map((extra) => ({
        seasonality: { yearlySeasonality: 0 },
        autoregression: { simulationNum: 10 + extra },
        hyperparameterOverride,
      })),
    });
    const order = result.cv.candidates.map(
      ({ params }) =>
        `${params.estimator__simulationNum - 10}${params.estimator__weeklySeasonality}${params.estimator__floor}`,
    );
    expect(order).toEqual(["000", "001", "030", "031", "100", "101", "130", "131"]);
    expect(result.template).toBe("DAILY_FEASET_AUTO");
  });

  test("templates that come to the same grid count once", async () => {
    const { cv } = await search({
      modelTemplate: ["DAILY_GR_NONE", "DAILY_GR_LINEAR"],
      modelComponentsParam: { growth: { growthTerm: "sqrt" } },
    });
    expect(cv.candidates).toHaveLength(1);
  });
});

describe("SILVERKITE_AUTO", () => {
  const modelComponentsParam = { ...NO_HOLIDAYS, custom: { featureSetsEnabled: false } };

  test.for([
    ["H", 1, /^SILVERKITE$/],
    ["H", 48, /^HOURLY_SEAS_LT_CP_NM_HOL_SP4/],
    ["H", 192, /^HOURLY_SEAS_LT_CP_LT_HOL_SP4/],
    ["H", 504, /^HOURLY_SEAS_LT_CP_LT_HOL_SP2/],
    ["H", 505, /^SILVERKITE$/],
    ["2H", 24, /^SILVERKITE$/],
    ["D", 7, /^SILVERKITE_DAILY_1_CONFIG_1$/],
    ["D", 8, /^SILVERKITE$/],
    ["D", 90, /^DAILY_SEAS_LTQM_CP_LT/],
    ["W-WED", 4, /^WEEKLY_SEAS_NM_CP_NONE/],
    ["M", 4, /^SILVERKITE_MONTHLY$/],
    ["QS", 4, /^SILVERKITE$/],
  ])(
    "is what a config with components gets: at %s, %i steps, %s",
    async ([alias, forecastHorizon, chosen]) => {
      const config = {
        forecastHorizon,
        modelComponentsParam,
        evaluationPeriodParam: NO_EVALUATION,
      };
      const { template, singleTemplate } = await runForecast(series(alias, 60), config);
      expect([template, singleTemplate]).toEqual([
        "SILVERKITE_AUTO",
        expect.stringMatching(chosen),
      ]);
    },
  );

  test.for([
    [4, 10, 1],
    [5, 5, 1],
    [5, 6, 3],
  ])("with %i folds of %i rows it tries %i candidates", async ([cvMaxSplits, cvHorizon, count]) => {
    const evaluationPeriodParam = { cvMaxSplits, cvHorizon };
    const { cv } = await runForecast(rows, {
      forecastHorizon: 7,
      modelComponentsParam,
      evaluationPeriodParam,
    });
    expect(cv.candidates).toHaveLength(count);
  });

  test("is not brought in by top-level overrides", async () => {
    const overrides = { estimator__holidayLookupCountries: [] };
    expect((await runForecast(rows, { forecastHorizon: 7, overrides })).template).toBe("AUTO");
  });
});

describe("LAG_BASED", () => {
  const run = (model_components_param, model_template = "LAG_BASED") =>
    runForecast(rows, {
      model_template,
      forecast_horizon: 7,
      coverage: 0.9,
      model_components_param,
    });

  test("takes its parameters from custom, where a list of lags is one value", async () => {
    const { forecast, cv } = await run({
      custom: { lag_unit: "week", lags: [1, 2], agg_func: "sum" },
    });
    expect(cv.candidates).toHaveLength(1);
    expect(forecast.values[0]).toBeCloseTo(rows[113].y + rows[106].y, 10);
    expect((await run({ custom: { lags: [[1], [1, 2]] } })).cv.candidates).toHaveLength(2);
  });

  test("warns of regressors, and refuses Silverkite's parameters and other templates", async () => {
    const { warnings } = await run({ regressors: { regressor_cols: ["x"] } });
    expect(warnings.map(({ code }) => code)).toEqual(["UNUSED_SETTING"]);
    await expect(run({ growth: { growth_term: "sqrt" } })).rejects.toThrow(
      /no parameter "estimator__growthTerm"/,
    );
  });
});
