import { builtInEntries, runForecast, runPanelForecast } from "@foresail/forecast";
import { expect, test } from "vitest";
import { textRunner } from "../../../test/text-runner.js";
import { dailyRows } from "./series.js";

const base = { forecastHorizon: 7, holidayCountries: [] };
const quantiles = [0.1, 0.5, 0.9];
const asQuantiles = ({ lower, forecast, upper }) => ({ 0.1: lower, 0.5: forecast, 0.9: upper });

test.each([
  { modelTemplate: "SILVERKITE" },
  { modelTemplate: "LAG_BASED" },
  { modelTemplate: "ETS", targetTransform: "log" },
  { modelTemplate: ["NAIVE", "THETA"], combine: "mean" },
])("with no coverage, the quantiles are the bounds that one would give: %j", async (model) => {
  const config = { ...base, ...model };
  const { forecast } = await runForecast(dailyRows(120), { ...config, quantiles });
  const banded = await runForecast(dailyRows(120), { ...config, coverage: 0.8 });
  expect(forecast.lower).toBeUndefined();
  expect(forecast.toRows().map((row) => row.quantiles)).toEqual(
    banded.forecast.toRows().map(asQuantiles),
  );
});

test.each([
  [{ modelTemplate: "SEASONAL_NAIVE" }, false],
  [
    {
      modelTemplate: "MSTL",
      overrides: { estimator__seasons: [[7]] },
      fallback: "NAIVE",
      calibrate: true,
    },
    true,
  ],
  [{ modelTemplate: "LAG_REGRESSION", pooled: true }, false],
])(
  "every one of many series has them, from a worker or a fallback: %j",
  async (model, fallsBack) => {
    const table = Object.entries({ a: 90, b: 120, short: 4 }).flatMap(([shop, length]) =>
      dailyRows(length).map((row) => ({ shop, ...row })),
    );
    const config = {
      ...base,
      ...model,
      coverage: 0.8,
      quantiles,
      metadataParam: { groupBy: "shop" },
    };
    const { forecast } = await runPanelForecast(table, config, {
      runner: textRunner(builtInEntries),
    });
    const rows = forecast.toRows();
    expect(forecast.series.map(({ isFallback }) => isFallback)).toEqual([false, false, fallsBack]);
    expect(rows.map((row) => row.quantiles)).toEqual(rows.map(asQuantiles));
  },
);

test("a bad list is refused by its key", async () => {
  const run = runForecast(dailyRows(30), { quantiles: [0.1, 0.1] });
  await expect(run).rejects.toThrow(/config\.quantiles must hold each level once/);
});
