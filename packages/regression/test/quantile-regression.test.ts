import { QuantileRegression } from "@foresail/regression";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose, residualsOf, sum } from "./compare.js";
import { designs, smallProblems, times } from "./designs.js";
import oracle from "./oracles/generalized-models.json" with { type: "json" };

function fitCase({ design, params, weighted }: typeof oracle.quantileSparse) {
  const { x, y, weights } = designs[design as keyof typeof designs];
  const sampleWeight = weighted ? weights : null;
  const featureWeight = weighted ? times(x[0].length, (j) => j % 3) : null;
  const fitted = new QuantileRegression({ ...params, sampleWeight, featureWeight }).fit(x, y);
  const { quantile, alpha } = params;
  const losses = residualsOf(fitted, x, y).map(
    (r, i) => (sampleWeight?.[i] ?? 1) * Math.max(quantile * r, (quantile - 1) * r),
  );
  const sizes = fitted.linearModel.coefficients.map(
    (value, j) => (featureWeight?.[j] ?? 1) * Math.abs(value),
  );
  return { fitted, objective: sum(losses) + alpha * sum(sizes) };
}

test.each(oracle.quantileExact)(
  "reaches the optimum of SciPy's linprog on $design with $params",
  (expected) => {
    const { fitted, objective } = fitCase(expected);
    expectClose([objective], [expected.objective]);
    expect(fitted.warnings).toEqual([]);
  },
);

test.each(oracle.quantileUnpenalized)(
  "reweighting comes within 0.2% of it on $design with $params",
  (expected) => {
    expectClose([fitCase(expected).objective], [expected.objective], 2e-3);
  },
);

test("a penalty leaves as many coefficients at exactly 0 as linprog does", () => {
  const { coefficients } = fitCase(oracle.quantileSparse).fitted.linearModel;
  expect(coefficients.filter((value) => value !== 0)).toHaveLength(oracle.quantileSparse.nonZero);
});

test("at most the quantile's share of rows is below the fit, and at most the rest above", () => {
  const holds = ({ x, y }: { x: number[][]; y: number[] }, quantile: number, alpha: number) => {
    const fitted = new QuantileRegression({ quantile, alpha }).fit(x, y);
    const residuals = residualsOf(fitted, x, y);
    const shareWhere = (is: (r: number) => boolean) => residuals.filter(is).length / y.length;
    expect(shareWhere((r) => r < -1e-6)).toBeLessThanOrEqual(quantile);
    expect(shareWhere((r) => r > 1e-6)).toBeLessThanOrEqual(1 - quantile + 1e-12);
    expect(fitted.warnings).toEqual([]);
  };
  const [quantiles, alphas] = [
    fc.constantFrom(0.01, 0.25, 0.5, 0.9),
    fc.constantFrom(1e-9, 0.5, 9),
  ];
  fc.assert(fc.property(smallProblems, quantiles, alphas, holds), { seed: 1, numRuns: 300 });
});

test.each([0, 1])("with alpha %i, the intercept stands in for a column of ones", (alpha) => {
  const { x, y } = designs.dependent;
  expect(new QuantileRegression({ alpha }).fit(x, y).linearModel.coefficients[0]).toBe(0);
});

test.each([0, 1])("with alpha %i, the fit follows the units of y", (alpha) => {
  const { x, y, ahead } = designs.independent;
  const predictIn = (unit: number) => {
    const scaled = y.map((value) => value * unit);
    const fitted = new QuantileRegression({ alpha, quantile: 0.8 }).fit(x, scaled);
    return [...fitted.predict(ahead)].map((value) => value / unit);
  };
  for (const unit of [1e-12, 1e12]) expectClose(predictIn(unit), predictIn(1), 1e-3);
});

test.each([0, 1])("with alpha %i, a constant is fitted", (alpha) => {
  const { x, ahead } = designs.dependent;
  for (const level of [0, 7]) {
    const fitted = new QuantileRegression({ alpha, quantile: 0.9 }).fit(
      x,
      x.map(() => level),
    );
    expectClose(
      fitted.predict(ahead),
      times(4, () => level),
    );
  }
});

test("optimizeMape is the median with weights of 1/|y|", () => {
  const { x, y: highs } = designs.independent;
  const y = highs.map((high) => high + 10);
  const weights = y.map((value) => 1 / value);
  expect(
    new QuantileRegression({ optimizeMape: true, quantile: 0.9 }).fit(x, y).linearModel,
  ).toEqual(new QuantileRegression().fit(x, y, { weights }).linearModel);
});

test.each([
  [{ sampleWeight: [1] }, "sampleWeight has length 1, but x has 2 rows"],
  [{ sampleWeight: [0, 0] }, "leaves no row to fit"],
  [{ featureWeight: [1, 1] }, "featureWeight has length 2, but x has 1 column"],
  [{ optimizeMape: true }, "Row 1 of y is 0"],
  [{ quantile: 1 }, "above 0 and below 1"],
])("refuses %j", (params, message) => {
  expect(() => new QuantileRegression(params).fit([[1], [2]], [3, 0])).toThrow(message);
});
