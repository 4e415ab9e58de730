import { Ridge } from "@foresail/regression";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose, testAgainst, warningCodes } from "./compare.js";
import { designs, times } from "./designs.js";
import oracle from "./oracles/linear-models.json" with { type: "json" };

const byFolds = () => new Ridge();
const byRows = () => new Ridge({ cv: null });
const weighted = true;

testAgainst("matches scikit-learn's RidgeCV(cv=5)", oracle.ridgeFolds, byFolds);
testAgainst("matches RidgeCV(cv=5) with weights", oracle.ridgeWeightedFolds, byFolds, { weighted });
testAgainst("matches RidgeCV(cv=None)", oracle.ridgeLeaveOneOut, byRows);
testAgainst("matches RidgeCV(cv=None) with weights", oracle.ridgeWeightedLeaveOneOut, byRows, {
  weighted,
});
testAgainst(
  "matches RidgeCV(cv=3, fit_intercept=False)",
  oracle.ridgeNoIntercept,
  () => new Ridge({ cv: 3, fitIntercept: false }),
);
testAgainst("matches Ridge(1e-5)", oracle.ridgeTinyAlpha, () => new Ridge({ alpha: 1e-5 }), {
  tolerance: 1e-7,
});

test.each([
  ["dependent", 1e-5, oracle.errorScale.ridgeDependent],
  ["hinges", 2, oracle.errorScale.ridgeHinges],
] as const)("errorScale follows from scikit-learn's smoother, on %s", (name, alpha, expected) => {
  const { x, y, weights, ahead } = designs[name];
  expectClose(new Ridge({ alpha }).fit(x, y).errorScale(ahead), expected);
  expectClose(new Ridge({ alpha }).fit(x, y, { weights }).errorScale(ahead), expected);
});

function expectAlphas(ridge: Ridge, byDesign: Record<string, number>) {
  for (const [name, alpha] of Object.entries(byDesign)) {
    const { x, y } = designs[name as keyof typeof designs];
    expect(ridge.fit(x, y).chosenAlpha / alpha).toBeCloseTo(1, 10);
  }
}

test.each(Object.entries(oracle.ridgeScoring))("chooses as RidgeCV does by %s", (name, alphas) => {
  expectAlphas(new Ridge({ scoring: name as "r2" }), alphas);
});

test("scoring applies to leave-one-out errors too", () => {
  const ridge = new Ridge({ cv: null, scoring: "neg_mean_absolute_error" });
  expectAlphas(ridge, oracle.ridgeAbsoluteLeaveOneOut);
});

test("a column that is constant on the rows with weight gets exactly 0", () => {
  const { x, y, weights } = designs.independent;
  const extended = x.map((row, i) => [weights[i] > 0 ? 0.1 : i, ...row]);
  const { linearModel } = new Ridge({ alphas: [1e-5, 1e-4] }).fit(extended, y, { weights });
  expect(linearModel.coefficients[0]).toBe(0);
});

test("whole blocks may have no weight", () => {
  const { x, y, ahead } = designs.independent;
  const weights = y.map((_, row) => Number(row >= 100));
  const fitted = new Ridge().fit(x, y, { weights });
  const onRest = new Ridge({ alpha: fitted.chosenAlpha }).fit(x.slice(100), y.slice(100));
  expectClose(fitted.predict(ahead), [...onRest.predict(ahead)]);
});

test("a tie goes to the earlier penalty, as when every block is constant", () => {
  const x = times(10, (t) => [t]);
  const y = times(10, (t) => Math.floor(t / 2) ** 2);
  expect(new Ridge({ alphas: [7, 1, 9] }).fit(x, y).chosenAlpha).toBe(7);
});

test("with a block of one row, it leaves one out instead and says so", () => {
  const [x, y] = [designs.independent.x.slice(0, 9), designs.independent.y.slice(0, 9)];
  const fitted = new Ridge().fit(x, y);
  expect(fitted.chosenAlpha).toBe(byRows().fit(x, y).chosenAlpha);
  expect(warningCodes(fitted)).toEqual(["FEW_ROWS"]);
  expect(new Ridge({ alpha: 1 }).fit(x, y).warnings).toEqual([]);
});

test("with two rows, it takes the first penalty and says so", () => {
  const fitted = new Ridge({ alphas: [3, 1] }).fit([[0], [1]], [0, 1]);
  expect(fitted.chosenAlpha).toBe(3);
  expect(warningCodes(fitted)).toEqual(["FEW_ROWS"]);
});

test("adding a constant to the columns changes no prediction", () => {
  const { x, y, ahead } = designs.dependent;
  const expected = [...new Ridge().fit(x, y).predict(ahead)];
  const holds = (offset: number) => {
    const shift = (rows: number[][]) => rows.map((row) => row.map((value) => value + offset));
    expectClose(new Ridge().fit(shift(x), y).predict(shift(ahead)), expected);
  };
  fc.assert(fc.property(fc.integer({ min: -1e5, max: 1e5 }), holds), { seed: 1, numRuns: 10 });
});

test("refuses a penalty of 0 and an empty list of penalties", () => {
  expect(() => new Ridge({ alpha: 0 })).toThrow("Ridge.alpha must be a number above 0");
  expect(() => new Ridge({ alphas: [] })).toThrow("at least one value");
});
