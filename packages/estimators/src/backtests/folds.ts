import { ForesailError, type Frame, param } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import type { Fold } from "@foresail/model-selection";
import { goldenShare } from "../golden-share.js";
import { rowsFromFirstValue } from "../series/recent-rows.js";

const USUAL_ORIGINS = 32;
/** Forecasts that overlap err alike, so a block has room for some that do not. */
const HORIZONS_PER_BLOCK = 2;

/** How many copies of a forecaster are fitted for its backtests. More reach further back. */
export const refitsParam = param.integer({ min: 1 }).default(4);

/** How many forecasts each copy makes, at most. */
export const originsParam = param.integer({ min: 1 }).default(USUAL_ORIGINS);

/** One fit, with the forecasts that it makes. They share their training rows. */
export type Refit = readonly Fold[];

export interface BacktestPlan {
  readonly horizon: number;
  readonly refits: readonly Refit[];
}

interface Settings {
  readonly horizon: number;
  readonly refits: number;
  readonly origins?: number;
  /** The rows to cover. By default enough for each refit's origins, and for two horizons. */
  readonly span?: number | null;
}

/**
 * Cuts the last rows, half of them at most, into a block for each refit, oldest first. A refit
 * learns from the rows before its block, and forecasts from origins all through it.
 */
export function planBacktests(history: Frame, settings: Settings): BacktestPlan {
  const { horizon, refits, origins = USUAL_ORIGINS } = settings;
  const rowCount = history.length;
  const usable = rowsFromFirstValue(history);
  checkLength(usable, horizon);
  const blockLength = Math.max(HORIZONS_PER_BLOCK * horizon, origins);
  const span = Math.min(settings.span ?? refits * blockLength, Math.floor(usable / 2));
  const blocks = Math.min(refits, span);
  const startOf = (block: number): number => rowCount - span + Math.floor((block * span) / blocks);
  const planned = Array.from({ length: blocks }, (_, block) => {
    const trainEnd = startOf(block);
    return originOffsets(startOf(block + 1) - trainEnd, origins).map((offset) => {
      const testStart = trainEnd + offset;
      const testEnd = Math.min(testStart + horizon, rowCount);
      return { trainStart: 0, trainEnd, testStart, testEnd };
    });
  });
  return { horizon, refits: planned };
}

function originOffsets(blockLength: number, count: number): number[] {
  if (blockLength <= count) return Array.from({ length: blockLength }, (_, row) => row);
  const shares = Array.from({ length: count }, (_, index) => goldenShare(index));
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
