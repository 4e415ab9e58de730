import { type BreakdownSettings, Forecast, type Frame } from "@foresail/core";
import { componentsOf } from "../explain/seasonal-parts.js";
import { RunningSums } from "../series/running-sums.js";

interface Stretch {
  /** The predicted values, with the rows around them. */
  readonly values: Float64Array;
  /** The place in those of the first row to break down. Rows before 0 have no prediction. */
  readonly first: number;
  readonly seasons: readonly number[];
}

/** Splits a prediction by moving means: each season is what the mean over its cycle takes out. */
export function movingParts(
  rows: Frame,
  { values, first, seasons }: Stretch,
  settings: BreakdownSettings,
): Frame {
  const sums = new RunningSums(values);
  const smoothed = [1, ...seasons].map((width) =>
    rows.time.map((_, row) => (first + row < 0 ? NaN : sums.meanAround(first + row, width))),
  );
  const seasonals = seasons.map((season, rank) => ({
    season,
    values: smoothed[rank].map((value, row) => value - smoothed[rank + 1][row]),
  }));
  const trend = new Forecast(rows, { values: smoothed[seasons.length], coverage: null });
  return componentsOf(trend, seasonals, settings);
}
