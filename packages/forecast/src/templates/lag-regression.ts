import { type AnyForecaster, ColumnSelector, FeatureUnion, type Frame } from "@foresail/core";
import { DAY, usualSeason } from "@foresail/core/internal";
import { RegressionForecaster } from "@foresail/estimators";
import { Fourier, Lags } from "@foresail/features";

const HIGHEST_ORDER = 4;

/** A ridge regression on the latest values, those of earlier cycles, and the place in the cycle. */
export function lagRegression({ frequency }: Frame): AnyForecaster {
  const season = usualSeason(frequency);
  const orders = new Set([1, 2, 3, season, season + 1, 2 * season].sort((a, b) => a - b));
  const order = Math.min(HIGHEST_ORDER, Math.floor(season / 2));
  return new RegressionForecaster({
    features: new FeatureUnion([
      ["lags", new Lags({ orders: [...orders], intervals: season > 3 ? [[1, season]] : [] })],
      ["waves", new Fourier({ period: shortestCycle(frequency.typicalStep), order })],
      ["regressors", new ColumnSelector({ columnNames: [] })],
    ]),
  });
}

function shortestCycle(step: number): "day" | "week" | "year" {
  if (step < DAY) return "day";
  return step === DAY ? "week" : "year";
}
