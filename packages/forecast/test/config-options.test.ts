import { loadForecaster, NamedFunction, save } from "@foresail/core";
import { builtInEntries, runForecast } from "@foresail/forecast";
import { describe, expect, test } from "vitest";
import { dailyRows } from "./series.js";

const rows = dailyRows(60);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const meanOf = (part) => mean(part.map(({ y }) => y));

/** The model forecasts the mean of its training rows, so every figure can be worked out here. */
const run = (config, data = rows, options = {}) =>
  runForecast(
    data,
    { model_template: "SILVERKITE_EMPTY", forecast_horizon: 4, ...config },
    options,
  );

describe("anomaly_info", () => {
  const anomaly_info = {
    value_col: "y",
    anomaly_df: [{ start_time: "2021-02-25", end_time: "2021-03-01", size: 500 }],
    adjustment_delta_col: "size",
    adjustment_method: "subtract",
  };
  const spiked = rows.map((row, day) => (day >= 55 ? { ...row, y: row.y + 500 } : row));
  const lagged = { model_template: "LAG_BASED", metadata_param: { anomaly_info } };

  test("corrects what is fitted and what is scored", async () => {
    const [clean, corrected] = [
      await run({}),
      await run({ metadata_param: { anomaly_info } }, spiked),
    ];
    expect(corrected.forecast.values[0]).toBeCloseTo(clean.forecast.values[0], 10);
    expect(corrected.backtest.test.MAE).toBeCloseTo(clean.backtest.test.MAE, 10);
  });

  test("stays in a saved model, which can be given the uncorrected table again", async () => {
    const { model, forecast } = await run(lagged, spiked);
    const again = loadForecaster(save(model), builtInEntries).predict({ history: spiked });
    expect(again.values).toEqual(forecast.values);
    expect(forecast.values[3]).toBeCloseTo(rows[56].y, 10);
  });

  test("blanking the last rows does not move the end of training", async () => {
    const blank = { ...anomaly_info, adjustment_delta_col: null };
    const { forecast } = await run({ metadata_param: { anomaly_info: blank } }, spiked);
    expect(forecast.toRows()[0].ts).toBe("2021-03-02");
  });
});

test("date_format reads the time column and train_end_date", async () => {
  const swapped = rows.map(({ ts, y }) => ({ day: ts.replace(/-(..)-(..)/, "-$2-$1"), y }));
  const metadata_param = { date_format: "%Y-%d-%m", train_end_date: "2021-03-02" };
  const { forecast } = await run({ metadata_param }, swapped);
  expect(forecast.toRows()[0]).toEqual({
    ts: "2021-02-04",
    forecast: expect.closeTo(meanOf(rows.slice(0, 34)), 10),
  });

  swapped[5].day = "soon";
  await expect(run({ metadata_param }, swapped)).rejects.toThrow(
    /Row 6 of column "day" has "soon"/,
  );
});

describe("the null model", () => {
  const against = (null_model_params, cv_selection_metric = "MeanSquaredError") =>
    run({ evaluation_metric_param: { null_model_params, cv_selection_metric } });

  test("scores one less the ratio of the losses", async () => {
    const { backtest } = await against({ strategy: "constant", constant: 10 });
    const nullLoss = mean(rows.slice(56).map(({ y }) => (y - 10) ** 2));
    expect(backtest.test.R2_null_model_score).toBeCloseTo(1 - backtest.test.MSE / nullLoss, 10);
  });

  test("learns its constant from each fit's own rows", async () => {
    const { backtest, nullForecast } = await against({});
    expect([backtest.nullForecast, nullForecast]).toEqual(
      [meanOf(rows.slice(0, 56)), meanOf(rows)].map((value) => expect.closeTo(value, 10)),
    );
    expect(backtest.train.R2_null_model_score).toBeCloseTo(0, 10);
  });

  test("can be a median or a quantile", async () => {
    const sorted = rows.map(({ y }) => y).sort((a, b) => a - b);
    expect((await against({ strategy: "median" })).nullForecast).toBeCloseTo(
      mean(sorted.slice(29, 31)),
    );
    expect((await against({ strategy: "quantile", quantile: 1 })).nullForecast).toBe(sorted[59]);
  });

  test("needs a metric that is a loss", async () => {
    await expect(against({}, "Correlation")).rejects.toThrow(/CORR is none/);
  });
});

describe("agg_periods", () => {
  const evaluation_period_param = { cv_max_splits: 1 };
  const error = meanOf(rows.slice(52, 56)) - meanOf(rows.slice(0, 52));

  test("scores sums in cross-validation, but single rows in the backtest", async () => {
    const { cv, backtest } = await run({
      evaluation_period_param,
      evaluation_metric_param: { agg_periods: 4 },
    });
    expect(cv.best.meanTest.MAE).toBeCloseTo(4 * Math.abs(error), 10);
    expect(backtest.test.MAE).toBe((await run({})).backtest.test.MAE);
  });

  test("takes a function of the user's by its name", async () => {
    const entries = [new NamedFunction("tenfold", (values) => 10 * mean(values))];
    const config = {
      evaluation_period_param,
      evaluation_metric_param: { agg_periods: 4, agg_func: "tenfold" },
    };
    expect((await run(config, rows, { entries })).cv.best.meanTest.MAE).toBeCloseTo(
      10 * Math.abs(error),
      10,
    );
    await expect(run(config)).rejects.toThrow(/aggFunc must be .* but got "tenfold"/);
  });

  test("agg_func alone is refused", async () => {
    await expect(run({ evaluation_metric_param: { agg_func: "sum" } })).rejects.toThrow(
      /Set aggPeriods/,
    );
  });
});

test("forecast_one_by_one gives the first step the shortest lags", async () => {
  const lagged = { model_template: "DAILY_SEAS_NONE_AR_AUTO" };
  const oneStep = await run({ ...lagged, forecast_horizon: 1 });
  const { forecast } = await run({ ...lagged, forecast_one_by_one: true });
  expect(forecast.values[0]).toBe(oneStep.forecast.values[0]);
});

test.for([
  ["estimator__silverkite", /swap the step/],
  ["estimator__silverkite_diagnostics", /components/],
])("%s is refused, with what to do instead", async ([address, remedy]) => {
  const model_components_param = { hyperparameter_override: { [address]: null } };
  await expect(run({ model_components_param })).rejects.toThrow(remedy);
});

test("null means the default wherever Python would leave None", async () => {
  const model_components_param = {
    seasonality: { auto_seasonality: null },
    events: { auto_holiday: null },
    changepoints: { auto_growth: null, changepoints_dict: { dates: null, keep_detected: null } },
    autoregression: { fast_simulation: null },
    uncertainty: {
      uncertainty_dict: { params: { sample_size_thresh: null, small_sample_size_quantile: null } },
    },
    custom: { fit_algorithm_dict: null, remove_intercept: null },
  };
  const null_model_params = { strategy: "quantile", quantile: 0.8, constant: null };
  const { pipeline } = await run({
    coverage: 0.9,
    model_components_param,
    evaluation_metric_param: { null_model_params },
  });
  expect(pipeline.step("estimator").params).toMatchObject({
    autoGrowth: false,
    changepointsDict: { method: "auto", keepDetected: false },
    fitAlgorithmDict: { fitAlgorithm: "ridge" },
  });
  expect((await run({ model_components_param: [null] })).cv.candidates).toHaveLength(1);
  const lagged = await run({
    model_template: "LAG_BASED",
    model_components_param: { custom: { lags: null } },
  });
  expect(lagged.forecast.values[0]).toBe(rows[53].y);
});

describe("regressors", () => {
  const lagged_regressors = { lagged_regressor_dict: { x: { lag_dict: { orders: [7] } } } };
  const withFuture = dailyRows(64).map((row, day) => (day < 60 ? row : { ...row, y: null }));

  test("one that is only lagged may end early without moving the end of training", async () => {
    const late = rows.map((row, day) => (day < 57 ? row : { ...row, x: null }));
    const { forecast } = await run({ model_components_param: { lagged_regressors } }, late);
    expect(forecast.toRows()[0].ts).toBe("2021-03-02");
  });

  test("a term can read a lagged one as it is", async () => {
    const custom = { extra_pred_cols: ["x:ct1"] };
    const { pipeline } = await run(
      { model_components_param: { lagged_regressors, custom } },
      withFuture,
    );
    expect(pipeline.step("estimator").featureNames).toEqual(["Intercept", "x:ct1", "x_lag7"]);
  });

  test("a constant one that gives the weights can be dropped", async () => {
    const custom = { fit_algorithm_dict: { fit_algorithm: "ridge" }, regression_weight_col: "x" };
    const config = {
      regressors: ["x"],
      model_components_param: { custom },
      overrides: { degenerate__drop_degenerate: true },
    };
    const { forecast } = await run(
      config,
      withFuture.map((row) => ({ ...row, x: 2 })),
    );
    expect(forecast.values[0]).toBeCloseTo(meanOf(rows), 10);
  });
});

test.for([
  ["target", "metadataParam.valueCol"],
  ["valueCol", "metadataParam.valueCol"],
  ["horizon", "forecastHorizon"],
])("the misplaced key %s is pointed to %s", async ([key, place]) => {
  await expect(run({ [key]: "y" })).rejects.toThrow(`no "${key}". Did you mean "${place}"?`);
});
