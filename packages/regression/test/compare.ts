import type { AnyRegressor } from "@foresail/regression";
import { expect, test } from "vitest";
import { designs } from "./designs.js";

interface Expected {
  coefficients: number[];
  intercept: number;
  predictions: number[];
  alpha?: number;
}

/** Within `tolerance` of the largest expected value, or of 1 if that is larger. */
export function expectClose(actual: ArrayLike<number>, expected: number[], tolerance = 1e-8) {
  expect(actual.length).toBe(expected.length);
  const error = Math.max(0, ...expected.map((value, i) => Math.abs(actual[i] - value)));
  expect(error / Math.max(1, ...expected.map(Math.abs))).toBeLessThan(tolerance);
}

export function sum(values: Iterable<number>) {
  return [...values].reduce((total, value) => total + value, 0);
}

export function residualsOf(regressor: AnyRegressor, x: number[][], y: number[]) {
  return Array.from(regressor.predict(x), (value, i) => y[i] - value);
}

export function warningCodes(regressor: AnyRegressor) {
  return regressor.warnings.map((warning) => warning.code);
}

/** One test for each design that the oracle fitted. */
export function testAgainst(
  title: string,
  byDesign: Record<string, Expected>,
  create: () => AnyRegressor,
  { weighted = false, tolerance = 1e-8 } = {},
) {
  test.each(Object.keys(byDesign))(`${title}, on the %s design`, (name) => {
    const { x, y, weights, ahead } = designs[name as keyof typeof designs];
    const expected = byDesign[name];
    const regressor = create().fit(x, y, weighted ? { weights } : {});
    if ("chosenAlpha" in regressor) {
      const alpha = Number(expected.alpha);
      expect(Math.abs(Number(regressor.chosenAlpha) - alpha)).toBeLessThanOrEqual(1e-10 * alpha);
    }
    const { coefficients = [], intercept = NaN } = regressor.linearModel ?? {};
    expectClose(regressor.predict(ahead), expected.predictions, tolerance);
    expectClose(
      [intercept, ...coefficients],
      [expected.intercept, ...expected.coefficients],
      tolerance,
    );
  });
}
