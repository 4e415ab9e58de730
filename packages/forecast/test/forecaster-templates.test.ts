import { runForecast } from "@foresail/forecast";
import { describe, expect, test } from "vitest";
import { dailyRows } from "./series.js";

const rows = dailyRows(120);

describe("a list of different forecasters", () => {
  const modelTemplate = ["LAG_REGRESSION", "SEASONAL_NAIVE", "SILVERKITE_EMPTY"] as const;
  const config = { modelTemplate, forecastHorizon: 7, holidayCountries: [] };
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
