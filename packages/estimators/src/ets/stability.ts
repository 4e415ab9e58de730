import type { Smoothing } from "./model.js";

/** The growth of an old error over one cycle that still counts as none. */
const TOLERANCE = 1e-6;

/**
 * Whether old values fade from the forecasts. Only a trend and a season together can break that
 * while alpha, beta and gamma are in their usual ranges (Hyndman, Akram and Archibald, 2008).
 * Multiplicative forms are judged by their additive twins.
 */
export function isStable({ alpha, beta, gamma, phi }: Smoothing, season: number): boolean {
  if (beta === 0 || gamma === 0) return true;

  // The characteristic polynomial of the filter, from the highest power down.
  const polynomial = new Float64Array(season + 2).fill(alpha * (1 - phi) + phi * beta);
  polynomial[0] = 1;
  polynomial[1] = alpha + phi * beta - phi;
  polynomial[season] += gamma - 1;
  polynomial[season + 1] = phi * (1 - alpha - gamma);
  const radius = 1 + TOLERANCE / season;
  return hasRootsInUnitCircle(polynomial.map((each, power) => each / radius ** power));
}

/** The Schur–Cohn test, which overwrites the coefficients. */
function hasRootsInUnitCircle(polynomial: Float64Array): boolean {
  for (let degree = polynomial.length - 1; degree > 0; degree--) {
    const reflection = polynomial[degree] / polynomial[0];
    if (!(Math.abs(reflection) < 1)) return false;
    for (let low = 0, high = degree; low <= high; low++, high--) {
      const first = polynomial[low];
      const last = polynomial[high];
      polynomial[low] = first - reflection * last;
      polynomial[high] = last - reflection * first;
    }
  }
  return true;
}
