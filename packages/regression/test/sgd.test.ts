import { Sgd } from "@foresail/regression";
import { expect, test } from "vitest";
import { expectClose, residualsOf, sum, warningCodes } from "./compare.js";
import { designs, times } from "./designs.js";
import oracle from "./oracles/penalized-models.json" with { type: "json" };

const { x, y } = designs.dependent;

test.each(oracle.sgd)(
  "unshuffled, matches scikit-learn's SGDRegressor with $params",
  ({ params, fit }) => {
    const { linearModel } = new Sgd({ ...(params as object), shuffle: false }).fit(x, y);
    expectClose(
      [linearModel.intercept, ...linearModel.coefficients],
      [fit.intercept, ...fit.coefficients],
    );
  },
);

test("shuffled, has SGDRegressor's held-out error to within 1%, over ten seeds", () => {
  const kept = <Item>(items: Item[]) => items.filter((_, row) => row % 5 !== 0);
  const held = <Item>(items: Item[]) => items.filter((_, row) => row % 5 === 0);
  const errors = times(10, (randomState) => {
    const fitted = new Sgd({ randomState }).fit(kept(x), kept(y));
    const residuals = residualsOf(fitted, held(x), held(y));
    return Math.hypot(...residuals) / Math.sqrt(residuals.length);
  });
  expectClose([sum(errors)], [sum(oracle.sgdHeldOutErrors)], 0.01);
});

test("the seed decides the fit, and null is 0", () => {
  const modelOf = (randomState: number | null) => new Sgd({ randomState }).fit(x, y).linearModel;
  expect(modelOf(null)).toEqual(modelOf(0));
  expect(modelOf(1)).not.toEqual(modelOf(0));
});

test.each([10, 1e200])("divergence is an error, with columns of size %d", (size) => {
  const large = x.map((row) => row.map((value) => value * size * 10));
  expect(() => new Sgd().fit(large, y)).toThrow("Sgd diverged");
});

test("warns if it runs out of epochs, unless tol is null", () => {
  expect(warningCodes(new Sgd({ maxIter: 2 }).fit(x, y))).toEqual(["NOT_CONVERGED"]);
  expect(new Sgd({ maxIter: 2, tol: null }).fit(x, y).warnings).toEqual([]);
});

test("the optimal schedule needs a penalty", () => {
  expect(() => new Sgd({ learningRate: "optimal", alpha: 0 })).toThrow("must be above 0");
});
