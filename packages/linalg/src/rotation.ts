/** Two or three QR steps are usual; only entries that are not finite need more than a few. */
export const MOST_STEPS_PER_VALUE = 30;

/** √(a² + b²). Math.hypot is many times slower, so it serves only where squares leave the range. */
export function radiusOf(a: number, b: number): number {
  const squares = a * a + b * b;
  return squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : Math.hypot(a, b);
}

/** The eigenvalue of [[first, between], [between, last]] that is closer to `last`. */
export function wilkinsonShift(first: number, between: number, last: number): number {
  const ratio = (first - last) / (2 * between);
  return last - between / (ratio + (ratio < 0 ? -1 : 1) * radiusOf(ratio, 1));
}

/** The Givens rotation that takes (kept, cleared) to (radius, 0). */
export function rotationOf(
  kept: number,
  cleared: number,
): { cos: number; sin: number; radius: number } {
  const radius = radiusOf(kept, cleared);
  const isZero = radius === 0;
  return { cos: isZero ? 1 : kept / radius, sin: isZero ? 0 : cleared / radius, radius };
}
