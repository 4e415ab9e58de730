import { ForesailError } from "./errors.js";

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
const SERIES_LIMIT = 3;
const FRACTION_DEPTH = 60;

/**
 * The standard normal quantile Φ⁻¹(p), to about 1e-13. The approximation in simple-statistics is
 * good to 1e-3 only, which shows in prediction intervals.
 */
export function normalQuantile(probability: number): number {
  if (!(probability >= 0 && probability <= 1)) {
    const reason = `A probability must be from 0 to 1, but got ${probability}.`;
    throw new ForesailError("INVALID_PARAMETER", reason);
  }
  if (probability === 0.5) return 0;
  if (probability > 0.5) return -normalQuantile(1 - probability);
  if (probability === 0) return -Infinity;

  // Newton's method on the logarithm of the upper tail. That is concave and the start lies beyond
  // the root, so the steps shrink steadily.
  const logTail = Math.log(probability);
  let z = Math.sqrt(-2 * logTail);
  for (let round = 0; round < 50; round++) {
    const ratio = millsRatio(z);
    const step = (Math.log(ratio) - (z * z) / 2 - LOG_ROOT_TWO_PI - logTail) * ratio;
    z += step;
    if (Math.abs(step) < 1e-9) break;
  }
  return -z;
}

/** The upper tail over the density: Abramowitz and Stegun, formulas 26.2.11 and 26.2.14. */
function millsRatio(z: number): number {
  if (z > SERIES_LIMIT) {
    let fraction = z;
    for (let k = FRACTION_DEPTH; k >= 1; k--) fraction = z + k / fraction;
    return 1 / fraction;
  }
  let sum = 0;
  for (let term = z, odd = 3; sum + term !== sum; odd += 2) {
    sum += term;
    term *= (z * z) / odd;
  }
  return 0.5 * Math.exp((z * z) / 2 + LOG_ROOT_TWO_PI) - sum;
}
