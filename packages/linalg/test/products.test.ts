// Expected values come from ml-matrix.
import {
  columnOf,
  fromColumns,
  gram,
  multiply,
  multiplyVector,
  transposeTimesVector,
  zeros,
} from "@foresail/linalg";
import { transpose, withTransposeTimes } from "@foresail/linalg/internal";
import { describe, expect, test } from "vitest";
import { asColumn, asOracle, expectSame, filled, sparse } from "./matrices.js";

describe.each([
  ["dense", filled],
  ["sparse", sparse],
])("products of %s matrices", (_, matrixOf) => {
  test.each([
    [1, 1],
    [128, 4],
    [129, 7],
    [256, 8],
    [257, 9],
    [301, 18],
    [3, 262],
  ])("match ml-matrix at %i by %i", (rows, columns) => {
    const [a, b] = [matrixOf(rows, columns), matrixOf(columns, 5)];
    const [v, u] = [filled(columns, 1), filled(rows, 1)];
    const expected = asOracle(a);
    expectSame(asOracle(transpose(a)), expected.transpose());
    expectSame(asOracle(gram(a)), expected.transpose().mmul(expected));
    expectSame(asOracle(multiply(a, b)), expected.mmul(asOracle(b)));
    expectSame(asOracle(asColumn(multiplyVector(a, v.data))), expected.mmul(asOracle(v)));
    const transposed = transposeTimesVector(a, u.data);
    expectSame(asOracle(asColumn(transposed)), expected.transpose().mmul(asOracle(u)));
    expect(withTransposeTimes(a, (times) => times(u.data))).toEqual(transposed);
  });

  test("take a run of rows, offsets and row scales", () => {
    const [a, b] = [matrixOf(601, 15), filled(15, 3)];
    const [offsets, rowScales] = [filled(15, 1).data, filled(601, 1).data];
    const [start, end] = [31, 590];
    const centered = asOracle(a)
      .subRowVector([...offsets])
      .subMatrix(start, end - 1, 0, 14);
    const scaled = centered.clone().mulColumnVector([...rowScales.subarray(start, end)]);
    expectSame(asOracle(multiply(a, b, { start, end, offsets })), centered.mmul(asOracle(b)));
    const products = gram(a, { start, end, offsets, rowScales });
    expectSame(asOracle(products), scaled.gram());
    expect(transpose(products)).toEqual(products);
  });
});

test("a column that equals its offset on the rows that count gives exact zeros", () => {
  const a = sparse(400, 9);
  const offsets = filled(9, 1).data;
  const rowScales = filled(400, 1).data.fill(0, 50);
  columnOf(a, 2).fill(offsets[2], 10);
  columnOf(a, 5).fill(offsets[5], 10, 50);
  const products = gram(a, { start: 10, offsets, rowScales });
  for (const j of [2, 5]) expect(columnOf(products, j)).toEqual(new Float64Array(9));
});

test("a large offset costs no digits, whether the column is sparse by count or by weight", () => {
  const column = (valueAt: (row: number) => number) =>
    Float64Array.from({ length: 500 }, (_, row) => valueAt(row));
  const a = fromColumns([
    column((row) => (row % 10 === 0 ? 1e9 + Math.sin(row) : 0)),
    column((row) => (row % 70 === 0 ? 1e9 + 1 : 1e9)),
    column((row) => 1e9 + Math.cos(row)),
  ]);
  const offsets = Float64Array.of(1e9, 1e9 + 0.1, 1e9);
  const rowScales = column((row) => (row % 10 === 0 ? 1 : 1e-10));
  const scaled = asOracle(a)
    .subRowVector([...offsets])
    .mulColumnVector([...rowScales]);
  expectSame(asOracle(gram(a, { offsets, rowScales })), scaled.gram());
});

test("products with no rows or no columns are allowed", () => {
  expect(gram(zeros(0, 2))).toEqual(zeros(2, 2));
  expect(gram(zeros(2, 0))).toEqual(zeros(0, 0));
  expect(gram(filled(5, 2), { start: 5, offsets: Float64Array.of(1, 2) })).toEqual(zeros(2, 2));
  expect(multiply(zeros(2, 0), zeros(0, 3))).toEqual(zeros(2, 3));
  expect(multiply(zeros(0, 2), zeros(2, 3))).toEqual(zeros(0, 3));
  expect(multiply(filled(3, 2), zeros(2, 0))).toEqual(zeros(3, 0));
});
