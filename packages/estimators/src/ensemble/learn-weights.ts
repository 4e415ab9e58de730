import type { BacktestErrors } from "../backtests/errors.js";

/**
 * How much of the products of different members' errors is believed. With all of them, weights
 * swing from one backtest to the next; with none, they would be the inverse squared errors.
 */
const CROSS_TERM_SHARE = 0.5;
const TOLERANCE = 1e-12;
const MOST_SWEEPS = 10_000;

/**
 * The weights, up to a factor, that are not negative and give the least squared error in the
 * members' backtests, once those errors are shrunk towards being uncorrelated.
 */
export function learnWeights(backtests: readonly BacktestErrors[]): number[] {
  const errors = sharedErrors(backtests);
  const products = errors.map((first, i) =>
    errors.map((second, j) => dot(first, second) * (i === j ? 1 : CROSS_TERM_SHARE)),
  );
  const isExact = products.map((row, i) => row[i] === 0);
  return isExact.includes(true) ? isExact.map(Number) : leastSquaresWeights(products);
}

/** Each member's errors on the forecasts that all of them made, so that they can be compared. */
function sharedErrors(backtests: readonly BacktestErrors[]): number[][] {
  const shared = backtests.map((): number[] => []);
  for (const [fold, { length }] of backtests[0]) {
    for (let step = 0; step < length; step++) {
      const errors = backtests.map((byFold) => byFold.get(fold)?.[step] ?? NaN);
      if (!errors.every(Number.isFinite)) continue;
      for (const [member, error] of errors.entries()) shared[member].push(error);
    }
  }
  return shared;
}

/**
 * Minimises w'Pw − 2·Σw over w ≥ 0 by coordinate descent. Scaled to add up to 1, the solution is the
 * one that minimises w'Pw among all such weights.
 */
function leastSquaresWeights(products: readonly (readonly number[])[]): number[] {
  const weights = products.map(() => 0);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let largestMove = 0;
    for (const [member, row] of products.entries()) {
      const moved = Math.max(0, weights[member] + (1 - dot(row, weights)) / row[member]);
      largestMove = Math.max(largestMove, Math.abs(moved - weights[member]));
      weights[member] = moved;
    }
    if (largestMove <= TOLERANCE * Math.max(...weights)) break;
  }
  return weights;
}

function dot(first: readonly number[], second: readonly number[]): number {
  return first.reduce((sum, value, index) => sum + value * second[index], 0);
}
