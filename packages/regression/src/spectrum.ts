import {
  columnOf,
  type Matrix,
  multiplyVector,
  transposeTimesVector,
  zeros,
} from "@foresail/linalg";
import { pickColumns, svd, triangularFactor } from "@foresail/linalg/internal";
import { centerAndWeigh, type Moments } from "./moments.js";
import type { Problem } from "./problem.js";
import { VaryingColumns } from "./varying-columns.js";

/** Rounding leaves a zero eigenvalue, or singular value, below this share of the largest. */
const ROUNDING_LEVEL = 1e-15;

/** XᵀX = V·diag(values)·Vᵀ for the centred and weighted X. It solves a fit for any penalty. */
export interface Spectrum {
  /** From the largest down. Those lost in rounding are 0. */
  readonly values: Float64Array;
  readonly vectors: Matrix;
  /** VᵀXᵀy. */
  readonly projection: Float64Array;
}

/** From the singular values of X itself: several times slower, with twice the digits. */
export function spectrumFromRows(problem: Problem, moments: Moments): Spectrum {
  const varying = new VaryingColumns(moments);
  const count = varying.indices.length;
  const { x, y } = centerAndWeigh(problem);
  // With y as a last column, the factor ends in Qᵀy, and Q itself is never needed.
  const joined = zeros(x.rows, count + 1);
  joined.data.set(pickColumns(x, varying.indices).data);
  columnOf(joined, count).set(y);
  const factor = triangularFactor(joined);

  const { left, values, right } = svd(pickColumns(factor, Array.from(varying.indices.keys())));
  const singular = withoutResidue(values);
  const rotatedY = transposeTimesVector(left, columnOf(factor, count));
  return {
    values: singular.map((value) => value * value),
    vectors: varying.expand(right),
    projection: rotatedY.map((value, k) => value * singular[k]),
  };
}

/** Keeps the directions whose eigenvalue is above `share` of the largest. */
export function truncate({ values, vectors, projection }: Spectrum, share: number): Spectrum {
  const kept = Array.from(values.keys()).filter((k) => values[k] > share * values[0]);
  return {
    values: values.slice(0, kept.length),
    vectors: pickColumns(vectors, kept),
    projection: projection.slice(0, kept.length),
  };
}

/** (XᵀX + αI)⁻¹Xᵀy. An α of 0 needs a truncated spectrum. */
export function solve({ values, vectors, projection }: Spectrum, alpha: number): Float64Array {
  const coordinates = projection.map((value, k) => value / (values[k] + alpha));
  return multiplyVector(vectors, coordinates);
}

/** Sets to 0 those of some values, from the largest down, that are lost in rounding. */
export function withoutResidue(values: Float64Array): Float64Array {
  return values.map((value) => (value > ROUNDING_LEVEL * values[0] ? value : 0));
}
