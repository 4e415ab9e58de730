import { Lars, LassoLars, LeastSquares } from "@foresail/regression";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose, residualsOf, sum, testAgainst, warningCodes } from "./compare.js";
import { designs, smallProblems } from "./designs.js";
import oracle from "./oracles/penalized-models.json" with { type: "json" };

testAgainst("matches scikit-learn's LarsCV", oracle.larsFolds, () => new Lars());
testAgainst("matches LassoLarsCV", oracle.lassoLarsFolds, () => new LassoLars());
testAgainst(
  "matches LassoLars(0.001)",
  oracle.lassoLarsFixed,
  () => new LassoLars({ alpha: 0.001 }),
);
testAgainst(
  "matches Lasso(positive=True)",
  oracle.lassoPositive,
  () => new LassoLars({ alpha: 0.01, positive: true, fitIntercept: false }),
);

test.each(Object.entries(oracle.lassoLarsThinned))(
  "thins the knots to about %s as LassoLarsCV does",
  (count, alpha) => {
    const lars = new LassoLars({ cv: 3, maxNAlphas: Number(count), maxIter: 4 });
    expect(lars.fit(designs.wide.x, designs.wide.y).chosenAlpha).toBeCloseTo(alpha, 10);
  },
);

test.each(["independent", "wide"] as const)(
  "maxIter counts steps as scikit-learn does, and warns, on %s",
  (name) => {
    const { x, y } = designs[name];
    const fitted = new Lars({ alpha: 0, maxIter: 3 }).fit(x, y);
    expectClose(fitted.linearModel.coefficients, oracle.larsThreeSteps[name].coefficients);
    expect(fitted.chosenAlpha).toBeGreaterThan(0);
    expect(warningCodes(fitted)).toEqual(["NOT_CONVERGED"]);
  },
);

test.each(oracle.lassoObjectives)(
  "on dependent columns, reaches the objective of Lasso($alpha)",
  ({ alpha, objective }) => {
    const { x, y } = designs.dependent;
    const fitted = new LassoLars({ alpha }).fit(x, y);
    const loss = sum(residualsOf(fitted, x, y).map((r) => r * r)) / (2 * y.length);
    const penalty = alpha * sum(fitted.linearModel.coefficients.map(Math.abs));
    expect(loss + penalty).toBeCloseTo(objective, 9);
  },
);

test.each([Lars, LassoLars])("$name ends at least squares", (Step) => {
  for (const { x, y } of [designs.dependent, designs.hinges, designs.wide]) {
    const expected = new LeastSquares().fit(x, y).predict(x);
    expectClose(new Step({ alpha: 0 }).fit(x, y).predict(x), [...expected]);
  }
});

test.each([Lars, LassoLars])(
  "$name leaves Xᵀr/n at ±α for the columns in use and no more for the rest",
  (Step) => {
    const holds = ({ x, y }: { x: number[][]; y: number[] }, alpha: number) => {
      const fitted = new Step({ alpha }).fit(x, y);
      const residuals = residualsOf(fitted, x, y);
      for (const [j, coefficient] of fitted.linearModel.coefficients.entries()) {
        const correlation = sum(x.map((row, i) => row[j] * residuals[i])) / y.length;
        expect(Math.abs(correlation)).toBeLessThan(alpha + 1e-9);
        if (Math.abs(coefficient) < 1e-9) continue;
        // Only the lasso ties the sign of a correlation to that of its coefficient.
        const sign = Math.sign(Step === LassoLars ? coefficient : correlation);
        expect(sign * correlation).toBeCloseTo(alpha, 9);
      }
    };
    const alphas = fc.constantFrom(0, 0.001, 0.1, 0.5);
    fc.assert(fc.property(smallProblems, alphas, holds), { seed: 1, numRuns: 500 });
  },
);
