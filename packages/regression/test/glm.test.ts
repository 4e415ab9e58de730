import { collectWarnings } from "@foresail/core/internal";
import { Glm } from "@foresail/regression";
import fc from "fast-check";
import { expect, test } from "vitest";
import { workingWeights } from "../src/glm/glm.js";
import { readNewRows } from "../src/read-input.js";
import { expectClose, residualsOf, sum, warningCodes } from "./compare.js";
import { designs, smallProblems, times } from "./designs.js";
import oracle from "./oracles/generalized-models.json" with { type: "json" };

const { x, ahead } = designs.dependent;
const y = designs.dependent.y.map((high) => (high + 10) / 50);

test.each(oracle.glm)("matches statsmodels' GLM on dependent columns, with $params", (expected) => {
  const params = expected.params as object;
  const fitted = new Glm({ ...params, fitIntercept: false }).fit(x, y);
  expectClose(fitted.linearPredictor.coefficients, expected.coefficients, 1e-6);
  expectClose(
    workingWeights(fitted, readNewRows(ahead, x[0].length)),
    expected.workingWeights,
    1e-6,
  );
  expect(fitted.dispersion / expected.dispersion).toBeCloseTo(1, 6);
  expect(fitted.warnings).toEqual([]);
  for (const model of [fitted, new Glm(params).fit(x, y)]) {
    expectClose(model.predict(ahead), expected.predictions, 1e-7);
  }
});

test("has a linearModel only with the identity link", () => {
  expect(new Glm().fit(x, y).linearModel).toBeNull();
  const additive = new Glm({ link: "identity" }).fit(x, y);
  expect(additive.linearModel).toEqual(additive.linearPredictor);
});

test.each(["gamma", "poisson", "inverse_gaussian"] as const)(
  "with the usual link of %s, residuals are orthogonal to every column",
  (family) => {
    const holds = (problem: { x: number[][]; y: number[] }) => {
      const skewed = problem.y.map((value) => 5 ** value);
      const residuals = residualsOf(new Glm({ family }).fit(problem.x, skewed), problem.x, skewed);
      for (let j = 0; j <= problem.x[0].length; j++) {
        expect(sum(problem.x.map((row, i) => (row[j] ?? 1) * residuals[i]))).toBeCloseTo(0, 5);
      }
    };
    fc.assert(fc.property(smallProblems, holds), { seed: 1, numRuns: 200 });
  },
);

test.each(["poisson", "binomial"] as const)(
  "%s predicts next to 0 for a group of zeros",
  (family) => {
    const groups = times(12, (t) => [Number(t < 4)]);
    const fitted = new Glm({ family }).fit(
      groups,
      times(12, (t) => (t < 4 ? 0 : t % 2)),
    );
    expectClose(fitted.predict([[1], [0]]), [0, 0.5]);
    expect(fitted.warnings).toEqual([]);
  },
);

test("says so when a prediction leaves the family's range", () => {
  const [rows, rising] = [times(4, (t) => [t]), [1, 2, 3, 9]];
  const { warnings } = collectWarnings(() => new Glm().fit(rows, rising).predict([[9]]));
  expect(warnings).toMatchObject([{ code: "OUT_OF_RANGE" }]);
  const squared = new Glm({ family: "inverse_gaussian" }).fit(rows, rising);
  expect(() => squared.predict([[0], [9]])).toThrow('"inverse_gaussian" on row 1');
});

test("warns when it runs out of rounds, or of degrees of freedom", () => {
  expect(warningCodes(new Glm({ maxIter: 2 }).fit(x, y))).toEqual(["NOT_CONVERGED"]);
  expect(warningCodes(new Glm().fit([[0], [1]], [1, 2]))).toEqual(["NO_DEGREES_OF_FREEDOM"]);
});

test.each([
  [{}, [1, 0], 'Row 1 of y is 0, but the family "gamma" needs values above 0'],
  [{ family: "poisson" }, [-1, 1], "needs values of 0 or more"],
  [{ family: "binomial" }, [0, 2], "needs values from 0 to 1"],
  [{ family: "tweedie", varPower: 2.5 }, [0, 2], "needs values above 0"],
  [{ family: "poisson" }, [0, 0], "The mean of y is 0"],
  [{ family: "gaussian", link: "probit" }, [3, 5], "The mean of y is 4"],
  [{ fitIntercept: false }, [1, 2], "Every fit that was tried"],
  [{ alpha: 1 }, [1, 2], 'Glm.alpha is for the family "negative_binomial"'],
] as const)("refuses %j on %j", (params, target, message) => {
  expect(() => new Glm(params).fit([[-1], [1]], target)).toThrow(message);
});
