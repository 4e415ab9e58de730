import { loadForecaster, save } from "@foresail/core";
import { conformanceChecks } from "@foresail/core/testing";
import { SeasonalNaive, Silverkite } from "@foresail/estimators";
import { builtInEntries, runForecast, standardPipeline } from "@foresail/forecast";
import { InProcessRunner } from "@foresail/model-selection";
import { describe, expect, test, vi } from "vitest";
import { dailyRows, NO_EVALUATION, NO_HOLIDAYS, seattle } from "./series.js";

const rows = dailyRows(120);
const run = (config = {}, components = {}, data = rows, options = {}) =>
  runForecast(
    data,
    {
      modelTemplate: "SILVERKITE",
      forecastHorizon: 7,
      modelComponentsParam: { ...NO_HOLIDAYS, ...components },
      ...config,
    },
    options,
  );
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const candidates = ({ cv }, address) => cv.candidates.map(({ params }) => params[address]);

describe("periods", () => {
  test("folds end where the backtest's training ends, and the forecast follows all rows", async () => {
    const result = await run({ evaluationPeriodParam: { cvUseMostRecentSplits: true } });
    expect(result.cv.folds.map(({ testEnd }) => testEnd)).toEqual([99, 106, 113]);
    expect(result.backtest.fold).toEqual({
      trainStart: 0,
      trainEnd: 113,
      testStart: 113,
      testEnd: 120,
    });
    expect(result.forecast.toRows()[0].ts).toBe("2021-05-01");
    expect(result.warnings).toEqual([]);
  });

  test("every setting of the folds takes effect", async () => {
    const { cv, backtest, forecast } = await run({
      evaluationPeriodParam: {
        testHorizon: 5,
        periodsBetweenTrainTest: 2,
        cvHorizon: 4,
        cvMaxSplits: 2,
        cvMinTrainPeriods: 50,
        cvPeriodsBetweenSplits: 10,
        cvPeriodsBetweenTrainTest: 1,
        cvExpandingWindow: false,
      },
    });
    expect(cv.folds).toEqual([
      { trainStart: 48, trainEnd: 98, testStart: 99, testEnd: 103 },
      { trainStart: 58, trainEnd: 108, testStart: 109, testEnd: 113 },
    ]);
    expect(backtest.fold).toMatchObject({ trainEnd: 113, testStart: 115 });
    expect(forecast).toHaveLength(9);
  });

  test("the default horizon goes by the sorted rows, and is at most half of them", async () => {
    const config = { forecastHorizon: null, evaluationPeriodParam: NO_EVALUATION };
    expect((await run(config, {}, rows.toReversed())).forecast).toHaveLength(30);
    expect((await run(config, {}, rows.slice(0, 21))).forecast).toHaveLength(10);
  });

  test("a horizon longer than the data holds back a fifth of it, with a warning", async () => {
    const result = await run({ forecastHorizon: 200 });
    expect(result.backtest.forecast).toHaveLength(24);
    expect(codes(result)).toContain("SHORT_HISTORY");
  });

  test("rows after trainEndDate are scored but never learned from", async () => {
    const config = { metadataParam: { trainEndDate: "2021-04-20" } };
    const altered = rows.map((row, day) => (day >= 110 ? { ...row, y: row.y + 1000 } : row));
    const [plain, other] = [await run(config), await run(config, {}, altered)];
    expect(other.forecast.values).toEqual(plain.forecast.values);
    expect(other.test.MAE).toBeCloseTo(1000, -1);
    expect((await run()).test).toBe(null);
  });

  test("changing the backtest's rows changes neither its forecast nor any fold", async () => {
    const altered = rows.map((row, day) => (day >= 113 ? { ...row, y: 0.5 } : row));
    const [plain, other] = [await run(), await run({}, {}, altered)];
    expect(other.backtest.forecast.values).toEqual(plain.backtest.forecast.values);
    expect(other.cv.best.splitTest).toEqual(plain.cv.best.splitTest);
  });

  test("the baseline repeats the week before the backtest", async () => {
    const errors = rows.slice(113).map(({ y }, day) => Math.abs(y - rows[106 + day].y));
    expect((await run()).backtest.baseline.MAE).toBeCloseTo(errors.reduce((a, b) => a + b) / 7);
  });
});

describe("candidates", () => {
  test("each override is laid over its own copy of the groups, in either spelling", async () => {
    const result = await run(
      {},
      {
        seasonality: { weekly_seasonality: 1 },
        hyperparameter_override: [
          {},
          { estimator__weekly_seasonality: [2] },
          { estimator__growthTerm: ["linear", "sqrt", null] },
          { input__response__outlier__z_cutoff: [1, 2] },
        ],
      },
    );
    expect(candidates(result, "estimator__weeklySeasonality")).toEqual([1, 2, 1, 1, 1, 1, 1]);
    expect(candidates(result, "input__response__outlier__zCutoff").slice(-2)).toEqual([1, 2]);
  });

  test("top-level overrides win over everything", async () => {
    const { model } = await run(
      { overrides: { estimator__min_admissible_value: 3 } },
      { custom: { minAdmissibleValue: 1 }, hyperparameterOverride: { estimator__floor: 2 } },
    );
    expect(model.getParams().estimator__floor).toBe(3);
  });

  test("a list of components gives a grid each, and the best one makes the forecast", async () => {
    const modelComponentsParam = [null, "linear"].map((growthTerm) => ({
      ...NO_HOLIDAYS,
      growth: { growthTerm },
      autoregression: { autoregDict: null },
    }));
    const result = await run({ modelComponentsParam });
    expect(candidates(result, "estimator__growthTerm")).toEqual([null, "linear"]);
    expect(result.model.getParams().estimator__growthTerm).toBe("linear");
  });

  test("a budget draws that many, by the seed", async () => {
    const drawn = async (seed) => {
      const computationParam = { hyperparameterBudget: 2, seed };
      const result = await run(
        { computationParam },
        { seasonality: { yearlySeasonality: [...Array(20).keys()] } },
      );
      return candidates(result, "estimator__yearlySeasonality");
    };
    const first = await drawn(1);
    expect(first).toHaveLength(2);
    expect(await drawn(1)).toEqual(first);
    expect(await drawn(2)).not.toEqual(first);
  });

  test("the metrics are those asked for", async () => {
    const { cv, backtest } = await run({
      evaluationMetricParam: {
        cvSelectionMetric: "MeanAbsoluteError",
        cvReportMetrics: ["RMSE"],
        relativeErrorTolerance: 10,
      },
    });
    expect(cv.metric).toBe("MAE");
    expect(Object.keys(cv.best.meanTest).sort()).toEqual(["MAE", "OutsideTolerance", "RMSE"]);
    expect(backtest.test.OutsideTolerance).toBe(0);
  });

  test("a swapped-in estimator gets the run's horizon and coverage", async () => {
    const overrides = { estimator: new SeasonalNaive(), estimator__season: [1, 7] };
    const { model, forecast } = await runForecast(rows, {
      forecastHorizon: 7,
      coverage: 0.8,
      overrides,
    });
    expect(model.getParams()).toMatchObject({ estimator__season: 7, estimator__horizon: 7 });
    expect(forecast.coverage).toBe(0.8);
  });

  test("auto countries stay the usual five beside other choices", async () => {
    const result = await run({}, { events: { holidayLookupCountries: ["auto", ["CA"]] } });
    expect(candidates(result, "estimator__holidayLookupCountries")).toEqual([
      ["UnitedStates", "UnitedKingdom", "India", "France", "China"],
      ["CA"],
    ]);
    expect(result.cv.candidates.map(({ error }) => error)).toEqual([null, null]);
  });

  test("several candidates need cross-validation", async () => {
    await expect(
      run({ evaluationPeriodParam: NO_EVALUATION }, { growth: { growthTerm: ["linear", null] } }),
    ).rejects.toThrow(/several candidates but no cross-validation/);
  });
});

describe("regressors", () => {
  const withX = { regressors: { regressorCols: ["x"] } };
  const withFuture = (steps) =>
    dailyRows(120 + steps).map((row, day) => (day < 120 ? row : { ...row, y: null }));

  test("take their future values from the rows without a target", async () => {
    const { forecast, warnings } = await run({}, withX, withFuture(7));
    const truth = dailyRows(127).slice(120);
    expect([...forecast.values]).toEqual(truth.map(({ y }) => expect.closeTo(y, 1)));
    expect(warnings).toEqual([]);
  });

  test("are loaded when only an override names them", async () => {
    const hyperparameterOverride = { estimator__regressor_cols: [[], ["x"]] };
    const { model } = await run({}, { hyperparameterOverride }, withFuture(7));
    expect(model.getParams().estimator__regressorCols).toEqual(["x"]);
  });

  test("shorten the forecast where they end, with a warning", async () => {
    const result = await run({}, withX, withFuture(3));
    expect(result.forecast).toHaveLength(3);
    expect(codes(result)).toEqual(["FORECAST_SHORTENED"]);
  });

  test("without future rows, say how to add them", async () => {
    await expect(run({}, withX)).rejects.toThrow(
      /needs "x" from 2021-05-01 on. Add a row for each/,
    );
  });

  test("that are only lagged need no future rows", async () => {
    const { forecast } = await run(
      {},
      { laggedRegressors: { laggedRegressorDict: { x: "auto" } } },
    );
    expect(forecast).toHaveLength(7);
  });

  test("that are constant can be dropped together with their terms", async () => {
    const constant = withFuture(7).map((row) => ({ ...row, x: 1 }));
    const { model } = await run(
      { overrides: { degenerate__drop_degenerate: true } },
      withX,
      constant,
    );
    expect(model.step("estimator").featureNames).not.toContain("x");
  });
});

describe("mistakes", () => {
  test.for([
    [{ forecast_horizn: 3 }, /Did you mean "forecast_horizon"/],
    [{ coverage: 95 }, /coverage must be a number above 0 and below 1/],
    [
      { modelComponentsParam: { seasonality: { growthTerm: "linear" } } },
      /seasonality has no "growthTerm"/,
    ],
    [
      { overrides: { estimator__yearly_seasonalty: 3 } },
      /Did you mean "estimator__yearly_seasonality"/,
    ],
    [{ overrides: { estimator__growthTerm: "liner" } }, /Did you mean "linear"/],
    [{ overrides: { estimator__regressorCols: ["X"] } }, /no column "X"/],
    [{ overrides: { estimator__holidayLookupCountries: ["Frence"] } }, /France/],
    [{ metadataParam: { valueCol: "sales" } }, /no column "sales".*metadataParam.valueCol/],
  ])("%j gets its cause and remedy", async ([config, message]) => {
    await expect(run(config)).rejects.toThrow(message);
  });

  test("several number columns need a choice", async () => {
    await expect(runForecast(seattle)).rejects.toThrow(
      /"temp_max".*Say which.*metadataParam.valueCol/,
    );
  });
});

describe("control", () => {
  test("reports each stage, unless verbose is 0", async () => {
    const onProgress = vi.fn();
    await run({}, {}, rows, { onProgress });
    const stages = new Set(onProgress.mock.calls.map(([{ stage }]) => stage));
    expect([...stages]).toEqual(["preparing", "crossValidation", "backtest", "forecast"]);

    onProgress.mockClear();
    await run({ computationParam: { verbose: 0 } }, {}, rows, { onProgress });
    expect(onProgress).not.toHaveBeenCalled();
  });

  test.for(["crossValidation", "backtest"])("can be aborted at the stage %s", async (when) => {
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === when && controller.abort(new Error("enough"));
    await expect(run({}, {}, rows, { signal: controller.signal, onProgress })).rejects.toThrow(
      "enough",
    );
  });

  test("fits the folds on the runner given, and without one warns that nJobs has no effect", async () => {
    const runner = new InProcessRunner();
    const spy = vi.spyOn(runner, "run");
    const result = await run({ computationParam: { nJobs: -1 } }, {}, rows, { runner });
    expect(spy).toHaveBeenCalledOnce();
    expect(codes(result)).toEqual([]);
    expect(codes(await run({ computationParam: { nJobs: -1 } }))).toEqual(["UNUSED_SETTING"]);
  });
});

test("the model can be saved, and gives the same forecast once loaded", async () => {
  const { model, forecast } = await run(
    { coverage: 0.9 },
    { events: { holidayLookupCountries: ["US"] } },
  );
  expect(loadForecaster(save(model), builtInEntries).predict().toRows()).toEqual(forecast.toRows());
});

describe("the standard pipeline", () => {
  const create = () =>
    standardPipeline(new Silverkite({ regressorCols: ["x"] }), { target: "y", regressors: ["x"] });
  for (const { name, run: check } of conformanceChecks(create)) test(name, check);
});
