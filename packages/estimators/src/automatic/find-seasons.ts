import type { Frequency } from "@foresail/core";
import { sortedQuantile } from "@foresail/regression/internal";
import { interpolate } from "@foresail/transformers/internal";
import { laggedProducts } from "../series/lagged-products.js";
import { RunningSums } from "../series/running-sums.js";
import { hasLooseYear, repeatingSeasons, rowsPerYear } from "../series/seasons.js";
import { changesOver } from "../series/units.js";
import type { Choice } from "./choice.js";

/** A usual season is likely beforehand, so this many standard errors of correlation will do. */
const USUAL_EVIDENCE = 2;
/** The rows beyond its first cycle that it takes to see a season. */
const FEWEST_PAIRS = 2;
/** Any other is one of many that were tried. It needs this correlation, one cycle apart and two. */
const UNUSUAL_STRENGTH = 0.5;
const UNUSUAL_EVIDENCE = 4;
/** It must also repeat this much better than the usual ones do. */
const UNUSUAL_MARGIN = 0.15;
const LONGEST_UNUSUAL = 200;
const CYCLES_SEARCHED = 6;
const ROWS_SEARCHED = 3000;
/** The multiples of a season correlate as well as it does, so the shortest near the best wins. */
const NEAR_BEST = 0.9;
/** The share of values at either end that are pulled in, so that no outlier hides a season. */
const CLIPPED_SHARE = 0.02;
/** A correlation below this is no pattern that a user would see. */
const FAINT = 0.1;

interface Season {
  readonly rows: number;
  /** The correlation of the series with itself one cycle earlier, trend aside. */
  readonly strength: number;
}

/** The frequency's usual seasons that the values bear out, and any other that is plain to see. */
export function findSeasons(values: Float64Array, frequency: Frequency): Choice<number[]> {
  const seasons = withUnusual(usualSeasonsIn(values, frequency), values, frequency);
  const reason = seasons.map(describe).join(" ");
  return {
    value: seasons.map(({ rows }) => rows),
    reason: reason || "No cycle of a fixed number of rows shows in the history.",
  };
}

function describe({ rows, strength }: Season): string {
  return strength < FAINT
    ? `A cycle of ${rows} rows is faint, but usual at this frequency, so it is allowed for.`
    : `The series repeats every ${rows} rows (correlation ${strength.toFixed(2)}).`;
}

/** A second season has to show in the changes over the first. */
function usualSeasonsIn(values: Float64Array, frequency: Frequency): Season[] {
  const found: Season[] = [];
  for (const rows of repeatingSeasons(frequency)) {
    const isSecond = found.length > 0;
    if (values.length < rows + (isSecond ? rows : FEWEST_PAIRS)) continue;
    const strength = strengthOf(isSecond ? changesOver(values, found[0].rows) : values, rows);
    // Under two cycles prove nothing, and to miss a season costs more than to assume one.
    const isAssumed = isSecond || values.length < 2 * rows;
    const needed = isAssumed ? 0 : USUAL_EVIDENCE / Math.sqrt(values.length);
    if (strength > needed) found.push({ rows, strength });
  }
  return found;
}

/** Another cycle may outdo the usual seasons, or show once the only one of those is taken out. */
function withUnusual(usual: Season[], values: Float64Array, frequency: Frequency): Season[] {
  const recent = values.subarray(-ROWS_SEARCHED);
  const other = strongestCycle(recent, frequency);
  const best = Math.max(0, ...usual.map(({ rows }) => strengthOf(values, rows)));
  if (other !== null && other.strength > best + UNUSUAL_MARGIN) {
    const kept = usual.find(({ rows }) => rows < other.rows && other.rows % rows === 0);
    return kept ? [kept, other] : [other];
  }
  if (usual.length !== 1) return usual;
  const [first] = usual;
  const second = strongestCycle(changesOver(recent, first.rows), frequency);
  return second !== null && second.rows > first.rows ? [first, second] : usual;
}

function strongestCycle(values: Float64Array, frequency: Frequency): Season | null {
  // A year of weeks or days is left to the yearly curve.
  const ofYear = hasLooseYear(frequency) ? rowsPerYear(frequency) * 0.75 : Infinity;
  const longest = Math.floor(Math.min(values.length / CYCLES_SEARCHED, LONGEST_UNUSUAL, ofYear));
  if (longest < 2) return null;
  const rest = withoutTrend(values, longest);
  const correlations = Array.from({ length: longest + 2 }, (_, lag) => correlation(rest, lag));
  const isPeak = (lag: number): boolean =>
    lag > 1 && correlations[lag] > Math.max(correlations[lag - 1], correlations[lag + 1]);
  const peaks = [...correlations.keys()].filter(isPeak);
  const highest = Math.max(...peaks.map((lag) => correlations[lag]));
  const rows = peaks.find((lag) => correlations[lag] >= NEAR_BEST * highest);
  if (rows === undefined) return null;

  const cycles = withoutTrend(values, rows);
  const [strength, later] = [rows, 2 * rows].map((lag) => correlation(cycles, lag));
  const needed = Math.max(UNUSUAL_STRENGTH, UNUSUAL_EVIDENCE / Math.sqrt(values.length));
  return Math.min(strength, later) > needed ? { rows, strength } : null;
}

function strengthOf(values: Float64Array, season: number): number {
  return correlation(withoutTrend(values, season), season);
}

/** Scaled up for the pairs that the lag costs. It is 0 for a series that never moves. */
function correlation(centred: Float64Array, lag: number): number {
  const { length } = centred;
  const share = laggedProducts(centred, lag) / laggedProducts(centred, 0);
  return Math.min(1, (share * length) / (length - lag)) || 0;
}

/** The values less their moving mean, centred on 0. Gaps, and the ends that have no such mean, are 0. */
function withoutTrend(values: Float64Array, width: number): Float64Array {
  const sums = new RunningSums(interpolate(values));
  const [first, last] = [width >> 1, values.length - (width >> 1)];
  const rest = values.map((value, row) => value - sums.meanAround(row, width));
  const inner = values.length >= 3 * width ? rest.subarray(first, last) : rest;
  const sorted = inner.filter(Number.isFinite).sort();
  const [low, high] = [CLIPPED_SHARE, 1 - CLIPPED_SHARE].map((each) =>
    sortedQuantile(sorted, each),
  );
  // What is left of a straight line or a constant is rounding error, which may well repeat.
  const noise = 1e-9 * Math.abs(sums.meanBefore(values.length, width));
  if (!(high - low > noise)) return new Float64Array(inner.length);
  const clipped = inner.map((value) => Math.min(Math.max(value, low), high));
  const known = clipped.filter(Number.isFinite);
  const mean = known.reduce((sum, value) => sum + value, 0) / known.length;
  return clipped.map((value) => value - mean || 0);
}
