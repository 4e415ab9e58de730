import { ForesailError, param } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import type { Fold } from "@foresail/model-selection";

const ORIGINS_PER_REFIT = 32;
/** Forecasts that overlap err alike, so a block has room for some that do not. */
const HORIZONS_PER_BLOCK = 2;
const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;

/** How many copies of a forecaster are fitted for its backtests. More reach further back. */
export const refitsParam = param.integer({ min: 1 }).default(4);

/** One fit, with the forecasts that it makes. They share their training rows. */
export type Refit = readonly Fold[];

export interface BacktestPlan {
  readonly horizon: number;
  readonly refits: readonly Refit[];
}

interface Settings {
  readonly horizon: number;
  readonly refits: number;
}

/**
 * Cuts the last rows, half of them at most, into a block for each refit, oldest first. A refit
 * learns from the rows before its block, and forecasts from origins all through it.
 */
export function planBacktests(rowCount: number, { horizon, refits }: Settings): BacktestPlan {
  checkLength(rowCount, horizon);
  const blockLength = Math.max(HORIZONS_PER_BLOCK * horizon, ORIGINS_PER_REFIT);
  const span = Math.min(refits * blockLength, Math.floor(rowCount / 2));
  const blocks = Math.min(refits, span);
  const startOf = (block: number): number => rowCount - span + Math.floor((block * span) / blocks);
  const planned = Array.from({ length: blocks }, (_, block) => {
    const trainEnd = startOf(block);
    return originOffsets(startOf(block + 1) - trainEnd).map((offset) => {
      const testStart = trainEnd + offset;
      const testEnd = Math.min(testStart + horizon, rowCount);
      return { trainStart: 0, trainEnd, testStart, testEnd };
    });
  });
  return { horizon, refits: planned };
}

/** An even stride could keep time with a season, and the golden ratio keeps time with nothing. */
function originOffsets(blockLength: number): number[] {
  if (blockLength <= ORIGINS_PER_REFIT) return Array.from({ length: blockLength }, (_, row) => row);
  const shares = Array.from({ length: ORIGINS_PER_REFIT }, (_, i) => (i * GOLDEN_FRACTION) % 1);
  const offsets = new Set(shares.map((share) => Math.floor(share * blockLength)));
  return [...offsets].sort((a, b) => a - b);
}

function checkLength(rowCount: number, horizon: number): void {
  if (rowCount >= 2 * horizon) return;
  throw new ForesailError(
    "NOT_ENOUGH_DATA",
    `Backtesting ${countOf(horizon, "step")} needs ${2 * horizon} rows, but got ` +
      `${rowCount}. Give more data, or use a shorter horizon.`,
    { option: "horizon" },
  );
}
