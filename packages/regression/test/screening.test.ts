import { ElasticNet } from "@foresail/regression";
import fc from "fast-check";
import { test } from "vitest";
import { expectClose, sum } from "./compare.js";
import { designs, times } from "./designs.js";

const [ROWS, COLUMNS] = [120, 150];
const y = designs.hinges.y.slice(0, ROWS);
const dot = (a: number[], b: number[]) => sum(a.map((value, t) => value * b[t]));
/** Hinges. Most are made orthogonal to y, so they look useless until others have entered. */
const columns = times(COLUMNS, (j) => {
  const hinge = times(ROWS, (t) => Math.max(0, t - 0.85 * j) / ROWS);
  const share = j % 10 === 0 ? 0 : dot(hinge, y) / dot(y, y);
  return hinge.map((value, t) => (value - share * y[t]) * (1.1 + Math.sin(j * j)));
});
const x = times(ROWS, (t) => columns.map((column) => column[t]));

interface Settings {
  alpha: number;
  l1Ratio: number;
  maxIter: number;
  positive: boolean;
}

/** The updates of Friedman, Hastie and Tibshirani (2010) on the residuals, with no turn skipped. */
function plainDescent({ alpha, l1Ratio, maxIter, positive }: Settings) {
  const [l1, l2] = [ROWS * alpha * l1Ratio, ROWS * alpha * (1 - l1Ratio)];
  const beta = times(COLUMNS, () => 0);
  const residuals = [...y];
  const squares = columns.map((column) => dot(column, column));
  for (let sweep = 0; sweep < maxIter; sweep++) {
    for (const [j, column] of columns.entries()) {
      if (squares[j] === 0) continue;
      let pull = squares[j] * beta[j];
      for (let t = 0; t < ROWS; t++) pull += column[t] * residuals[t];
      const size = positive && pull < 0 ? 0 : Math.max(0, Math.abs(pull) - l1);
      const step = (Math.sign(pull) * size) / (squares[j] + l2) - beta[j];
      for (let t = 0; t < ROWS; t++) residuals[t] -= step * column[t];
      beta[j] += step;
    }
  }
  return beta;
}

test("a descent that is cut short stands where one that visits every column does", () => {
  const settings = fc.record({
    alpha: fc.integer({ min: 0, max: 30 }).map((k) => 10 ** (-k / 10)),
    l1Ratio: fc.constantFrom(1, 1, 0.9),
    maxIter: fc.integer({ min: 1, max: 300 }),
    positive: fc.boolean(),
  });
  const holds = (each: Settings) => {
    const fitted = new ElasticNet({ ...each, tol: 0, fitIntercept: false }).fit(x, y);
    expectClose(fitted.linearModel.coefficients, plainDescent(each), 1e-9);
  };
  fc.assert(fc.property(settings, holds), { seed: 1, numRuns: 15 });
});
