import type { Arma } from "./model.js";
import type { Sample } from "./sample.js";

export interface Estimate {
  readonly arma: Arma;
  /** Infinity if there are too few rows to tell. */
  readonly aicc: number;
}

/** The Gaussian log-likelihood, in the target's units, from the log of a typical error's size. */
export function logLikelihoodOf(logError: number, rows: number, { scale }: Sample): number {
  return -rows * (logError + Math.log(scale) + (1 + Math.log(2 * Math.PI)) / 2);
}

/** Akaike's criterion, corrected for small samples. The variance counts as one more parameter. */
export function aiccOf(logLikelihood: number, coefficients: number, rows: number): number {
  const parameters = coefficients + 1;
  const spare = rows - parameters - 1;
  return spare > 0 ? -2 * logLikelihood + (2 * parameters * rows) / spare : Infinity;
}
