import { changesOver } from "../series/units.js";

/** Changes are averaged over about this many cycles, or this many rows if that is more. */
const CYCLES_AVERAGED = 3;
const FEWEST_AVERAGED = 12;
/** One change counts up to this many times the recent ones, so an outlier widens little. */
const LARGEST_CHANGE = 5;
/** After a dead calm, widths are still this share of the usual. */
const LEAST_FACTOR = 0.05;

export interface Volatility {
  readonly season: number;
  /** How far widths follow it, from 0 to 1. */
  readonly share: number;
  /** The mean change from cycle to cycle on the rows of the backtests. */
  readonly usualChange: number;
}

export function usualChangeFrom(values: Float64Array, first: number, season: number): number {
  const changes = changesOver(values.subarray(Math.max(0, first - season)), season);
  const known = changes.filter(Number.isFinite);
  return known.reduce((sum, change) => sum + Math.abs(change), 0) / known.length || 0;
}

/** What widths are multiplied by at each origin, from row 0 to the one after the last. */
export function volatilityFactors(values: Float64Array, volatility: Volatility): Float64Array {
  const { season, share, usualChange } = volatility;
  const factors = new Float64Array(values.length + 1).fill(1);
  if (share === 0 || usualChange === 0) return factors;
  const window = Math.max(FEWEST_AVERAGED, CYCLES_AVERAGED * season);
  let recent = 1;
  for (let row = season; row < values.length; row++) {
    const change = Math.abs(values[row] - values[row - season]) / usualChange;
    const limit = LARGEST_CHANGE * Math.max(recent, 1);
    if (!Number.isNaN(change)) recent += (Math.min(change, limit) - recent) / window;
    factors[row + 1] = Math.max(LEAST_FACTOR, 1 + share * (recent - 1));
  }
  return factors;
}
