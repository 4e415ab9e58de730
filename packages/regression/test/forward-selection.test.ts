import { ForwardSelection, LeastSquares } from "@foresail/regression";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose, residualsOf, sum } from "./compare.js";
import { designs, smallProblems, times } from "./designs.js";
import oracle from "./oracles/forward-selection.json" with { type: "json" };

test.each(["hinges", "wide"] as const)(
  "chooses in the order of scikit-learn's SequentialFeatureSelector, on the %s design",
  (name) => {
    const { x, y } = designs[name];
    const selection = new ForwardSelection({ maxTerms: 4, termCost: 0 }).fit(x, y);
    expect(selection.chosenColumns).toEqual(oracle.order[name]);
  },
);

describe.each([
  ["plain", {}, false],
  ["weighted", {}, true],
  ["shrunk", { shrinkage: 0.05 }, true],
  ["noIntercept", { fitIntercept: false }, false],
] as const)("%s", (variant, params, isWeighted) => {
  test.each(["independent", "hinges", "wide"] as const)(
    "matches a search that refits every subset, on the %s design",
    (name) => {
      const { x, y, weights } = designs[name];
      const { order, gains, stages } = oracle[variant][name];
      const selection = new ForwardSelection(params).fit(x, y, isWeighted ? { weights } : {});
      expect(selection.chosenColumns).toEqual(order);
      expectClose(selection.gains, gains);
      expectClose(
        selection.stages.flatMap((stage) => [stage.intercept, ...stage.coefficients]),
        stages.flatMap((stage) => [stage.intercept, ...stage.coefficients]),
      );
    },
  );
});

test("stops at an exact fit, takes the first of equal columns, and gives the rest 0", () => {
  const x = times(40, (t) => [Math.sin(t * t), t % 7, 3 * (t % 7), t % 3]);
  const y = x.map(([, weekday, , third]) => 1 + 2 * weekday - third);
  const { chosenColumns, linearModel } = new ForwardSelection({ termCost: 0 }).fit(x, y);
  expect(chosenColumns).toEqual([1, 3]);
  expectClose([linearModel.intercept, ...linearModel.coefficients], [1, 0, 2, 0, -1]);
});

test("patience reaches columns that are only of use together", () => {
  const x = times(60, (t) => [Math.sin(t * t), Math.sin(t * t) + 0.01 * (t % 2)]);
  const y = times(60, (t) => t % 2);
  expect(new ForwardSelection({ patience: 1 }).fit(x, y).chosenColumns).toHaveLength(0);
  expect(new ForwardSelection({ patience: 2 }).fit(x, y).chosenColumns).toHaveLength(2);
});

test("a handicap gives way to a column that is nearly as good, and to no other", () => {
  const y = times(100, (t) => Math.sin(t * t));
  const first = (blur: number, handicaps: number[] | null) => {
    const x = y.map((value, t) => [value + blur * (t % 2), value]);
    return new ForwardSelection({ handicaps }).fit(x, y).chosenColumns[0];
  };
  expect([first(0.1, null), first(0.1, [0, 4]), first(1, [0, 4])]).toEqual([1, 0, 1]);
  expect(() => first(0.1, [4])).toThrow("handicaps has length 1, but x has 2 columns");
});

test("the units of a column do not matter", () => {
  const { x, y } = designs.unscaled;
  const rescaled = x.map(([low, ...rest]) => [low / 1e8, ...rest]);
  const predict = (rows: number[][]) =>
    new ForwardSelection({ shrinkage: 0.1 }).fit(rows, y).predict(rows);
  expectClose(predict(x), [...predict(rescaled)]);
});

test("refuses a column whose squares overflow", () => {
  expect(() => new ForwardSelection().fit([[1e200], [0]], [1, 2])).toThrow(
    "column 0 of x overflow",
  );
});

test("with no cap, cost or limit on patience, it leaves the error of least squares", () => {
  fc.assert(
    fc.property(smallProblems, ({ x, y }) => {
      const [selected, full] = [
        new ForwardSelection({ maxTerms: 9, termCost: 0, patience: 9 }),
        new LeastSquares(),
      ].map((step) => sum(residualsOf(step.fit(x, y), x, y).map((error) => error ** 2)));
      expect(selected).toBeCloseTo(full, 7);
    }),
    { seed: 1 },
  );
});
