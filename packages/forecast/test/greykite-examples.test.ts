// The examples of Greykite's guide to model components, as configs in its own spelling. Those on
// custom events and automatic holidays are among the tests of @foresail/estimators.
import { NamedFunction } from "@foresail/core";
import { runForecast } from "@foresail/forecast";
import { describe, expect, test } from "vitest";
import { dailyRows, NO_EVALUATION } from "./series.js";

const rows = dailyRows(140).map((row, day) => (day < 133 ? row : { ...row, y: null }));
const NO_HOLIDAYS = { events: { holiday_lookup_countries: [] } };

const search = (components, data = rows, options = {}) =>
  runForecast(
    data,
    {
      model_template: "SILVERKITE",
      forecast_horizon: 7,
      model_components_param: { ...NO_HOLIDAYS, ...components },
      evaluation_period_param: { cv_max_splits: 1 },
    },
    options,
  );

async function fit(components, data = rows) {
  const { model, forecast } = await runForecast(data, {
    model_template: "SILVERKITE",
    forecast_horizon: 7,
    coverage: 0.9,
    model_components_param: { ...NO_HOLIDAYS, ...components },
    evaluation_period_param: NO_EVALUATION,
  });
  return { model, forecast, estimator: model.step("estimator") };
}

const columnsOf = async (components, data) => (await fit(components, data)).estimator.featureNames;
const valuesOf = ({ cv }, address) => cv.candidates.map(({ params }) => params[address]);
const distinctScores = ({ cv }) => new Set(cv.candidates.map(({ meanTest }) => meanTest.MAPE)).size;

describe("custom parameters", () => {
  const alphas = Array.from({ length: 30 }, (_, i) => 10 ** (-5 + (10 * i) / 29));
  const ridge = { fit_algorithm: "ridge", fit_algorithm_params: { alphas } };

  test.for([
    [{ fit_algorithm: "linear" }, { method: "LeastSquares" }],
    [ridge, { method: "Ridge", alpha: expect.toBeOneOf(alphas) }],
    [
      { fit_algorithm: "quantile_regression", fit_algorithm_params: { quantile: 0.5, alpha: 1 } },
      { method: "QuantileRegression", alpha: 1 },
    ],
  ])("fit algorithm %#", async ([fit_algorithm_dict, expected]) => {
    const { estimator } = await fit({ custom: { fit_algorithm_dict } });
    expect(estimator.summary({ inference: false })).toMatchObject(expected);
  });

  test("a list of fit algorithms is searched, but their alphas are not", async () => {
    const result = await search({
      custom: { fit_algorithm_dict: [{ fit_algorithm: "linear" }, ridge] },
    });
    expect([result.cv.candidates.length, distinctScores(result)]).toEqual([2, 2]);
  });

  const setsOf = async (custom, data = rows) =>
    (await fit({ custom }, data)).estimator.featureSets(data);

  test("feature sets are automatic, off, or all on", async () => {
    expect(await setsOf({ feature_sets_enabled: "auto" })).toEqual([
      "dayOfWeek",
      "trend:isWeekend",
      "trend:dayOfWeek",
    ]);
    expect(await setsOf({ feature_sets_enabled: true })).toHaveLength(10);
    for (const feature_sets_enabled of [false, null]) {
      expect((await columnsOf({ custom: { feature_sets_enabled } })).join()).not.toMatch(
        /:|str_dow/,
      );
    }
  });

  test("feature sets are chosen one by one, with omitted ones automatic", async () => {
    const feature_sets_enabled = {
      COLS_HOUR_OF_WEEK: false,
      COLS_WEEKEND_SEAS: false,
      COLS_DAY_OF_WEEK_SEAS: false,
      COLS_TREND_DAILY_SEAS: false,
      COLS_EVENT_SEAS: false,
      COLS_EVENT_WEEKEND_SEAS: null,
      COLS_DAY_OF_WEEK: true,
      COLS_TREND_WEEKEND: true,
      COLS_TREND_DAY_OF_WEEK: "auto",
    };
    const custom = { feature_sets_enabled, max_weekly_seas_interaction_order: 2 };
    expect(await setsOf(custom, dailyRows(365))).toEqual([
      "dayOfWeek",
      "trend:isWeekend",
      "trend:dayOfWeek",
      "trend:weeklySeas",
    ]);
  });

  test("interactions on hourly data stop at the stated order", async () => {
    const hourly = dailyRows(400).map(({ y }, hour) => ({
      ts: new Date(Date.UTC(2021, 0, 1, hour)),
      y,
    }));
    const on = [
      "WEEKEND_SEAS",
      "DAY_OF_WEEK_SEAS",
      "TREND_DAILY_SEAS",
      "EVENT_WEEKEND_SEAS",
      "TREND_WEEKEND",
      "TREND_DAY_OF_WEEK",
      "TREND_WEEKLY_SEAS",
    ];
    const off = ["HOUR_OF_WEEK", "EVENT_SEAS", "DAY_OF_WEEK"];
    const custom = {
      feature_sets_enabled: Object.fromEntries(
        [...on, ...off].map((name) => [`COLS_${name}`, on.includes(name)]),
      ),
      max_daily_seas_interaction_order: 2,
      max_weekly_seas_interaction_order: 2,
    };
    const interactions = (await columnsOf({ custom }, hourly))
      .filter((name) => name.includes(":"))
      .join();
    expect(new Set(interactions.match(/sin\d+_to[dw]/g))).toEqual(
      new Set(["sin1_tod", "sin2_tod", "sin1_tow", "sin2_tow"]),
    );
  });

  test("terms are added, dropped or given in full", async () => {
    const term = "is_weekend:C(Q('events_Christmas Day'), levels=['', 'event'])";
    const events = { holiday_lookup_countries: ["US"] };
    expect((await columnsOf({ events, custom: { extra_pred_cols: [term] } })).join()).toMatch(
      /is_weekend\[T.True\]:C\(Q\('events_Christmas/,
    );
    expect(await columnsOf({ custom: { drop_pred_cols: ["y_lag7"] } })).not.toContain("y_lag7");
    expect(await columnsOf({ custom: { explicit_pred_cols: ["ct1"] } })).toEqual([
      "Intercept",
      "ct1",
    ]);
  });

  test("limits hold the forecast and its bounds", async () => {
    const falling = dailyRows(60).map((row, day) => ({ ...row, y: 60 - day + row.x }));
    const lowest = async (custom) => Math.min(...(await fit({ custom }, falling)).forecast.lower);
    expect(await lowest({})).toBeLessThan(0);
    expect(await lowest({ min_admissible_value: 0 })).toBe(0);
    expect(await lowest({ min_admissible_value: 1e3, max_admissible_value: 1e6 })).toBe(1e3);
  });

  test("normalisation changes the unit of a coefficient", async () => {
    const slope = async (normalize_method) => {
      const custom = {
        normalize_method,
        explicit_pred_cols: ["doy"],
        fit_algorithm_dict: { fit_algorithm: "linear" },
      };
      const counting = dailyRows(9).map((row, day) => ({ ...row, y: day }));
      return (await fit({ custom }, counting)).estimator.summary().terms[1].estimate;
    };
    // Nine consecutive days have a range of 8 and a sample variance of 7.5.
    expect(await slope("zero_to_one")).toBeCloseTo(8, 8);
    expect(await slope("statistical")).toBeCloseTo(Math.sqrt(7.5), 8);
  });
});

describe("pre-processing", () => {
  const regressors = { regressor_cols: ["x", "flat"] };
  const messy = rows.map((row, day) => ({
    ...row,
    y: day === 50 ? 1e6 : row.y,
    x: day === 60 ? 1e6 : row.x,
    flat: 1,
  }));
  const forBoth = (settings) =>
    Object.fromEntries(
      ["response", "regressors_numeric"].flatMap((branch) =>
        Object.entries(settings).map(([address, value]) => [`input__${branch}__${address}`, value]),
      ),
    );

  test("spelling out the defaults changes nothing", async () => {
    const hyperparameter_override = {
      ...forBoth({
        outlier__use_fit_baseline: false,
        outlier__z_cutoff: null,
        null__impute_algorithm: "interpolate",
        null__impute_all: true,
        null__impute_params: null,
        null__max_frac: 0.1,
      }),
      input__regressors_numeric__normalize__normalize_algorithm: null,
      input__regressors_numeric__normalize__normalize_params: null,
      degenerate__drop_degenerate: false,
    };
    const spelled = await fit({ regressors, hyperparameter_override }, messy);
    expect(spelled.forecast.values).toEqual((await fit({ regressors }, messy)).forecast.values);
  });

  test("outliers are replaced from earlier weeks, regressors scaled and constants dropped", async () => {
    const hyperparameter_override = {
      ...forBoth({
        outlier__z_cutoff: 10,
        null__impute_algorithm: "ts_interpolate",
        null__impute_params: { orders: [7, 14], agg_func: "mean", iter_num: 5 },
        null__impute_all: true,
      }),
      input__regressors_numeric__normalize__normalize_algorithm: "RobustScaler",
      input__regressors_numeric__normalize__normalize_params: { quantile_range: [10, 90] },
      degenerate__drop_degenerate: true,
    };
    const { model } = await fit({ regressors, hyperparameter_override }, messy);
    const prepared = model.transform(messy.slice(0, 133));
    const x = prepared.numbers("x");
    expect(prepared.names).toEqual(["y", "x"]);
    expect(prepared.numbers("y")[50]).toBeCloseTo((rows[43].y + rows[36].y) / 2, 10);
    expect(x[60]).toBeCloseTo((x[53] + x[46]) / 2, 10);
    expect(Math.max(...x)).toBeLessThan(0.7);
  });

  test("lists of pre-processing values are searched", async () => {
    const hyperparameter_override = {
      input__response__outlier__z_cutoff: [4, null],
      input__response__null__impute_algorithm: ["ts_interpolate", "interpolate", null],
    };
    const result = await search({ hyperparameter_override }, messy);
    expect(valuesOf(result, "input__response__outlier__zCutoff")).toEqual([
      4,
      null,
      4,
      null,
      4,
      null,
    ]);
    // Without a cutoff there is nothing to impute, so those three candidates score the same.
    expect(distinctScores(result)).toBe(4);
    expect(result.cv.best.params.input__response__outlier__zCutoff).toBe(4);
  });
});

describe("selective grid search", () => {
  test("each dictionary explores one choice", async () => {
    const imputed = { input__response__null__impute_algorithm: "ts_interpolate" };
    const five = ["UnitedStates", "UnitedKingdom", "India", "France", "China"];
    const changepoint = {
      method: "custom",
      dates: ["2021-03-01-00"],
      continuous_time_col: "ct1",
      growth_func: "same",
    };
    const hyperparameter_override = [
      imputed,
      { ...imputed, estimator__holiday_lookup_countries: [five, ["UnitedStates", "India"]] },
      {
        ...imputed,
        estimator__fit_algorithm_dict: [
          { fit_algorithm: "ridge" },
          { fit_algorithm: "elastic_net" },
        ],
      },
      { ...imputed, estimator__changepoints_dict: [changepoint] },
    ];
    const entries = [new NamedFunction("same", (x) => x)];
    const result = await search({ hyperparameter_override }, rows, { entries });
    expect(result.cv.candidates.map(({ error }) => error)).toEqual(new Array(6).fill(null));
    // Ridge is the default, so the fourth candidate is the first again.
    expect(distinctScores(result)).toBe(5);
  });

  test("four dictionaries make seven candidates, where the full grid has twelve", async () => {
    const growth = ["linear", "sqrt", "quadratic"];
    const selective = await search({
      seasonality: { yearly_seasonality: 5 },
      hyperparameter_override: [
        {},
        { estimator__yearly_seasonality: [10] },
        { estimator__growth_term: growth },
        { estimator__weekly_seasonality: [1, 2] },
      ],
    });
    expect(valuesOf(selective, "estimator__yearlySeasonality")).toEqual([5, 10, 5, 5, 5, 5, 5]);
    expect(valuesOf(selective, "estimator__growthTerm").slice(2, 5)).toEqual(growth);
    expect(valuesOf(selective, "estimator__weeklySeasonality").slice(5)).toEqual([1, 2]);

    const full = await search({
      seasonality: { yearly_seasonality: [5, 10], weekly_seasonality: [1, 2] },
      growth: { growth_term: growth },
    });
    expect(full.cv.candidates).toHaveLength(12);
  });

  test("the time origin can be overridden", async () => {
    const { estimator } = await fit({
      hyperparameter_override: { estimator__origin_for_time_vars: 2000 },
    });
    expect(estimator.params.originForTimeVars).toBe(2000);
    expect((await fit({})).estimator.params.originForTimeVars).toBe(2021);
  });
});

describe("holidays", () => {
  const keysOf = async (events) =>
    (await columnsOf({ events })).flatMap((name) => /^C\(Q\('events_([^']*)/.exec(name)?.[1] ?? []);

  test("two-letter codes, no windows, and one holiday with its own", async () => {
    expect(
      await keysOf({
        holidays_to_model_separately: ["New Year's Day", "Thanksgiving"],
        holiday_lookup_countries: ["US", "CA"],
        holiday_pre_num_days: 0,
        holiday_post_num_days: 0,
        holiday_pre_post_num_dict: { "New Year's Day": [3, 1] },
      }),
    ).toEqual([
      ...["", "_minus_1", "_minus_2", "_minus_3", "_plus_1"].map((day) => `New Years Day${day}`),
      "Other",
      "Thanksgiving",
    ]);
  });

  test("a search over which holidays are separate has three candidates", async () => {
    const choices = ["auto", ["New Year's Day", "Thanksgiving"], null];
    const events = { holidays_to_model_separately: choices, holiday_lookup_countries: ["auto"] };
    const result = await search({ events });
    expect(valuesOf(result, "estimator__holidaysToModelSeparately")).toEqual(choices);
    expect(distinctScores(result)).toBe(3);
  });
});

describe("autoregression", () => {
  const lagsOf = async (autoreg_dict) =>
    (await columnsOf({ autoregression: { autoreg_dict } })).filter((name) => name.startsWith("y_"));

  test("is automatic, or off", async () => {
    expect((await lagsOf("auto")).slice(0, 3)).toEqual(["y_lag7", "y_lag8", "y_lag9"]);
    expect(await lagsOf(null)).toEqual([]);
  });

  test("takes lags, groups and intervals", async () => {
    const agg_lag_dict = {
      orders_list: [
        [7, 14, 21],
        [28, 35, 42],
      ],
      interval_list: [
        [1, 7],
        [8, 14],
      ],
    };
    expect(await lagsOf({ lag_dict: { orders: [1, 2, 7] }, agg_lag_dict })).toEqual([
      "y_lag1",
      "y_lag2",
      "y_lag7",
      "y_avglag_7_14_21",
      "y_avglag_28_35_42",
      "y_avglag_1_to_7",
      "y_avglag_8_to_14",
    ]);
  });
});
