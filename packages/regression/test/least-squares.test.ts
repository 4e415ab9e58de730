import { collectWarnings } from "@foresail/core/internal";
import { LeastSquares } from "@foresail/regression";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose, testAgainst, warningCodes } from "./compare.js";
import { designs, smallProblems, times } from "./designs.js";
import oracle from "./oracles/linear-models.json" with { type: "json" };

const plain = () => new LeastSquares();
const uncentered = () => new LeastSquares({ fitIntercept: false });

testAgainst("matches statsmodels' OLS", oracle.ols, uncentered);
testAgainst("matches statsmodels' WLS", oracle.wls, uncentered, { weighted: true });
testAgainst("matches scikit-learn's LinearRegression", oracle.linearRegression, plain);
testAgainst("matches it with weights", oracle.weightedLinearRegression, plain, { weighted: true });

test("errorScale gives statsmodels' standard error of a new observation", () => {
  const { independent: full, dependent } = designs;
  expectClose(plain().fit(full.x, full.y).errorScale(full.ahead), oracle.errorScale.olsIndependent);
  expectClose(
    uncentered().fit(dependent.x, dependent.y).errorScale(dependent.ahead),
    oracle.errorScale.olsDependent,
  );
});

test("errorScale leaves out its ratio, and warns, when the fit is saturated", () => {
  const { x, y } = designs.wide;
  const { value, warnings } = collectWarnings(() => plain().fit(x, y).errorScale(x));
  // Each row then has a leverage of 1.
  expectClose(
    value,
    times(12, () => Math.SQRT2),
  );
  expect(warnings).toMatchObject([{ code: "NO_DEGREES_OF_FREEDOM" }]);
});

test("without leverage, errorScale is 1 and the fit is the same", () => {
  const { x, y, ahead } = designs.dependent;
  const fitted = new LeastSquares({ leverage: false }).fit(x, y);
  expect([...fitted.errorScale(ahead)]).toEqual([1, 1, 1, 1]);
  expect(fitted.linearModel).toEqual(plain().fit(x, y).linearModel);
});

test("equal columns share their effect equally", () => {
  const x = times(5, (t) => [t, t]);
  expectClose(plain().fit(x, [1, 5, 9, 13, 17]).linearModel.coefficients, [2, 2], 1e-14);
});

test("warns of a column that is too small to be told from rounding", () => {
  const x = times(20, (t) => [1e13 * t, t % 2]);
  const fitted = plain().fit(x, designs.independent.y.slice(0, 20));
  expect(warningCodes(fitted)).toEqual(["UNEVEN_SCALES"]);
  expect(fitted.warnings[0].message).toContain("Column 1");
});

test("residuals are orthogonal to every column, whatever the shape and rank", () => {
  const holds = ({ x, y }: { x: number[][]; y: number[] }) => {
    const fitted = plain().fit(x, y).predict(x);
    const products = times(x[0].length + 1, (j) =>
      x.reduce((sum, row, i) => sum + (row[j] ?? 1) * (y[i] - fitted[i]), 0),
    );
    expectClose(
      products,
      times(products.length, () => 0),
      1e-10,
    );
  };
  fc.assert(fc.property(smallProblems, holds), { seed: 1, numRuns: 300 });
});
