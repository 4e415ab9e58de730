// Ordinary data that breaks forecasting libraries, through the one call that most users make.
import { Frequency, NamedFunction } from "@foresail/core";
import { RegressionForecaster, SeasonalNaive, Silverkite } from "@foresail/estimators";
import { Calendar } from "@foresail/features";
import { runForecast } from "@foresail/forecast";
import { backtest, GridSearch, RollingSplit } from "@foresail/model-selection";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dailyRows } from "./series.js";

const noisy = (row) => 100 + Math.sin(row * row);

function series(start, alias, length, y = noisy) {
  const frequency = new Frequency(alias);
  return Array.from({ length }, (_, row) => ({
    ts: new Date(frequency.advance(Date.parse(start), row)),
    y: y(row),
  }));
}

const run = (rows, config = {}) => runForecast(rows, { holidayCountries: [], ...config });
const SILVERKITE = { modelTemplate: "SILVERKITE" };
const stamps = ({ forecast }) => forecast.toRows().map(({ ts }) => ts);
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const messageOf = ({ warnings }, wanted) => warnings.find(({ code }) => code === wanted)?.message;

describe("calendars", () => {
  test.for([
    ["2021-01-01", "MS", 36, ["2024-01-01", "2024-02-01", "2024-03-01"]],
    ["2021-01-31", "M", 36, ["2024-01-31", "2024-02-29", "2024-03-31"]],
    ["2018-03-31", "Q", 24, ["2024-03-31", "2024-06-30", "2024-09-30"]],
    ["2023-01-04", "W-WED", 52, ["2024-01-03", "2024-01-10", "2024-01-17"]],
    ["2023-10-02", "B", 69, ["2024-01-05", "2024-01-08", "2024-01-09"]],
  ])("rows from %s at %s go on in the same way", async ([start, alias, length, expected]) => {
    const result = await run(series(start, alias, length), { forecastHorizon: 3 });
    expect(stamps(result)).toEqual(expected);
    expect(codes(result)).not.toContain("FILLED_GAPS");
  });

  test("a stated frequency that contradicts the rows names the one that fits", async () => {
    await expect(
      run(series("2021-01-31", "M", 36), { metadataParam: { freq: "MS" } }),
    ).rejects.toThrow(/They fit M\./);
  });

  test.for([
    { modelTemplate: "AUTO" },
    { ...SILVERKITE, overrides: { estimator__autoregDict: null } },
  ])("$modelTemplate follows the local clock across a clock change", async (model) => {
    const local = new Intl.DateTimeFormat("en", {
      timeZone: "Europe/Paris",
      hour: "numeric",
      hourCycle: "h23",
    });
    const rows = series("2024-03-20T00:00Z", "H", 260).map(({ ts }) => ({
      ts,
      y: Number(local.format(ts)) === 9 ? 50 : 10,
    }));
    const result = await run(rows, { metadataParam: { timeZone: "Europe/Paris" }, ...model });
    const peak = result.forecast.toRows().filter(({ forecast }) => forecast > 30);
    expect(result.history).toHaveLength(260);
    expect(peak.map(({ ts }) => ts)).toEqual(["2024-03-31T09:00:00+02:00"]);
  });

  test("a holiday is on the series' own date, whatever its offset from UTC", async () => {
    const rows = series("2022-12-01", "D", 389).map(({ ts }) => {
      const date = ts.toJSON().slice(0, 10);
      return { ts: `${date}T00:00+13:00`, y: date.endsWith("12-25") ? 0 : 100 };
    });
    const { forecast } = await run(rows, {
      modelTemplate: "DAILY_SEAS_NONE_HOL_SP1",
      holidayCountries: ["US"],
      forecastHorizon: 2,
    });
    expect(forecast.toRows()).toEqual([
      { ts: "2023-12-25", forecast: expect.closeTo(0, 6) },
      { ts: "2023-12-26", forecast: expect.closeTo(100, 6) },
    ]);
  });

  test("a holiday belongs to the week that holds it", async () => {
    const holdsChristmas = (ts) =>
      ts.getUTCMonth() === 11 && ts.getUTCDate() > 18 && ts.getUTCDate() <= 25;
    const rows = series("2019-01-07", "W-MON", 258).map(({ ts }) => ({
      ts,
      y: holdsChristmas(ts) ? 40 : 100,
    }));
    const { forecast } = await run(rows, {
      modelTemplate: "SILVERKITE_EMPTY",
      holidayCountries: ["US"],
      overrides: { estimator__holidaysToModelSeparately: ["Christmas Day"] },
      forecastHorizon: 3,
    });
    expect([...forecast.values].map(Math.round)).toEqual([100, 40, 100]);
  });
});

describe("awkward series", () => {
  const MEAN = { modelTemplate: "SILVERKITE_EMPTY" };

  test("the default bridges a gap with the season, unless imputation is asked for", async () => {
    const week = (row) => 100 + 10 * (row % 7);
    const rows = series("2024-01-01", "D", 140, week).filter((_, row) => row < 120 || row > 137);
    const worstError = async (overrides) => {
      const { forecast } = await run(rows, { forecastHorizon: 7, overrides });
      return Math.max(...forecast.values.map((value, step) => Math.abs(value - week(140 + step))));
    };
    expect(await worstError({})).toBeLessThan(0.1);
    expect(
      await worstError({ input__response__null__imputeAlgorithm: "interpolate" }),
    ).toBeGreaterThan(1);
  });

  test("a long gap is reported, never scored, and its folds are left out", async () => {
    const rows = series("2021-01-01", "D", 120).filter((_, row) => row < 95 || row >= 112);
    const evaluationPeriodParam = { cvUseMostRecentSplits: true };
    const result = await run(rows, { ...MEAN, forecastHorizon: 10, evaluationPeriodParam });
    expect(messageOf(result, "FILLED_GAPS")).toMatch(/17 empty rows.*2021-04-06/);
    expect(result.cv.best.splitTest.MAE).toEqual([expect.any(Number), expect.any(Number), null]);
    expect(codes(result)).toContain("EMPTY_FOLD");
    const errors = rows.slice(-8).map(({ y }) => Math.abs(y - result.backtest.forecast.values[0]));
    expect(result.backtest.test.MAE).toBeCloseTo(errors.reduce((a, b) => a + b) / 8, 10);
  });

  test.for([
    ["AUTO", "D", 3],
    ["AUTO", "D", 11],
    ["AUTO", "H", 4],
    ["AUTO", "QS", 4],
    ["SILVERKITE", "D", 3],
    ["SILVERKITE", "D", 13],
    ["SILVERKITE", "H", 4],
    ["SILVERKITE", "W-MON", 20],
    ["SILVERKITE", "QS", 4],
  ])("%s at %s on %i points is simpler, and says so", async ([modelTemplate, alias, length]) => {
    const rows = series("1990-01-01", alias, length);
    const result = await runForecast(rows, { modelTemplate, coverage: 0.9 });
    for (const value of result.forecast.values) expect(Math.abs(value - 100)).toBeLessThan(10);
    expect(codes(result)).toContain("SIMPLER_MODEL");
  });

  test.for([5, 30])("%i years are enough, although their folds are tiny", async (length) => {
    const { forecast, cv } = await run(series("1990-01-01", "AS", length));
    expect(Math.abs(forecast.values[0] - 100)).toBeLessThan(10);
    expect(cv.best.error).toBe(null);
  });

  test("a sum that lacks some of its values gets a warning", async () => {
    const days = series("2024-01-01", "D", 70, () => 10);
    const isLost = (row) => row >= 30 && row < 33;
    const config = { ...MEAN, metadataParam: { timeScale: "W-MON", aggregation: "sum" } };
    const blank = days.map((each, row) => (isLost(row) ? { ...each, y: null } : each));
    for (const rows of [blank, days.filter((_, row) => !isLost(row))]) {
      expect(messageOf(await run(rows, config), "THIN_PERIODS")).toMatch(
        /1 period, the first at 2024-01-29/,
      );
    }
    expect(codes(await run(days, config))).not.toContain("THIN_PERIODS");
  });

  test("evaluation is skipped where it leaves too little to train on", async () => {
    const result = await run(series("2024-01-01", "D", 3), SILVERKITE);
    expect([result.cv, messageOf(result, "EVALUATION_SKIPPED")]).toEqual([
      null,
      expect.stringMatching(/too few rows/),
    ]);
  });

  test("an explicit model says how many points it needs", () => {
    const fit = () => new SeasonalNaive({ season: 12 }).fit(series("2024-01-01", "MS", 5));
    expect(fit).toThrow(/A season of 12 needs that many rows, but there are 5/);
  });

  test("a constant series is forecast as that constant, with a warning that the band is empty", async () => {
    const result = await run(
      series("2024-01-01", "D", 100, () => 5),
      { coverage: 0.9, forecastHorizon: 1 },
    );
    const five = expect.closeTo(5, 8);
    expect(result.forecast.toRows()).toMatchObject([{ forecast: five, lower: five, upper: five }]);
    expect(result.backtest.test).toMatchObject({ MAE: expect.closeTo(0, 8), CORR: null });
    expect(codes(result)).toEqual(["COLLAPSED_INTERVAL"]);
  });

  test.for([
    { modelTemplate: "AUTO" },
    { ...SILVERKITE, overrides: { estimator__growthTerm: ["linear", null] } },
  ])(
    "$modelTemplate gives mostly zeros a small rate, no negative bound, and a metric that allows zeros",
    async (model) => {
      const rare = series("2023-01-01", "D", 400, (row) => (Math.sin(row * row) > 0.95 ? 3 : 0));
      const result = await run(rare, { coverage: 0.9, ...model });
      expect(Math.min(...result.forecast.lower)).toBe(0);
      expect(Math.max(...result.forecast.values)).toBeLessThan(1);
      expect([result.cv.metric, codes(result)]).toEqual(["RMSE", []]);
    },
  );

  test("on mostly zeros a rate beats a forecast of 0, and a few zeros are scored by MAE", async () => {
    const rare = series("2023-01-01", "D", 400, (row) => (row % 10 === 3 ? 3 : 0));
    const choice = { modelTemplate: ["NAIVE", "TSB"], forecastHorizon: 10 };
    expect((await run(rare, choice)).template).toBe("TSB");
    const common = series("2023-01-01", "D", 400, (row) => row % 10);
    expect((await run(common, choice)).cv.metric).toBe("MAE");
  });

  test("a forecast below zero of a series that never was gets a warning, until a floor is set", async () => {
    const falling = series("2024-01-01", "D", 100, (row) => 101 - row + Math.sin(row * row));
    const config = { ...SILVERKITE, forecastHorizon: 10 };
    expect(codes(await run(falling, config))).toEqual(["NEGATIVE_FORECAST"]);
    const floored = await run(falling, { ...config, coverage: 0.9, floor: 0 });
    expect([floored.forecast.values[9], floored.forecast.lower[9], codes(floored)]).toEqual([
      0,
      0,
      [],
    ]);
  });

  test("the floor holds for a swapped-in estimator too", async () => {
    const { forecast } = await run(dailyRows(60), {
      floor: 500,
      holidayCountries: null,
      overrides: { estimator: new SeasonalNaive() },
    });
    expect(new Set(forecast.values)).toEqual(new Set([500]));
  });
});

describe("regressors", () => {
  const withFuture = (change) =>
    dailyRows(67).map((row, day) => change(day < 60 ? row : { ...row, y: null }, day));
  const config = { regressors: ["x"], forecastHorizon: 7 };

  test("a hole in the future values is imputed, with a warning that gives its date", async () => {
    const result = await run(
      withFuture((row, day) => (day === 62 ? { ...row, x: null } : row)),
      config,
    );
    expect(messageOf(result, "IMPUTED_FUTURE")).toMatch(/"x" has no value for 2021-03-04/);
  });

  test("a regressor that ends before the others is an error that gives its first missing date", async () => {
    const rows = withFuture((row, day) => ({ ...row, z: day < 63 ? day % 3 : null }));
    await expect(run(rows, { ...config, regressors: ["x", "z"] })).rejects.toThrow(
      /"z" on 2021-03-05/,
    );
  });

  test("a gap at the end of a fold is imputed, since the fold's rows are real", async () => {
    const result = await run(
      withFuture((row, day) => (day === 52 ? { ...row, x: null } : row)),
      config,
    );
    expect(result.cv.best.splitTest.MAE).not.toContain(null);
  });

  test("a category first met in the future has no effect, and gives a warning", async () => {
    const shop = (future) =>
      withFuture((row, day) => ({ ...row, x: day < 60 ? "ab"[day % 2] : future }));
    const [unseen, reference] = [await run(shop("c"), config), await run(shop("a"), config)];
    expect(unseen.forecast.values).toEqual(reference.forecast.values);
    expect(messageOf(unseen, "UNSEEN_LEVEL")).toMatch(/"c"/);
  });

  test("calendar categories have all their levels from the start", () => {
    const model = new RegressionForecaster({ features: new Calendar() }).fit(dailyRows(3));
    expect(model.featureNames).toHaveLength(6);
    expect(model.predict({ horizon: 7 }).warnings).toEqual([]);
  });
});

describe("results that people can use", () => {
  test("a backtest reports the coverage that it reached, which calibration brings nearer the aim", async () => {
    // The noise trebles over the last quarter, which the training residuals mostly miss.
    const rows = series(
      "2021-01-01",
      "D",
      800,
      (row) => 100 + (row < 600 ? 1 : 3) * Math.sin(row * row),
    );
    const config = {
      modelTemplate: "DAILY_SEAS_NONE",
      coverage: 0.9,
      forecastHorizon: 10,
      evaluationPeriodParam: { testHorizon: 10 },
    };
    const width = ({ forecast }) => forecast.upper[0] - forecast.lower[0];
    const [plain, calibrated] = [
      await run(rows, config),
      await run(rows, { ...config, calibrate: true }),
    ];
    expect(calibrated.forecast.values).toEqual(plain.forecast.values);
    expect(plain.backtest.test.Coverage).toBeLessThan(calibrated.backtest.test.Coverage);
    // Nine tenths of a sine's values lie within 0.988 of zero.
    expect(width(calibrated) / 2).toBeCloseTo(3 * 0.988, 0);
    await expect(run(rows, { calibrate: true })).rejects.toThrow(/Set a coverage too/);
  });

  test("a candidate that throws is recorded with its step, and the search goes on", async () => {
    const broken = new NamedFunction("broken", () => {
      throw new Error("no luck");
    });
    const rows = dailyRows(60).filter((_, day) => day !== 20);
    const hyperparameterOverride = [
      {
        input__response__null__imputeAlgorithm: "ts_interpolate",
        input__response__null__imputeParams: { aggFunc: broken },
      },
      {},
    ];
    const { cv } = await run(rows, {
      forecastHorizon: 7,
      modelComponentsParam: { hyperparameterOverride },
    });
    expect(cv.candidates[0].error).toMatchObject({
      step: "input__response__null",
      message: expect.stringMatching(/no luck/),
    });
    expect(cv.best).toBe(cv.candidates[1]);
  });

  test("components add up to the forecast, for past and future rows, with simulated intervals too", async () => {
    const overrides = { estimator__autoregDict: { lagDict: { orders: [1] } } };
    const { model } = await run(dailyRows(100), {
      ...SILVERKITE,
      coverage: 0.9,
      forecastHorizon: 5,
      overrides,
    });
    for (const forecast of [
      model.predict({ components: true }),
      model.predictInSample({ components: true }),
    ]) {
      for (const row of forecast.toRows()) {
        expect(Object.values(row.components).reduce((a, b) => a + b)).toBeCloseTo(row.forecast, 8);
      }
    }
  });

  test("a long forecast is made in blocks that join up, and gives no intervals unless asked", () => {
    const model = new Silverkite({ changepointsDict: null, autoregDict: null }).fit(dailyRows(60));
    const long = model.predict({ horizon: 10_000 });
    expect(long.lower).toBeUndefined();
    const steps = [4090, 8190].map((row) => long.values[row + 7] - long.values[row]);
    expect(steps[0]).toBeCloseTo(steps[1], 2);
  });
});

const ALL_THAT_LEARNS = {
  input__response__outlier__zCutoff: 2,
  input__regressorsNumeric__normalize__normalizeAlgorithm: "StandardScaler",
  estimator__changepointsDict: {
    method: "auto",
    regularizationStrength: 0.4,
    potentialChangepointN: 10,
  },
  estimator__laggedRegressorDict: { x: "auto" },
  estimator__autoSeasonality: true,
};

test.for([
  { modelTemplate: "AUTO", regressors: ["x"] },
  { ...SILVERKITE, overrides: ALL_THAT_LEARNS },
])(
  "changing the rows after an origin never changes that fold's forecast by $modelTemplate",
  async (model) => {
    const rows = dailyRows(90);
    const future = dailyRows(97)
      .slice(90)
      .map((row) => ({ ...row, y: null }));
    const { pipeline } = await run([...rows, ...future], { forecastHorizon: 7, ...model });
    const later = fc.array(fc.option(fc.double({ min: -1e6, max: 1e6, noNaN: true })), {
      minLength: 60,
      maxLength: 60,
    });

    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 30, max: 80 }),
        fc.nat(5),
        later,
        async (length, gap, values) => {
          // The training rows may end in a gap, which must not be filled towards what comes after.
          const withGap = rows.map((row, day) =>
            day >= length - gap && day < length ? { ...row, y: null } : row,
          );
          const changed = withGap.map((row, day) =>
            day < length ? row : { ...row, y: values[day - length] },
          );
          const origin = rows[length + 6].ts;
          const [before, after] = [withGap, changed].map((data) =>
            backtest(pipeline, data, { horizon: 7, origin }),
          );
          expect(after.forecast.values).toEqual(before.forecast.values);

          const cv = new RollingSplit({ horizon: 7, maxSplits: 1 });
          const search = new GridSearch({ pipeline, cv, metric: "MAE", refit: false });
          const [one, other] = [
            await search.fit(withGap, { origin }),
            await search.fit(changed, { origin }),
          ];
          if (changed.slice(length, length + 7).some(({ y }) => y !== null)) {
            expect(other.best.splitTrain).toEqual(one.best.splitTrain);
          }
        },
      ),
      { seed: 1, numRuns: 12 },
    );
  },
);
