import { Lasso } from "@foresail/regression";
import fc from "fast-check";
import { expect, test } from "vitest";
import { testAgainst, warningCodes } from "./compare.js";
import { designs } from "./designs.js";
import oracle from "./oracles/linear-models.json" with { type: "json" };

testAgainst("matches scikit-learn's LassoCV", oracle.lassoFolds, () => new Lasso());
testAgainst(
  "matches LassoCV with unsorted alphas",
  oracle.lassoGivenAlphas,
  () => new Lasso({ alphas: [0.01, 1, 0.1], cv: 3 }),
);
testAgainst(
  "matches LassoCV with another grid and no intercept",
  oracle.lassoNoIntercept,
  () => new Lasso({ nAlphas: 7, eps: 1e-5, fitIntercept: false }),
);
testAgainst(
  "matches LassoCV(positive=True)",
  oracle.lassoPositive,
  () => new Lasso({ positive: true }),
);
testAgainst("stops where Lasso(1e-4) stops", oracle.lassoFixed, () => new Lasso({ alpha: 1e-4 }));

test("warns when the final fit runs out of sweeps, but not when a fold does", () => {
  const { x, y } = designs.hinges;
  expect(warningCodes(new Lasso({ alpha: 1e-4 }).fit(x, y))).toEqual(["NOT_CONVERGED"]);
  const searched = new Lasso({ alphas: [100, 1e-4], maxIter: 1 }).fit(x, y);
  expect(searched.chosenAlpha).toBe(100);
  expect(searched.warnings).toEqual([]);
});

test("the largest penalty of the grid leaves every coefficient exactly 0", () => {
  const cell = fc.integer({ min: -999, max: 999 }).map((value) => value / 7);
  const holds = (rows: [number, number, number][]) => {
    const x = rows.map((row) => row.slice(1));
    const y = rows.map((row) => row[0]);
    expect([...new Lasso({ nAlphas: 1 }).fit(x, y).linearModel.coefficients]).toEqual([0, 0]);
  };
  fc.assert(fc.property(fc.array(fc.tuple(cell, cell, cell), { minLength: 1 }), holds), {
    seed: 1,
  });
});

test("with fewer rows than folds, it leaves one out instead and says so", () => {
  const [x, y] = [designs.wide.x.slice(0, 4), designs.wide.y.slice(0, 4)];
  const fitted = new Lasso().fit(x, y);
  expect(fitted.chosenAlpha).toBe(new Lasso({ cv: 4 }).fit(x, y).chosenAlpha);
  expect(warningCodes(fitted)).toContain("FEW_ROWS");
});

test("refuses weights, and has an errorScale of 1", () => {
  const { x, y, weights, ahead } = designs.independent;
  expect(() => new Lasso().fit(x, y, { weights })).toThrow("takes no weights");
  expect([...new Lasso().fit(x, y).errorScale(ahead)]).toEqual([1, 1, 1, 1]);
});
