// Least squares on polynomials that are orthogonal over the known points. Each comes from the two
// before it, p[k+1](x) = (x − shift[k])·p[k](x) − weight[k]·p[k−1](x), so there is no system of
// equations to solve, and none to be ill conditioned.

/** One term for each degree, from 0. */
export type Polynomial = readonly {
  readonly coefficient: number;
  readonly shift: number;
  readonly weight: number;
}[];

/** Fits `values` by their row numbers. There must be more known ones than `degree`. */
export function fitPolynomial(values: Float64Array, degree: number): Polynomial {
  const x = values.map((_, row) => row).filter((row) => !Number.isNaN(values[row]));
  let residuals = x.map((row) => values[row]);
  let previous = new Float64Array(x.length);
  let current = new Float64Array(x.length).fill(1);
  let previousNorm = Infinity;
  const terms: Polynomial[number][] = [];
  while (terms.length <= degree) {
    const norm = dot(current, current);
    const coefficient = dot(residuals, current) / norm;
    const shift = current.reduce((sum, p, i) => sum + x[i] * p * p, 0) / norm;
    const weight = norm / previousNorm;
    terms.push({ coefficient, shift, weight });
    residuals = residuals.map((residual, i) => residual - coefficient * current[i]);
    const next = current.map((p, i) => (x[i] - shift) * p - weight * previous[i]);
    [previous, current, previousNorm] = [current, next, norm];
  }
  return terms;
}

export function polynomialAt(polynomial: Polynomial, x: number): number {
  let previous = 0;
  let current = 1;
  let sum = 0;
  for (const { coefficient, shift, weight } of polynomial) {
    sum += coefficient * current;
    const next = (x - shift) * current - weight * previous;
    previous = current;
    current = next;
  }
  return sum;
}

function dot(first: Float64Array, second: Float64Array): number {
  return first.reduce((sum, value, i) => sum + value * second[i], 0);
}
