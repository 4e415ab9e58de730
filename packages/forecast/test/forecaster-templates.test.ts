import { loadForecaster, save } from "@foresail/core";
import { builtInEntries, runForecast } from "@foresail/forecast";
import { describe, expect, test } from "vitest";
import { dailyRows, NO_EVALUATION } from "./series.js";

const rows = dailyRows(120);

describe("a list of different forecasters", () => {
  const modelTemplate = ["LAG_REGRESSION", "SEASONAL_NAIVE", "SILVERKITE_EMPTY"] as const;
  const evaluationPeriodParam = { cvUseMostRecentSplits: true };
  const config = { modelTemplate, forecastHorizon: 7, holidayCountries: [], evaluationPeriodParam };
  const meanScores = ({ cv }) => cv.candidates.map(({ meanTest }) => meanTest.MAPE);

  test("scores each as it scores alone, and names the winner", async () => {
    const together = await runForecast(rows, config);
    const alone = [];
    for (const name of modelTemplate) {
      alone.push(...meanScores(await runForecast(rows, { ...config, modelTemplate: name })));
    }
    expect(meanScores(together)).toEqual(alone);
    expect(together.template).toBe(modelTemplate[alone.indexOf(Math.min(...alone))]);
  });

  test("gives a parameter to those that have it", async () => {
    const { cv } = await runForecast(rows, { ...config, overrides: { estimator__season: [1, 7] } });
    const seasons = cv.candidates.map(({ params }) => params.estimator__season);
    expect(seasons).toEqual([undefined, 1, 7, undefined]);
  });

  test("refuses a parameter that none has", async () => {
    const run = runForecast(rows, { ...config, overrides: { estimator__saeson: 7 } });
    await expect(run).rejects.toMatchObject({ code: "UNKNOWN_PARAMETER" });
  });
});

test("LAG_REGRESSION takes the config's regressors", async () => {
  const driven = rows.map((row, day) => ({ ...row, y: day < 113 ? 5 + 3 * row.x : null }));
  const config = {
    modelTemplate: "LAG_REGRESSION",
    forecastHorizon: 7,
    regressors: ["x"],
  } as const;
  const { forecast, warnings } = await runForecast(driven, config);
  for (const [step, value] of forecast.values.entries()) {
    expect(value).toBeCloseTo(5 + 3 * rows[113 + step].x, 1);
  }
  expect(warnings.map(({ code }) => code)).not.toContain("UNUSED_SETTING");
});

const NAMES = (
  "ARIMA CROSTON DRIFT ENSEMBLE ETS LAG_BASED LAG_REGRESSION MEAN MODEL_ZOO MOVING_AVERAGE MSTL NAIVE PROPHET " +
  "SBA SEASONAL_MOVING_AVERAGE SEASONAL_NAIVE STL THETA TSB"
).split(" ");

describe.each(NAMES)("%s", (modelTemplate) => {
  test("forecasts with bounds under a cap, and the same once saved", async () => {
    const config = {
      modelTemplate,
      forecastHorizon: 7,
      coverage: 0.8,
      cap: 33,
      holidayCountries: [],
    };
    const { forecast, model, template } = await runForecast(rows, config);
    expect(template).toBe(modelTemplate);
    for (const { lower, upper } of forecast.toRows())
      expect(lower <= upper && upper <= 33).toBe(true);
    expect(loadForecaster(save(model), builtInEntries).predict().toRows()).toEqual(
      forecast.toRows(),
    );
  });

  test("takes yearly rows, which have no season", async () => {
    const yearly = rows.slice(0, 20).map(({ y }, index) => ({ year: 2000 + index, y }));
    const overrides = modelTemplate === "LAG_BASED" ? { estimator__lagUnit: "year" } : {};
    const { forecast } = await runForecast(yearly, {
      modelTemplate,
      overrides,
      holidayCountries: [],
    });
    expect(forecast.toRows().map(({ ts }) => ts)).toEqual(["2020-01-01", "2021-01-01"]);
  });
});

test("combine makes an ensemble of every candidate, and needs no cross-validation", async () => {
  const config = {
    modelTemplate: "MOVING_AVERAGE",
    forecastHorizon: 1,
    evaluationPeriodParam: NO_EVALUATION,
  };
  const overrides = { estimator__window: [1, 2, 3] };
  const { forecast } = await runForecast(rows, { ...config, overrides, combine: "median" });
  const [a, b, c] = rows.slice(-3).map(({ y }) => y);
  expect(forecast.values[0]).toBeCloseTo(
    [c, (b + c) / 2, (a + b + c) / 3].sort((x, y) => x - y)[1],
    10,
  );
});

test("a target transform is addressed by its name, and leaves the null model in the data's units", async () => {
  const { forecast, nullForecast } = await runForecast(rows, {
    modelTemplate: "MEAN",
    targetTransform: "boxcox",
    overrides: { boxcox__lambda: 0 },
    evaluationMetricParam: { nullModelParams: { strategy: "mean" } },
  });
  const meanOf = (change) => rows.reduce((sum, { y }) => sum + change(y), 0) / rows.length;
  expect(forecast.values[0]).toBeCloseTo(Math.exp(meanOf(Math.log)), 9);
  expect(nullForecast).toBeCloseTo(meanOf(Number), 9);
});

test("STL takes the shortest season alone, and goes without it on too few rows", async () => {
  const config = { modelTemplate: "STL", forecastHorizon: 1 };
  const long = await runForecast(dailyRows(800), config);
  expect(long.pipeline.step("estimator").seasons).toEqual([7]);
  const short = await runForecast(rows.slice(0, 12), config);
  expect(short.pipeline.step("estimator").seasons).toEqual([]);
  expect(short.warnings.map(({ code }) => code)).toContain("SIMPLER_MODEL");
});

test("ENSEMBLE is not silently joined with a template that it was to be compared with", async () => {
  const config = { modelTemplate: ["ENSEMBLE", "NAIVE"], forecastHorizon: 1 };
  await expect(runForecast(rows, config)).rejects.toMatchObject({ option: "combine" });
  const { pipeline } = await runForecast(rows, { ...config, combine: "mean" });
  expect(Object.keys(pipeline.step("estimator").weights)).toEqual([
    "ETS",
    "MSTL",
    "THETA",
    "NAIVE",
  ]);
});

test("an ensemble whose members all rest on the cap rests exactly on it", async () => {
  const modelTemplate = ["NAIVE", "DRIFT", "MEAN"];
  const config = { modelTemplate, combine: "mean", forecastHorizon: 1, coverage: 0.8, cap: 7 };
  const { forecast, warnings } = await runForecast(rows, config);
  expect(forecast.toRows()).toMatchObject([{ forecast: 7, lower: 7, upper: 7 }]);
  expect(warnings.map(({ code }) => code)).not.toContain("COLLAPSED_INTERVAL");
});

test("an option that only some templates use is warned of by the others' names", async () => {
  const modelTemplate = ["NAIVE", "SILVERKITE_EMPTY"];
  const { warnings } = await runForecast(rows, { modelTemplate, holidayCountries: ["US"] });
  const unused = warnings.filter(({ code }) => code === "UNUSED_SETTING");
  expect(unused.map(({ message }) => message)).toEqual([expect.stringMatching(/on NAIVE, which/)]);
});

test("the folds are the latest, but for Greykite's own templates", async () => {
  const firstFold = async (modelTemplate) =>
    (await runForecast(rows, { modelTemplate, forecastHorizon: 7 })).cv.folds[0].trainEnd;
  expect(await firstFold(["NAIVE", "LAG_BASED"])).toBe(120 - 4 * 7);
  expect(await firstFold("LAG_BASED")).toBeLessThan(30);
});
