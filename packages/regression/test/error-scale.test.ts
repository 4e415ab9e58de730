import { load, save } from "@foresail/core";
import { LeastSquares, Ridge, regressionEntries } from "@foresail/regression";
import { describe, expect, test } from "vitest";
import { expectClose, sum } from "./compare.js";
import { designs, times } from "./designs.js";

function matrixOf(rows: number[][]) {
  const columns = times(rows[0].length, (j) => rows.map((row) => row[j]));
  return { rows: rows.length, columns: columns.length, data: Float64Array.from(columns.flat()) };
}

describe.each([
  ["Ridge", () => new Ridge()],
  ["Ridge by leave-one-out", () => new Ridge({ cv: null })],
  ["LeastSquares", () => new LeastSquares()],
])("%s", (_, create) => {
  const cases = (["dependent", "wide", "unscaled"] as const).flatMap((name) => [
    { name, weighted: false },
    { name, weighted: true },
  ]);

  test.each(cases)("needs no design after the fit: $name, weighted $weighted", (each) => {
    const { x, y, weights, ahead } = designs[each.name];
    const options = each.weighted ? { weights } : {};
    const early = create().fit(x, y, options);
    const expected = early.errorScale(ahead);

    const matrix = matrixOf(x);
    const late = create().fit(matrix, y, options);
    matrix.data.fill(NaN);
    const text = save(late);
    expect(text).toBe(save(early));
    expect(late.errorScale(ahead)).toEqual(expected);
    expect((load(text, regressionEntries) as Ridge).errorScale(ahead)).toEqual(expected);
  });
});

test("over the rows of a long fit, the leverages add up to the number of columns", () => {
  const [rows, columns] = [2500, 10];
  const x = times(rows, (t) => times(columns, (j) => Math.sin((t + 1) ** 2 * (j + 1))));
  const fitted = new LeastSquares({ fitIntercept: false }).fit(x, times(rows, Math.cos));
  const correction = (rows - 1) / (rows - columns);
  expectClose([sum(fitted.errorScale(x).map((scale) => scale ** 2 / correction - 1))], [columns]);
});
