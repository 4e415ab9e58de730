import type { ForecastRequest, Frame } from "@foresail/core";
import { concatRows } from "@foresail/core/internal";
import type { Matrix } from "@foresail/regression";

/** Forecasts `rows`, which start `step` steps after the origin, from all the rows before them. */
export type BlockForecast = (history: Frame, rows: Frame, step: number) => Float64Array;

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

/** The rows of each matrix below those of the one before. */
export function stackRows(blocks: readonly Matrix[]): Matrix {
  const { columns } = blocks[0];
  const rows = blocks.reduce((total, block) => total + block.rows, 0);
  const data = new Float64Array(rows * columns);
  let top = 0;
  for (const block of blocks) {
    for (let j = 0; j < columns; j++) {
      data.set(block.data.subarray(j * block.rows, (j + 1) * block.rows), j * rows + top);
    }
    top += block.rows;
  }
  return { rows, columns, data };
}
