import { type BreakdownSettings, Forecast, type Frame } from "@foresail/core";
import { componentsOf } from "../explain/seasonal-parts.js";

interface Split {
  readonly values: Float64Array;
  readonly trend: Float64Array;
  readonly season: number;
}

/** The trend, and what seasonality adds to it, if components are asked for. */
export function trendAndSeasonality(
  rows: Frame,
  settings: BreakdownSettings | null,
  { values, trend, season }: Split,
): Frame | undefined {
  if (!settings) return undefined;
  const seasonal = { season, values: values.map((value, row) => value - trend[row]) };
  const adjusted = new Forecast(rows, { values: trend, coverage: null });
  return componentsOf(adjusted, season > 1 ? [seasonal] : [], settings);
}
