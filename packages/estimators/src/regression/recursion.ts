import type { ForecastRequest, Frame } from "@foresail/core";
import { concatRows } from "@foresail/core/internal";

/** Forecasts `rows`, which start `step` steps after the origin, from all the rows before them. */
type BlockForecast = (history: Frame, rows: Frame, step: number) => Float64Array;

/**
 * Forecasts in blocks of `blockSize` rows, each of which then stands in for the target in the
 * history of the next.
 */
export function forecastInBlocks(
  { history, future }: ForecastRequest,
  blockSize: number,
  forecastBlock: BlockForecast,
): Float64Array {
  if (future.length <= blockSize) return forecastBlock(history, future, 0);

  // Joining copies the columns, so this target is ours to fill in and no history is copied again.
  const timeline = concatRows(history, future);
  const forecasts = timeline.targetValues().subarray(history.length);
  for (let step = 0; step < future.length; step += blockSize) {
    const known = timeline.slice(0, history.length + step);
    forecasts.set(forecastBlock(known, future.slice(step, step + blockSize), step), step);
  }
  return forecasts.slice();
}
