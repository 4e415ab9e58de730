import { NamedFunction } from "@foresail/core";
import { runForecast } from "@foresail/forecast";
import { defineMetric } from "@foresail/model-selection";
import { expect, test } from "vitest";
import { dailyRows } from "./series.js";

const rowCount = defineMetric("Rows", (actual) => actual.length, { name: "RowCount" });
const entries = [rowCount, new NamedFunction("same", (x) => x)];

const run = (metrics, options = {}) =>
  runForecast(
    dailyRows(60),
    { model_template: "SILVERKITE_EMPTY", forecast_horizon: 4, evaluation_metric_param: metrics },
    options,
  );

test.each([
  ["an object", { cvSelectionMetric: rowCount, cvReportMetrics: [rowCount, "MAE"] }],
  ["its id", { cvSelectionMetric: "Rows", cvReportMetrics: ["Rows", "MAE"] }],
  ["its long name", { cv_selection_metric: "RowCount", cv_report_metrics: ["Rows", "MAE"] }],
])("a config takes a metric of the user's as %s", async (_, metrics) => {
  const { cv } = await run(metrics, { entries });
  expect(cv.metric).toBe("Rows");
  expect(cv.best.meanTest).toEqual({ Rows: 4, MAE: expect.any(Number) });
});

test("a name that the entries lack is refused", async () => {
  await expect(run({ cvSelectionMetric: "Rows" })).rejects.toThrow('There is no metric "Rows"');
});
