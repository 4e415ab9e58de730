import { Auto } from "@foresail/auto";
import { Frame } from "@foresail/core";
import { defaultPool } from "@foresail/forecast";
import { expect, test } from "vitest";

const months = (values: readonly number[]) =>
  Frame.from(values.map((y, month) => ({ ts: new Date(Date.UTC(2010, month)), y })));
const wavy = (length: number) =>
  Array.from({ length }, (_, t) => 100 + t + 10 * Math.sin((Math.PI * t) / 6) + Math.sin(t * t));

async function pipelinesFor(series: Frame[], request = {}, options = {}) {
  const trainingRows = series[0].length - 15;
  const pool = defaultPool({ holidayCountries: [], ...options });
  return pool.pipelinesFor({ series, isPanel: false, horizon: 3, trainingRows, ...request });
}
const namesFor = async (series: Frame[], request = {}) =>
  Object.keys(await pipelinesFor(series, request));

test("takes its seasons from the frequency, and its windows and lags from the horizon", async () => {
  const pipelines = await pipelinesFor([months(wavy(96))]);
  expect(pipelines.SEASONAL_NAIVE.getParams().estimator__season).toBe(12);
  expect(pipelines["MOVING_AVERAGE of 9"].getParams().estimator__window).toBe(9);
  const lags = pipelines["LAG_REGRESSION linear"].getParams().estimator__features__lags__orders;
  expect([lags[0], lags.at(-1)]).toEqual([4, 17]);
});

test("leaves out what the series is too short for, and what its zeros rule out", async () => {
  expect(await namesFor([months(wavy(30))])).not.toContain("SEASONAL_NAIVE");
  const dense = await namesFor([months(wavy(96))]);
  const sparse = await namesFor([months(wavy(96).map((y, t) => (t % 4 ? 0 : y)))]);
  expect(dense.filter((name) => !sparse.includes(name))).toEqual(["PROPHET multiplicative"]);
  expect(sparse.filter((name) => !dense.includes(name))).toEqual(["CROSTON", "SBA", "TSB"]);
});

test("pools series only if few fits would cover the times at which they end", async () => {
  const ragged = [96, 95, 94, 93].map((length) => months(wavy(length)));
  expect(await namesFor(ragged.slice(1), { isPanel: true })).toContain("BOOSTING pooled");
  expect(await namesFor(ragged, { isPanel: true })).not.toContain("BOOSTING pooled");
});

test.for([
  ["a handful of points", wavy(7)],
  ["a constant", Array(40).fill(5)],
  ["mostly zeros", wavy(60).map((y, t) => (t % 5 ? 0 : y))],
  ["negative values", wavy(60).map((y) => y - 130)],
])("finds a finite forecast of %s", async ([, values]) => {
  const series = months(values);
  const pool = defaultPool({ holidayCountries: [] });
  const auto = new Auto({ pool, horizon: 2, backtestParams: { nFolds: 2 } });
  const { bestPipeline } = await auto.fit(series);
  expect(bestPipeline.fit(series).predict().values.every(Number.isFinite)).toBe(true);
});

test("gives regressors, the floor and the cap to every model that can use them", async () => {
  const price = Float64Array.from({ length: 60 }, (_, t) => Math.sin(t * t));
  const series = months([...price].map((x) => 50 + 20 * x)).with({ price });
  const pool = defaultPool({ regressors: ["price"], holidayCountries: [], floor: 1, cap: 99 });
  const auto = new Auto({ pool, horizon: 2, backtestParams: { nFolds: 2 } });
  const { trials, leaderboard } = await auto.fit(series);
  const exact = leaderboard.filter(({ score }) => score < 2).map(({ name }) => name.split(" ")[0]);
  expect([...new Set(exact)].sort()).toEqual(
    ["ARIMA", "AUTO", "BOOSTING", "LAG_REGRESSION", "MODEL_ZOO", "PROPHET", "SILVERKITE"].sort(),
  );
  for (const { pipeline } of trials) {
    expect(pipeline.getParams()).toMatchObject({ estimator__floor: 1, estimator__cap: 99 });
  }
});

test("holds only the forms of smoothing that the first fold has the rows for", async () => {
  const pool = defaultPool({ templates: ["ETS"] });
  const auto = new Auto({ pool, horizon: 1, backtestParams: { nFolds: 1 } });
  const counts = [];
  for (const rows of [4, 5, 7, 8, 10, 11, 12]) {
    const quarters = wavy(rows + 1).map((y, t) => ({ ts: new Date(Date.UTC(2010, 3 * t)), y }));
    const { trials } = await auto.fit(quarters);
    expect(trials.filter(({ state }) => state !== "complete")).toEqual([]);
    counts.push(trials.length);
  }
  // From 8 rows on, the forms with a trend have a season too.
  expect(counts).toEqual([1, 2, 3, 2, 2, 3, 4]);
});

test("warns of options that no member can use, and refuses the target as a regressor", async () => {
  const series = months(wavy(30)).with({ price: Float64Array.from(wavy(30)) });
  const warningsOf = async (options) => {
    const pool = defaultPool({ templates: ["NAIVE"], ...options });
    const { warnings } = await new Auto({ pool, horizon: 2 }).fit(series);
    return warnings.map(({ message }) => message);
  };
  expect(await warningsOf({ regressors: ["price"], holidayCountries: ["US"] })).toEqual([
    expect.stringContaining("regressors has no effect"),
    expect.stringContaining("holidayCountries has no effect"),
  ]);
  expect(await warningsOf({ holidayCountries: [] })).toEqual([]);
  await expect(warningsOf({ regressors: ["y"] })).rejects.toThrow("column to forecast");
});
