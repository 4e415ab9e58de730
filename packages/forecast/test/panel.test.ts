import { isPanelForecaster, load, save } from "@foresail/core";
import { builtInEntries, runForecast, runPanelForecast } from "@foresail/forecast";
import { defineMetric } from "@foresail/model-selection";
import { describe, expect, test } from "vitest";
import { textRunner } from "../../../test/text-runner.js";
import { dailyRows } from "./series.js";

const parts = {
  rising: dailyRows(90).map((row, day) => ({ ...row, y: 50 + 3 * day + row.x })),
  weekly: dailyRows(120)
    .slice(40)
    .map((row, day) => ({ ...row, y: 20 + 5 * (day % 7) + row.x })),
};
const longTable = (all) =>
  Object.entries(all).flatMap(([shop, own]) => own.map((row) => ({ shop, ...row })));
const rows = longTable(parts);
const short = longTable({ ...parts, short: dailyRows(2) });
const base = { forecastHorizon: 7, coverage: 0.8, holidayCountries: [] };
const run = (config = {}, table = rows, options = {}) =>
  runPanelForecast(
    table,
    { ...base, ...config, metadataParam: { groupBy: "shop", ...config.metadataParam } },
    options,
  );
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe("a model for each series", () => {
  test.each([
    { modelTemplate: "SEASONAL_NAIVE" },
    { modelTemplate: "SILVERKITE", holidayCountries: ["US"] },
    { modelTemplate: ["DRIFT", "SEASONAL_NAIVE"], targetTransform: "log" },
    { modelTemplate: ["SILVERKITE", "DRIFT"], combine: "weighted" },
    {
      modelTemplate: "DRIFT",
      calibrate: true,
      evaluationPeriodParam: { periodsBetweenTrainTest: 2 },
    },
    {
      modelTemplate: "LAG_REGRESSION",
      regressors: ["x"],
      metadataParam: { trainEndDate: "2021-03-20" },
    },
  ])("gives what each gives alone: %j", async (config) => {
    const result = await run(config);
    for (const { name, template, backtest, test: later } of result.series) {
      const alone = await runForecast(parts[name], { ...base, ...config });
      expect(result.forecast.get(name).toRows()).toEqual(alone.forecast.toRows());
      expect(backtest).toEqual({ test: alone.backtest.test, baseline: alone.backtest.baseline });
      expect([template, later]).toEqual([alone.template, alone.test]);
    }
    const [first, second] = result.series.map(({ backtest }) => backtest.test.MAE);
    expect(result.backtest.test.MAE).toBeCloseTo((first + second) / 2, 12);
  });

  test("chooses for each, and cross-validates a lone candidate only if asked", async () => {
    const chosen = await run({ modelTemplate: ["DRIFT", "SEASONAL_NAIVE"] });
    expect(chosen.series.map(({ template }) => template)).toEqual(["DRIFT", "SEASONAL_NAIVE"]);
    expect((await run({ modelTemplate: "DRIFT" })).series[0].cv).toBeNull();
    const asked = await run({ modelTemplate: "DRIFT", evaluationPeriodParam: { cvMaxSplits: 2 } });
    expect(asked.series[0].cv.meanTest.MAE).toBeGreaterThan(0);
  });

  test("reports a series that fails, or lets it fall back", async () => {
    const reported = await run({ modelTemplate: "DRIFT" }, short);
    expect(reported.series.map(({ name }) => name)).toEqual(["rising", "weekly"]);
    expect(reported.forecast.failures).toMatchObject([
      { series: "short", code: "NOT_ENOUGH_DATA" },
    ]);
    expect(codesOf(reported)).toContain("SERIES_FAILED");

    const rescued = await run({ modelTemplate: "DRIFT", fallback: "NAIVE" }, short);
    expect(rescued.series[2]).toMatchObject({ name: "short", template: "NAIVE", backtest: null });
    expect([...rescued.forecast.get("short").values]).toEqual(Array(7).fill(dailyRows(2)[1].y));
  });

  test("gives the fallback the config's holidays and anomalies, and tells when it fails too", async () => {
    const below = parts.rising.map((row) => ({ ...row, y: -row.y }));
    const table = longTable({ ...parts, below });
    const failing = { modelTemplate: "DRIFT", targetTransform: "log" };
    const holidayCountries = ["US"];
    const prophet = await run({ ...failing, fallback: "PROPHET", holidayCountries }, table);
    const alone = await runForecast(below, { ...base, modelTemplate: "PROPHET", holidayCountries });
    expect(prophet.forecast.get("below").toRows()).toEqual(alone.forecast.toRows());

    const { ts, y } = below.at(-1);
    const anomalyDf = [{ start_time: ts, end_time: ts, delta: 5 }];
    const metadataParam = {
      anomalyInfo: { valueCol: "y", anomalyDf, adjustmentDeltaCol: "delta" },
    };
    const corrected = await run({ ...failing, fallback: "NAIVE", metadataParam }, table);
    expect(corrected.forecast.get("below").values[0]).toBe(y + 5);

    const { warnings } = await run({ ...failing, fallback: "CROSTON" }, table);
    expect(warnings.find(({ code }) => code === "FALLBACK_FAILED").message).toMatch(
      /"below".*cannot be negative/,
    );
  });

  test("keeps the models only if asked, and they then save and predict the same", async () => {
    const config = { modelTemplate: ["DRIFT", "SEASONAL_NAIVE"], fallback: "NAIVE" };
    expect((await run(config, short)).model).toBeNull();
    const { model, forecast } = await run(config, short, { keepModels: true });
    const loaded = load(save(model), builtInEntries);
    expect(isPanelForecaster(loaded) && loaded.predict().toRows()).toEqual(forecast.toRows());
  });

  test("gives the same through a runner that sends everything as data", async () => {
    const worst = defineMetric("Worst", (actual, { values }) =>
      Math.max(...actual.map((y, row) => Math.abs(y - values[row]))),
    );
    const runner = textRunner([...builtInEntries, worst]);
    const config = {
      modelTemplate: ["DRIFT", "NAIVE"],
      evaluationMetricParam: { cvSelectionMetric: worst },
    };
    const [here, there] = [await run(config), await run(config, rows, { runner })];
    expect(there.forecast.toRows()).toEqual(here.forecast.toRows());
    expect(there.backtest).toEqual(here.backtest);
    expect(there.backtest.test.Worst).toBeGreaterThan(0);
  });

  test("reports its progress, and stops when told to", async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = (progress) => seen.push(progress) === 2 && controller.abort("enough");
    await expect(
      run({ modelTemplate: "NAIVE" }, rows, { signal: controller.signal, onProgress }),
    ).rejects.toBe("enough");
    expect(seen.at(-1)).toEqual({ stage: "series", completed: 1, total: 2 });
  });
});

describe("a pooled regression", () => {
  test("forecasts even a series that is too short for a model of its own", async () => {
    const { series, forecast, model } = await run({ pooled: true }, short);
    expect(series.map(({ template }) => template)).toEqual(Array(3).fill("LAG_REGRESSION"));
    expect(load(save(model), builtInEntries).predict().toRows()).toEqual(forecast.toRows());
  });

  test("forecasts a constant series as that constant, and learns nothing from it", async () => {
    const dead = dailyRows(90).map((row) => ({ ...row, y: 0 }));
    const { forecast, model } = await run({ pooled: true }, longTable({ dead, ...parts }));
    expect([...forecast.get("dead").values]).toEqual(Array(7).fill(0));
    const without = await run({ pooled: true });
    expect(forecast.get("weekly").toRows()).toEqual(without.forecast.get("weekly").toRows());
    expect(model.summary()).toEqual(without.model.summary());
    const alone = await run({ pooled: true, floor: 1 }, longTable({ dead }));
    expect([...alone.forecast.get("dead").values]).toEqual(Array(7).fill(1));
  });

  test("scores only the series that reach the last rows", async () => {
    const { series, backtest } = await run({ pooled: true });
    expect(series.map((each) => each.backtest)).toEqual([null, backtest]);
  });

  test.each([
    [{ modelTemplate: "DRIFT" }, /Only a regression can be pooled.*LAG_REGRESSION/],
    [{ calibrate: true }, /cannot calibrate/],
    [{ overrides: { estimator__regressor__alpha: [1, 2] } }, /no cross-validation/],
  ])("refuses %j", async (config, message) => {
    await expect(run({ pooled: true, ...config })).rejects.toThrow(message);
  });
});

test("the options of one series and of many are kept apart", async () => {
  await expect(runForecast(rows, { metadataParam: { groupBy: "shop" } })).rejects.toThrow(
    /runPanelForecast/,
  );
  await expect(runForecast(rows, { fallback: "NAIVE" })).rejects.toThrow(/metadataParam.groupBy/);
  await expect(runPanelForecast(rows)).rejects.toThrow(/metadataParam.groupBy/);
});
