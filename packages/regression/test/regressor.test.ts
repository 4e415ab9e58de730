import { type Frame, load, param, save } from "@foresail/core";
import { conformanceChecks, type Usage } from "@foresail/core/testing";
import {
  type AnyRegressor,
  ElasticNet,
  ForwardSelection,
  GeneralizedLeastSquares,
  Glm,
  Lars,
  Lasso,
  LassoLars,
  LeastSquares,
  type Matrix,
  QuantileRegression,
  Regressor,
  Ridge,
  regressionEntries,
  Sgd,
  type TrainingData,
} from "@foresail/regression";
import { describe, expect, test } from "vitest";
import { designs, times } from "./designs.js";

const recentMeanParams = { rows: param.integer({ min: 1 }).default(3) };

/** A regressor as a user would write it. */
class RecentMean extends Regressor<typeof recentMeanParams, number> {
  static readonly params = recentMeanParams;

  protected learn({ y }: TrainingData) {
    const recent = y.slice(-this.params.rows);
    return recent.reduce((sum, value) => sum + value) / recent.length;
  }

  protected apply(x: Matrix, mean: number) {
    return new Float64Array(x.rows).fill(mean);
  }
}

const rowsOf = (frame: Frame) => Array.from(frame.numbers("x"), (x, row) => [x, row, row % 7]);

const usage: Usage<AnyRegressor> = {
  fit: (step, frame) => step.fit(rowsOf(frame), frame.targetValues()),
  output: (step, frame) => [step.predict(rowsOf(frame)), step.errorScale(rowsOf(frame))],
};

const centering = [
  LeastSquares,
  GeneralizedLeastSquares,
  Ridge,
  Lasso,
  ElasticNet,
  ForwardSelection,
  Lars,
  LassoLars,
];

describe.each<[string, () => AnyRegressor]>([
  ...[...centering, QuantileRegression, Glm, RecentMean].map((Step) => [
    Step.name,
    () => new Step(),
  ]),
  ["Sgd", () => new Sgd({ eta0: 1e-5 })],
])("%s conforms", (_, create) => {
  for (const { name, run } of conformanceChecks(create, { usage })) {
    test(name, run);
  }
});

describe.each(centering)("$name", (Step) => {
  const { x, y, ahead } = designs.dependent;

  test.each([1, 2, 3, 7, 100])("fits a constant exactly, on %i rows", (rows) => {
    const fitted = new Step().fit(
      x.slice(0, rows),
      times(rows, () => 0.1),
    );
    expect([...fitted.predict(ahead)]).toEqual([0.1, 0.1, 0.1, 0.1]);
    expect(fitted.errorScale(ahead).every((factor) => factor >= 1)).toBe(true);
    expect(fitted.warnings.filter(({ code }) => code !== "FEW_ROWS")).toEqual([]);
  });

  test("gives a constant column exactly 0", () => {
    expect(new Step().fit(x, y).linearModel.coefficients[0]).toBe(0);
  });

  test("predicts the mean when there are no columns", () => {
    const fitted = new Step().fit(
      times(11, () => []),
      times(11, (t) => t),
    );
    expect(fitted.predict([[]])[0]).toBeCloseTo(5, 12);
  });
});

test.each([...centering, QuantileRegression, Glm, Sgd])(
  "$name loads from regressionEntries",
  (Step) => {
    const { x, y, ahead } = designs.dependent;
    const fitted = new Step().fit(
      x,
      y.map((high) => high + 10),
    );
    const loaded = load(save(fitted), regressionEntries) as AnyRegressor;
    expect(loaded.predict(ahead)).toEqual(fitted.predict(ahead));
    expect(loaded.linearModel).toEqual(fitted.linearModel);
  },
);

test("a user's regressor is not linear and has an errorScale of 1, unless it says otherwise", () => {
  const fitted = new RecentMean({ rows: 2 }).fit([[1], [2], [3]], [9, 2, 4]);
  expect([...fitted.predict([[0]]), ...fitted.errorScale([[0]])]).toEqual([3, 1]);
  expect(fitted.linearModel).toBeNull();
});

test("a column-major matrix is read like its rows, and left as it was", () => {
  const matrix = { rows: 3, columns: 2, data: Float64Array.of(1, 2, 4, 0, 1, 0) };
  const rows = [
    [1, 0],
    [2, 1],
    [4, 0],
  ];
  const fit = (x: Matrix | number[][]) => new Ridge().fit(x, [1, 5, 2], { weights: [1, 2, 3] });
  expect(fit(matrix).predict(matrix)).toEqual(fit(rows).predict(rows));
  expect([...matrix.data]).toEqual([1, 2, 4, 0, 1, 0]);
});

describe("bad input", () => {
  const fit = (x: unknown, y: unknown, options?: unknown) => () =>
    new Ridge({ alpha: 1 }).fit(x as Matrix, y as number[], options as object);
  const x = [[1], [2]];
  const y = [1, 2];
  const infinite = { rows: 2, columns: 2, data: Float64Array.of(1, 2, Infinity, 4) };

  test.each([
    ["x has no rows", "NOT_ENOUGH_DATA", fit([], [])],
    ["x must be a list of rows", "INVALID_DATA", fit({ ...infinite, rows: 3 }, y)],
    ["Row 0 of x is 1", "INVALID_DATA", fit([1, 2], y)],
    ["Row 1 of x is [2,3]", "INVALID_DATA", fit([[1], [2, 3]], y)],
    ["Row 1, column 0 of x is null", "MISSING_VALUE", fit([[1], [null]], y)],
    ["Row 0, column 1 of x is Infinity", "INVALID_DATA", fit(infinite, y)],
    ["column 0 of x overflow", "INVALID_DATA", fit([[1e200], [0]], y)],
    ["y has 1 value, but x has 2 rows", "INVALID_DATA", fit(x, [1])],
    ["Row 1 of y is NaN", "MISSING_VALUE", fit(x, [1, NaN])],
    ["Row 1 of weights is -1", "INVALID_DATA", fit(x, y, { weights: [1, -1] })],
    ["All weights are 0", "INVALID_DATA", fit(x, y, { weights: [0, 0] })],
    ['fit has no option "weight"', "UNKNOWN_PARAMETER", fit(x, y, { weight: [1, 1] })],
    ["x has 2 columns, but the fit had 1", "INVALID_DATA", () => fit(x, y)().predict([[1, 2]])],
    ["gave Infinity for row 0", "STEP_FAILED", () => fit(x, [0, 99])().predict([[1e308]])],
  ])("%s", (message, code, work) => {
    expect(work).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });

  test("no rows to predict is not an error", () => {
    expect(fit(x, y)().predict([])).toHaveLength(0);
  });
});
