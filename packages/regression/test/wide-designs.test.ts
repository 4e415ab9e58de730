import { LeastSquares, Ridge } from "@foresail/regression";
import { expect, test } from "vitest";
import { expectClose, sum } from "./compare.js";
import { designs, times } from "./designs.js";

// Wide designs are solved by rows. The same fit in a tall form is solved by columns, a way that the
// other tests hold to scikit-learn.

const ROWS = 24;
const rowAt = (t: number) => [3, ...times(39, (j) => Math.sin((t + 1) ** 2 * (j + 1)) + t / 10)];
/** The last four rows repeat the first four, with other targets. */
const x = times(ROWS, (t) => rowAt(t % 20));
const y = designs.independent.y.slice(0, ROWS);
const weights = times(ROWS, (t) => t % 5);
const ahead = times(3, (t) => rowAt(ROWS + t));
const twice = <Item>(items: Item[]) => [...items, ...items];

test.each([
  ["LeastSquares", () => new LeastSquares()],
  ["Ridge", () => new Ridge({ alpha: 0.5 })],
  ["Ridge with no intercept", () => new Ridge({ alpha: 0.5, fitIntercept: false })],
])("%s predicts as it does from each row twice, at half the weight", (_, create) => {
  const halves = twice(weights.map((weight) => weight / 2));
  const tall = create().fit(twice(x), twice(y), { weights: halves });
  expectClose(create().fit(x, y, { weights }).predict(x), [...tall.predict(x)]);
});

test("as its penalty vanishes, Ridge meets the solution of least norm", () => {
  const expected = [...new LeastSquares().fit(x, y, { weights }).predict(ahead)];
  expectClose(new Ridge({ alpha: 1e-9 }).fit(x, y, { weights }).predict(ahead), expected);
});

test("a constant column gets exactly 0", () => {
  expect(new Ridge().fit(x, y).linearModel.coefficients[0]).toBe(0);
  expect(new LeastSquares().fit(x, y).linearModel.coefficients[0]).toBe(0);
});

test.each([true, false])(
  "leave-one-out chooses as refitting does, intercept %s",
  (fitIntercept) => {
    const alphas = times(25, (k) => 10 ** (k / 4 - 2));
    const errorWithout = (row: number, alpha: number) => {
      const refit = new Ridge({ alpha, fitIntercept }).fit(x, y, { weights: weights.with(row, 0) });
      return y[row] - refit.predict([x[row]])[0];
    };
    const losses = alphas.map((alpha) =>
      sum(weights.map((weight, row) => weight * errorWithout(row, alpha) ** 2)),
    );
    const alpha = alphas[losses.indexOf(Math.min(...losses))];
    expect(alphas.slice(1, -1)).toContain(alpha);

    const fitted = new Ridge({ alphas, cv: null, fitIntercept }).fit(x, y, { weights });
    const fixed = new Ridge({ alpha, fitIntercept }).fit(x, y, { weights });
    expect(fitted.chosenAlpha).toBe(alpha);
    expectClose(fitted.predict(ahead), [...fixed.predict(ahead)]);
  },
);
