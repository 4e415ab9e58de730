import { GeneralizedLeastSquares, LeastSquares } from "@foresail/regression";
import { expect, test } from "vitest";
import { testAgainst } from "./compare.js";
import { designs, times } from "./designs.js";
import oracle from "./oracles/generalized-models.json" with { type: "json" };

const autoregressive = (rows: number) =>
  times(rows, (i) => times(rows, (j) => 0.6 ** Math.abs(i - j)));

testAgainst(
  "matches statsmodels' GLS with a variance for each row",
  oracle.glsVariances,
  () => new GeneralizedLeastSquares({ sigma: times(203, (t) => 1 + (t % 3)) }),
);
testAgainst(
  "matches it with a full covariance",
  oracle.glsCovariance,
  () => new GeneralizedLeastSquares({ sigma: autoregressive(203) }),
);
testAgainst(
  "matches it without an intercept",
  oracle.glsNoIntercept,
  () => new GeneralizedLeastSquares({ sigma: autoregressive(733), fitIntercept: false }),
);

test.each([null, 4])("a sigma of %s is least squares", (sigma) => {
  const { x, y } = designs.dependent;
  expect(new GeneralizedLeastSquares({ sigma }).fit(x, y).linearModel).toEqual(
    new LeastSquares().fit(x, y).linearModel,
  );
});

test.each([
  ["[1, 2, 3]", "sigma has length 3, but x has 2 rows"],
  ["[1, 0]", "sigma[1] must be a number above 0"],
  ["[1, [0, 1]]", "a list of variances or a symmetric matrix"],
  ["[[2, 1], [0, 2]]", "a list of variances or a symmetric matrix"],
  ["[[1, 2], [2, 1]]", "not positive definite: row 1"],
])("refuses a sigma of %s", (sigma, message) => {
  const fit = () =>
    new GeneralizedLeastSquares({ sigma: JSON.parse(sigma) }).fit([[1], [2]], [1, 2]);
  expect(fit).toThrow(message);
});
