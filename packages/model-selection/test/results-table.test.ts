import { GridSearch, RollingSplit, resultsTable } from "@foresail/model-selection";
import { expect, test } from "vitest";
import { Average, counting, daily } from "./forecasters.js";

const result = await new GridSearch({
  pipeline: new Average(),
  grids: { windowSize: [1, 2, 99], shift: 0.123 },
  cv: new RollingSplit({ horizon: 2, maxSplits: 2 }),
  metric: "MAE",
  reportMetrics: ["MSE"],
}).fit(daily(counting(30)));

test("columns have Greykite's names and order", () => {
  expect(Object.keys(resultsTable(result, { reportMetrics: null })[0])).toEqual([
    ...["rank_test_MAE", "mean_test_MAE", "split_test_MAE", "mean_train_MAE"],
    ...["params", "param_shift", "param_window_size", "split_train_MAE"],
    ...["mean_fit_time", "std_fit_time", "mean_score_time", "std_score_time"],
    ...["split0_test_MAE", "split1_test_MAE", "std_test_MAE"],
    ...["split0_train_MAE", "split1_train_MAE", "std_train_MAE", "error"],
  ]);
});

test("columnOrder picks columns, and decimals rounds scores but not parameters", () => {
  const columnOrder = ["split_test_MAE", "^param_shift", "error"];
  expect(resultsTable(result, { decimals: 1, columnOrder })).toEqual([
    { split_test_MAE: [1.4, 1.4], param_shift: 0.123, error: null },
    { split_test_MAE: [1.9, 1.9], param_shift: 0.123, error: null },
    { split_test_MAE: [null, null], param_shift: 0.123, error: "The window needs 99 values." },
  ]);
});

test("params lists only what changes, unless told otherwise", () => {
  expect(resultsTable(result)[0].params).toEqual({ windowSize: 1 });
  const [row] = resultsTable(result, { onlyChangingParams: false });
  expect(row.params).toEqual({ shift: 0.123, windowSize: 1 });
});

test("every reported metric is shown by default, and the lists of splits can be left out", () => {
  const [row] = resultsTable(result, { combineSplits: false });
  expect(row.rank_test_MSE).toBe(1);
  expect(row).not.toHaveProperty("split_test_MSE");
});

test("refuses a metric that was not scored, and a pattern that is none", () => {
  expect(() => resultsTable(result, { reportMetrics: ["R2"] })).toThrow('did not report "R2"');
  expect(() => resultsTable(result, { columnOrder: ["("] })).toThrow("a regular expression");
});
