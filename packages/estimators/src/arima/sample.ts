import { countKnown } from "@foresail/core/internal";
import { Cholesky, fromColumns, gram, zeros } from "@foresail/linalg";
import { addScaled, dot, maxAbs } from "@foresail/linalg/internal";
import { interpolate } from "@foresail/transformers/internal";
import { applied } from "./lag-polynomial.js";
import { type Differences, differencingOf } from "./model.js";

/** A target and the columns that it is regressed on. They are known wherever the target is. */
export interface Observations {
  readonly target: Float64Array;
  readonly regressors: readonly Float64Array[];
}

/**
 * Observations made ready to estimate from. In each list of columns the first is the residual of
 * least squares, and the others span the regressors. Once differenced they are orthogonal, with a
 * mean square of 1, which suits both the optimiser and the normal equations.
 */
export interface Sample {
  readonly season: number;
  /** Differenced, and with gaps filled. */
  readonly columns: readonly Float64Array[];
  /** 1 on the rows of `columns` that were not filled, and 0 on the others. */
  readonly isKnown: Uint8Array;
  /** For the exact likelihood. Differences would widen gaps, so with any they are yet to be taken. */
  readonly exact: {
    readonly columns: readonly Float64Array[];
    readonly differencing: Float64Array;
  };
  readonly hasGaps: boolean;
  /** The target's units in one unit of the first column. */
  readonly scale: number;
  /** A variance of the first column below this is rounding error. */
  readonly leastVariance: number;
  /** The regressors that are used: not those that the differences or earlier ones account for. */
  readonly independent: readonly number[];
  /** The regressors' coefficients, from those of the first column on the others. */
  coefficientsFor(weights: Float64Array): Float64Array;
}

/** The share of a value that may be rounding error, after some arithmetic. */
const ROUNDING = 1e-14;
/** A regressor is dependent if others explain all but this share of its squares. */
export const DEPENDENT = 1e-12;

export function sampleOf(observations: Observations, differences: Differences): Sample {
  const differencing = differencingOf(differences);
  const levels = knownSpan(observations);
  const { changes, isKnown } = differenced(levels, differencing);
  const rows = isKnown.length;

  // Each column of the sample is a mix of the target and the regressors.
  const { mixes: basis, independent } = orthonormalMixes(changes.slice(1), rows);
  const orthonormal = basis.map((mix) => mixed(changes, mix));
  const residual = new Float64Array(levels.length).with(0, 1);
  for (const [j, mix] of basis.entries()) {
    addScaled(residual, -dot(orthonormal[j], changes[0]) / rows, mix);
  }
  const errors = mixed(changes, residual);
  const noise = ROUNDING * (largest(levels[0]) || 1);
  const scale = Math.max(noise, Math.sqrt(dot(errors, errors) / rows));
  const columns = [errors.map((error) => error / scale), ...orthonormal];

  const hasGaps = levels[0].some(Number.isNaN);
  const undifferenced = (): Float64Array[] =>
    [residual.map((share) => share / scale), ...basis].map((mix) => mixed(levels, mix));
  return {
    season: differences.season,
    columns,
    isKnown,
    exact: hasGaps
      ? { columns: undifferenced(), differencing }
      : { columns, differencing: Float64Array.of(1) },
    hasGaps,
    scale,
    leastVariance: (noise / scale) ** 2,
    independent,
    coefficientsFor(weights) {
      const coefficients = new Float64Array(residual.length);
      addScaled(coefficients, -1, residual);
      for (const [j, mix] of basis.entries()) addScaled(coefficients, scale * weights[j], mix);
      return coefficients.slice(1);
    },
  };
}

/** The target and the regressors from its first known row to its last, with the same gaps. */
function knownSpan({ target, regressors }: Observations): Float64Array[] {
  const first = target.findIndex(isNumber);
  const span = target.subarray(first, target.findLastIndex(isNumber) + 1);
  const withSameGaps = (column: Float64Array): Float64Array =>
    span.map((value, row) => (isNumber(value) ? column[first + row] : NaN));
  return [span, ...regressors.map(withSameGaps)];
}

function differenced(
  levels: readonly Float64Array[],
  differencing: Float64Array,
): { changes: Float64Array[]; isKnown: Uint8Array } {
  const target = applied(differencing, levels[0]);
  // Gaps may be so placed that few differences are left, as when every other row is missing.
  const areFew = countKnown(target) < countKnown(levels[0].subarray(-target.length)) / 4;
  const changes = levels.map((column, j) => {
    const filled = interpolate(applied(differencing, areFew ? interpolate(column) : column));
    const hasVanished = j > 0 && maxAbs(filled) < ROUNDING * largest(column);
    return hasVanished ? filled.fill(0) : filled;
  });
  const known = areFew ? levels[0].subarray(-target.length) : target;
  return { changes, isKnown: Uint8Array.from(known, (value) => (isNumber(value) ? 1 : 0)) };
}

/** Mixes of the regressors, after a 0 for the target, that are orthogonal with a mean square of 1. */
function orthonormalMixes(
  regressors: readonly Float64Array[],
  rows: number,
): { mixes: Float64Array[]; independent: readonly number[] } {
  const count = regressors.length;
  const factor = Cholesky.of(count > 0 ? gram(fromColumns(regressors)) : zeros(0, 0), DEPENDENT);
  const inverse = regressors.map((_, j) => factor.solveLower(new Float64Array(count).with(j, 1)));
  const mixes = factor.members.map((_, k) =>
    Float64Array.of(0, ...inverse.map((column) => column[k] * Math.sqrt(rows))),
  );
  return { mixes, independent: factor.members };
}

function mixed(columns: readonly Float64Array[], shares: Float64Array): Float64Array {
  const sum = new Float64Array(columns[0].length);
  for (const [j, column] of columns.entries()) addScaled(sum, shares[j], column);
  return sum;
}

function largest(values: Float64Array): number {
  return maxAbs(values.filter(isNumber));
}

function isNumber(value: number): boolean {
  return !Number.isNaN(value);
}
