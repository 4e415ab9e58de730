import { Frame, PerSeries, Pipeline } from "@foresail/core";
import { backtest, backtestPanel } from "@foresail/model-selection";
import { expect, test } from "vitest";
import { Average, Clip, counting, Drift, daily } from "./forecasters.js";

const data = daily(counting(20));

test("fits a copy without the last rows, and scores it on both parts", () => {
  const forecaster = new Average();
  const result = backtest(forecaster, data, { horizon: 3, metrics: ["MAE"] });
  expect(result.fold).toEqual({ trainStart: 0, trainEnd: 17, testStart: 17, testEnd: 20 });
  expect([...result.actual]).toEqual([18, 19, 20]);
  expect(result.forecast.toRows()[0]).toEqual({ ts: "2024-01-18", forecast: 17 });
  expect([result.train, result.test]).toEqual([{ MAE: 8 }, { MAE: 2 }]);
  expect([result.model.isFitted, forecaster.isFitted]).toEqual([true, false]);
});

test("a stated coverage wins over the forecaster's, for one series or many", () => {
  const options = { horizon: 4, coverage: 0.8 };
  expect(backtest(new Average(), data, options).forecast.coverage).toBe(0.8);
  const bounded = new Average({ coverage: 0.9 });
  expect(backtest(bounded, data, { horizon: 4, coverage: null }).test).not.toHaveProperty("MIS");
  const rows = Frame.from(data)
    .toRows()
    .map((row) => ({ ...row, shop: "a" }));
  const many = backtestPanel(new PerSeries({ forecaster: bounded }), rows, {
    ...options,
    groupBy: "shop",
  });
  expect(many.series[0].forecast.coverage).toBe(0.8);
});

test("a misspelt option is refused with the nearest one", () => {
  expect(() => backtest(new Average(), data, { horizon: 3, metric: "MAE" })).toThrow(
    'backtest has no option "metric". Did you mean "metrics"?',
  );
});

test("an unset horizon becomes the backtest's, and a set one stays", () => {
  expect(backtest(new Average(), data, { horizon: 3 }).model.horizon).toBe(3);
  expect(backtest(new Average({ horizon: 7 }), data, { horizon: 3 }).model.horizon).toBe(7);
});

test("forecasts across the gap without seeing or scoring it", () => {
  const result = backtest(new Average(), data, { horizon: 2, periodsBetweenTrainTest: 3 });
  expect([...result.forecast.values]).toEqual([15, 15]);
  expect(result.test.MAE).toBe(4.5);
});

test("training rows that end in missing values keep their length", () => {
  const result = backtest(new Drift(), daily([1, 2, 3, null, null, 6, 7]), { horizon: 2 });
  expect([...result.forecast.values]).toEqual([6, 7]);
  expect(result.model.predictInSample().length).toBe(5);
  expect(result.train.MAE).toBeNull();
});

test("rows after the last known value, or after the origin, take no part", () => {
  const padded = daily([...counting(20), null, null]);
  expect(backtest(new Drift(), padded, { horizon: 2 }).fold.testEnd).toBe(20);
  expect([...backtest(new Drift(), data, { horizon: 1, origin: "2024-01-10" }).actual]).toEqual([
    10,
  ]);
});

test("scores against the values as given, not as a pipeline cleaned them", () => {
  const pipeline = new Pipeline([
    ["clip", new Clip({ atMost: 1 })],
    ["estimator", new Average()],
  ]);
  const result = backtest(pipeline, data, { horizon: 3 });
  expect([result.train.MAE, result.test.MAE]).toEqual([8, 18]);
});

test("the test rows supply the regressors", () => {
  const table = daily(counting(5), { x: [0, 0, 0, 10, 20] });
  const result = backtest(new Average({ plusColumns: ["x"] }), table, { horizon: 2, target: "y" });
  expect([...result.forecast.values]).toEqual([13, 23]);
});

test("bounds and their metrics follow the forecaster's coverage", () => {
  expect(backtest(new Average(), data, { horizon: 4 }).test).not.toHaveProperty("Coverage");
  expect(backtest(new Average({ coverage: 0.9 }), data, { horizon: 4 }).test.Coverage).toBe(0.5);
});

test("returns the fit's warnings, and says when there is nothing to score", () => {
  const options = { horizon: 2, origin: "2024-01-05" };
  const result = backtest(new Average(), daily([1, 2, 3, null, null, 6]), options);
  expect(result.warnings.map(({ code }) => code)).toEqual(["EMPTY_FOLD", "SHORT"]);
  expect(result.test.MAE).toBeNull();
});

test("refuses a horizon that is not a count, or leaves no training rows", () => {
  expect(() => backtest(new Drift(), data, { horizon: 1.5 })).toThrow("backtest.horizon must be");
  expect(() => backtest(new Drift(), data, { horizon: 20 })).toThrow("holds back 20 rows of 20");
});
