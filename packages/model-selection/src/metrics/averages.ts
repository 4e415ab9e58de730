import { median } from "simple-statistics";

/** A row's part in a score, from its actual value and its prediction. */
type Term = (actual: number, predicted: number) => number;

export function meanOver(actual: Float64Array, predicted: Float64Array, term: Term): number {
  let sum = 0;
  for (let row = 0; row < actual.length; row++) sum += term(actual[row], predicted[row]);
  return sum / actual.length;
}

export function medianOver(actual: Float64Array, predicted: Float64Array, term: Term): number {
  const terms: number[] = [];
  for (let row = 0; row < actual.length; row++) terms.push(term(actual[row], predicted[row]));
  return median(terms);
}

export function meanAbsoluteError(actual: Float64Array, predicted: Float64Array): number {
  return meanOver(actual, predicted, (y, x) => Math.abs(y - x));
}
