// A polynomial in the lag operator B is the array of its coefficients, from that of B⁰ up.

/** 1 + sign × (c₁B^lag + c₂B^(2 lag) + …). */
export function lagPolynomial(
  coefficients: readonly number[],
  sign: 1 | -1,
  lag: number,
): Float64Array {
  const polynomial = new Float64Array(coefficients.length * lag + 1);
  polynomial[0] = 1;
  for (let j = 0; j < coefficients.length; j++) polynomial[(j + 1) * lag] = sign * coefficients[j];
  return polynomial;
}

/** The product, cut or padded to `length` terms. It is quickest when `sparse` has many zeros. */
export function product(
  sparse: Float64Array,
  other: Float64Array,
  length: number = sparse.length + other.length - 1,
): Float64Array {
  const result = new Float64Array(length);
  for (let i = 0; i < sparse.length; i++) {
    const factor = sparse[i];
    if (factor === 0) continue;
    const terms = Math.min(other.length, length - i);
    for (let j = 0; j < terms; j++) result[i + j] += factor * other[j];
  }
  return result;
}

/** The polynomial applied to a series, on the rows that have all their lags. */
export function applied(polynomial: Float64Array, series: Float64Array): Float64Array {
  return product(polynomial, series, series.length).subarray(polynomial.length - 1);
}

/** The coefficients of the autoregression with these partial autocorrelations (Durbin-Levinson). */
export function fromPartials(partials: readonly number[]): number[] {
  const coefficients = [...partials];
  for (let order = 1; order < partials.length; order++) {
    mixWithReverse(coefficients, order, -partials[order], 1);
  }
  return coefficients;
}

/** The inverse of `fromPartials`, or null if the autoregression is not stationary. */
export function toPartials(coefficients: readonly number[]): number[] | null {
  const partials = [...coefficients];
  for (let order = partials.length - 1; order >= 0; order--) {
    const partial = partials[order];
    if (!(Math.abs(partial) < 1)) return null;
    mixWithReverse(partials, order, partial, 1 / (1 - partial * partial));
  }
  return partials;
}

/** One step of Levinson's recursion, up or down: x ← scale × (x + weight × x reversed), in place. */
export function mixWithReverse(x: number[], length: number, weight: number, scale: number): void {
  for (let low = 0, high = length - 1; low <= high; low++, high--) {
    const first = x[low];
    const last = x[high];
    x[low] = scale * (first + weight * last);
    x[high] = scale * (last + weight * first);
  }
}
