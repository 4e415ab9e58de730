import { warn } from "@foresail/core";
import { countOf } from "@foresail/core/internal";
import { type Matrix, multiply } from "@foresail/linalg";
import { transpose, triangularFactor } from "@foresail/linalg/internal";
import { lazy } from "./lazy.js";
import { type Moments, momentsOf } from "./moments.js";
import type { Problem } from "./problem.js";
import { scaleRowsInPlace } from "./scaling.js";
import { type Spectrum, truncate } from "./spectrum.js";

/** What it takes to find ℓ, the variance of a prediction as a multiple of that of the noise. */
export interface Leverage {
  readonly rows: number;
  /** The effective number of parameters, the intercept included. */
  readonly parameters: number;
  /** The part of ℓ that is due to the intercept. */
  readonly base: number;
  readonly means: Float64Array;
  /** ℓ = base + ‖(x − means)ᵀ·root‖². It is triangular, which about halves its saved size. */
  readonly root: Matrix;
}

/** Gives a spectrum when it is asked. It outlives the fit, so it must not refer to the design. */
type DeferredSpectrum = () => Spectrum;

interface SolvedProblem {
  readonly problem: Problem;
  readonly moments: Moments;
  readonly spectrum: DeferredSpectrum;
  readonly alpha: number;
}

/** What the leverage needs to know of a fit, besides its spectrum. */
interface Outline extends Pick<Leverage, "rows" | "means"> {
  readonly intercepts: number;
  readonly alpha: number;
}

/** How many rows are multiplied by the root at once, which bounds the memory that takes. */
const ROWS_AT_ONCE = 1024;

/**
 * Gives a fit a `leverage` that is worked out when it is first read, by `errorScale` or by saving.
 * Weights say how much a row matters, not how noisy it is, so a weighted design is decomposed again
 * without them.
 */
export function withLeverage<Fit extends object>(
  fit: Fit,
  solved: SolvedProblem,
  decompose: (problem: Problem, moments: Moments) => DeferredSpectrum,
): Fit & { readonly leverage: Leverage } {
  const { problem, alpha } = solved;
  const plain = { ...problem, weights: null };
  const moments = problem.weights ? momentsOf(plain) : solved.moments;
  const spectrum = problem.weights ? decompose(plain, moments) : solved.spectrum;
  const intercepts = Number(problem.fitIntercept);
  const outline = { rows: moments.rows, means: moments.means.x, intercepts, alpha };
  const get = deferLeverage(spectrum, outline);
  return Object.defineProperty(fit, "leverage", { get, enumerable: true }) as Fit & {
    readonly leverage: Leverage;
  };
}

function deferLeverage(spectrum: DeferredSpectrum, outline: Outline): () => Leverage {
  return lazy(() => leverageOf(spectrum(), outline));
}

/** With M = (XᵀX + αI)⁻¹, the fit has trace(M·XᵀX) parameters and ℓ = xᵀM·XᵀX·Mx. */
function leverageOf(spectrum: Spectrum, { rows, means, intercepts, alpha }: Outline): Leverage {
  const { values, vectors } = truncate(spectrum, 0);
  const scales = values.map((value) => Math.sqrt(value) / (value + alpha));
  const scaled = transpose(vectors);
  scaleRowsInPlace(scaled, scales);
  return {
    rows,
    parameters: values.reduce((sum, value) => sum + value / (value + alpha), intercepts),
    base: intercepts / rows,
    means,
    root: transpose(triangularFactor(scaled)),
  };
}

/** √((n − 1)/(n − p)·(1 + ℓ)) for each row. */
export function errorFactors(x: Matrix, leverage: Leverage): Float64Array {
  const { means, root } = leverage;
  const variances = new Float64Array(x.rows).fill(1 + leverage.base);
  for (let start = 0; start < x.rows; start += ROWS_AT_ONCE) {
    const end = Math.min(start + ROWS_AT_ONCE, x.rows);
    addSquares(variances.subarray(start, end), multiply(x, root, { start, end, offsets: means }));
  }
  const correction = overfitCorrection(leverage);
  return variances.map((variance) => Math.sqrt(correction * variance));
}

function addSquares(sums: Float64Array, { rows, data }: Matrix): void {
  for (let top = 0; top < data.length; top += rows) {
    for (let i = 0; i < rows; i++) sums[i] += data[top + i] * data[top + i];
  }
}

/** Residuals understate the noise, the more so the more parameters were fitted to it. */
function overfitCorrection({ rows, parameters }: Leverage): number {
  if (Math.round(parameters) < rows) return (rows - 1) / (rows - parameters);
  warn(
    "NO_DEGREES_OF_FREEDOM",
    `The model has as many parameters as its ${countOf(rows, "row")}, so its intervals are too ` +
      "narrow. Use fewer columns, more rows or a larger penalty.",
  );
  return 1;
}
