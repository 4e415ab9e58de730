// Compares the ways to combine, by their MAE as a ratio to that of the plain mean.
// Usage: node packages/estimators/bench/ensemble.mjs FILE.csv:HORIZON:SEASON ...
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { FeatureUnion, Frame } from "@foresail/core";
import { Ensemble, RegressionForecaster, SeasonalNaive, Silverkite } from "@foresail/estimators";
import { Lags, Trend } from "@foresail/features";
import { readCsv } from "@foresail/io";
import { backtest } from "@foresail/model-selection";
import { geometricMean } from "simple-statistics";

const ORIGINS = [0.6, 0.7, 0.8, 0.9, 1];
const MOST_ROWS = 800;

function members(season) {
  const features = new FeatureUnion([
    ["trend", new Trend()],
    ["lags", new Lags({ orders: [1, 2, season, season + 1] })],
  ]);
  return [
    ["naive", new SeasonalNaive({ season: 1 })],
    ["seasonal", new SeasonalNaive({ season })],
    ["silverkite", new Silverkite()],
    ["lags", new RegressionForecaster({ features })],
  ];
}

function errorOf(combine, series, { horizon, season }) {
  const errors = ORIGINS.map((share) => {
    const end = Math.round(share * series.length);
    const rows = series.slice(Math.max(0, end - MOST_ROWS), end);
    const ensemble = new Ensemble({ forecasters: members(season), combine });
    return backtest(ensemble, rows, { horizon, metrics: ["MAE"] }).test.MAE;
  });
  return geometricMean(errors);
}

const table = process.argv.slice(2).map((argument) => {
  const [file, horizon, season] = argument.split(":");
  const series = Frame.from(readCsv(readFileSync(file)).columns);
  const settings = { horizon: Number(horizon), season: Number(season) };
  const mean = errorOf("mean", series, settings);
  const ratio = (combine) => (errorOf(combine, series, settings) / mean).toFixed(2);
  return { series: basename(file), median: ratio("median"), weighted: ratio("weighted") };
});
console.table(table);
