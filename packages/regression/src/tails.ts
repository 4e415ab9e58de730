import { normalQuantile } from "@foresail/core/internal";
import { bisect } from "./bisect.js";

const MOST_TERMS = 10_000;
/** Stands in for a denominator of 0 in a continued fraction. */
const TINY = 1e-300;
const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

/** P(|T| ≥ |t|) for Student's t. Infinite degrees of freedom give the normal distribution. */
export function twoSidedTail(t: number, df: number): number {
  return df === Infinity ? normalTails(Math.abs(t)) : fTail(t * t, 1, df);
}

/** P(F ≥ f). */
export function fTail(f: number, dfModel: number, dfResidual: number): number {
  return incompleteBeta(dfResidual / (dfResidual + dfModel * f), dfResidual / 2, dfModel / 2);
}

/** The t whose two-sided tail is `probability`. */
export function criticalValue(probability: number, df: number): number {
  if (df === Infinity) return normalQuantile(1 - probability / 2);
  // The tails are heaviest at one degree of freedom, where t is below 1 / probability.
  return bisect((t) => twoSidedTail(t, df) > probability, [0, 1 / probability], 60);
}

/** By a power series near the centre, and by Laplace's continued fraction in the tails. */
function normalTails(z: number): number {
  const density = Math.exp((-z * z) / 2 - LOG_ROOT_TWO_PI);
  if (z > 2) return 2 * density * continuedFraction((k) => k / (z * z)) * (1 / z);
  let sum = 0;
  for (let k = 1, term = z; sum + term > sum; k += 2, term *= (z * z) / k) sum += term;
  return 1 - 2 * density * sum;
}

/** The regularised incomplete beta function, by its continued fraction. */
function incompleteBeta(x: number, a: number, b: number): number {
  if (x <= 0) return 0;
  // The fraction converges quickly only below about the mean.
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(1 - x, b, a);
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  const front = Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta) / a;
  const numerator = (k: number): number => {
    const m = Math.floor(k / 2);
    return (x * (k % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m))) / ((a + k - 1) * (a + k));
  };
  return front * continuedFraction(numerator);
}

/** 1/(1 + d₁/(1 + d₂/(1 + …))), by Lentz's method. */
function continuedFraction(numerator: (k: number) => number): number {
  let value = 1;
  let upper = 1;
  let lower = 0;
  for (let k = 1; k <= MOST_TERMS; k++) {
    const d = numerator(k);
    upper = 1 + d / upper || TINY;
    lower = 1 / (1 + d * lower || TINY);
    value *= upper * lower;
    if (Math.abs(upper * lower - 1) < 4 * Number.EPSILON) break;
  }
  return 1 / value;
}

/** Stirling's series, after Γ(x) = Γ(x + 1)/x has moved x to where it gives 14 digits. */
function logGamma(x: number): number {
  let product = 1;
  let at = x;
  for (; at < 16; at++) product *= at;
  const square = at * at;
  const series = (1 / 12 - (1 / 360 - (1 / 1260 - 1 / (1680 * square)) / square) / square) / at;
  return (at - 0.5) * Math.log(at) - at + LOG_ROOT_TWO_PI + series - Math.log(product);
}
