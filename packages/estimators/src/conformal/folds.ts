import { ForesailError } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import type { Fold } from "@foresail/model-selection";

const ORIGINS_PER_REFIT = 32;
/** Forecasts that overlap err alike, so a block has room for some that do not. */
const HORIZONS_PER_BLOCK = 2;
const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;

/** One fit, with the forecasts that it makes. They share their training rows. */
export type Refit = readonly Fold[];

interface Plan {
  readonly horizon: number;
  readonly refits: number;
}

/**
 * Cuts the last rows, half of them at most, into a block for each refit, oldest first. A refit
 * learns from the rows before its block, and forecasts from origins all through it.
 */
export function planRefits(rowCount: number, { horizon, refits }: Plan): Refit[] {
  checkLength(rowCount, horizon);
  const blockLength = Math.max(HORIZONS_PER_BLOCK * horizon, ORIGINS_PER_REFIT);
  const span = Math.min(refits * blockLength, Math.floor(rowCount / 2));
  const blocks = Math.min(refits, span);
  const startOf = (block: number): number => rowCount - span + Math.floor((block * span) / blocks);
  return Array.from({ length: blocks }, (_, block) => {
    const trainEnd = startOf(block);
    return originOffsets(startOf(block + 1) - trainEnd).map((offset) => {
      const testStart = trainEnd + offset;
      const testEnd = Math.min(testStart + horizon, rowCount);
      return { trainStart: 0, trainEnd, testStart, testEnd };
    });
  });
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
    `Calibrating intervals for ${countOf(horizon, "step")} needs ${2 * horizon} rows, but got ` +
      `${rowCount}. Give more data, or use a shorter horizon.`,
    { option: "horizon" },
  );
}
