// Expected values come from ml-matrix, or from the identity that defines a factorisation.
import {
  Cholesky,
  fromColumns,
  gram,
  type Matrix,
  maxAbs,
  multiply,
  multiplyVector,
  solveShifted,
  svd,
  symmetricEigen,
  transpose,
  transposeTimesVector,
  triangularFactor,
  zeros,
} from "@foresail/linalg";
import fc from "fast-check";
import { EigenvalueDecomposition, Matrix as Oracle, solve } from "ml-matrix";
import { expect, test } from "vitest";

const asOracle = ({ rows, columns, data }: Matrix) =>
  Oracle.from1DArray(columns, rows, data).transpose();
const asColumn = (data: Float64Array): Matrix => ({ rows: data.length, columns: 1, data });

function expectSame(actual: Oracle, expected: Oracle) {
  const error = Oracle.sub(actual, expected).norm("frobenius");
  expect(error).toBeLessThanOrEqual(1e-12 * Math.max(1, expected.norm("frobenius")));
}

function filled(rows: number, columns: number): Matrix {
  const data = Float64Array.from({ length: rows * columns }, (_, at) => Math.sin(at * at));
  return { rows, columns, data };
}

/** Entries from -1 to 1 make zero columns, low rank and repeated eigenvalues common. */
function forSmallMatrices(holds: (a: Matrix) => void) {
  const size = fc.integer({ min: 1, max: 9 });
  const matrices = fc.tuple(size, size).chain(([rows, columns]) => {
    const lengths = { minLength: rows * columns, maxLength: rows * columns };
    const entries = fc.array(fc.integer({ min: -1, max: 1 }), lengths);
    return entries.map((data) => ({ rows, columns, data: Float64Array.from(data) }));
  });
  fc.assert(fc.property(matrices, holds), { seed: 1, numRuns: 200, examples: [[filled(20, 61)]] });
}

test.each([
  [1, 1],
  [128, 4],
  [129, 7],
  [301, 18],
  [3, 262],
])("products of a %i by %i matrix match ml-matrix", (rows, columns) => {
  const [a, b] = [filled(rows, columns), filled(columns, 5)];
  const [v, u] = [filled(columns, 1), filled(rows, 1)];
  const expected = asOracle(a);
  expectSame(asOracle(transpose(a)), expected.transpose());
  expectSame(asOracle(gram(a)), expected.transpose().mmul(expected));
  expectSame(asOracle(multiply(a, b)), expected.mmul(asOracle(b)));
  expectSame(asOracle(asColumn(multiplyVector(a, v.data))), expected.mmul(asOracle(v)));
  expectSame(
    asOracle(asColumn(transposeTimesVector(a, u.data))),
    expected.transpose().mmul(asOracle(u)),
  );
});

test("products take a run of rows, offsets and row scales", () => {
  const [a, b] = [filled(301, 7), filled(7, 3)];
  const [offsets, rowScales] = [filled(7, 1).data, filled(301, 1).data];
  const [start, end] = [30, 290];
  const centered = asOracle(a)
    .subRowVector([...offsets])
    .subMatrix(start, end - 1, 0, 6);
  const scaled = centered.clone().mulColumnVector([...rowScales.subarray(start, end)]);
  expectSame(asOracle(multiply(a, b, { start, end, offsets })), centered.mmul(asOracle(b)));
  expectSame(asOracle(gram(a, { start, end, offsets, rowScales })), scaled.gram());
});

test("symmetricEigen gives ml-matrix's values, largest first, and orthonormal vectors", () => {
  forSmallMatrices((a) => {
    const symmetric = asOracle(gram(a));
    const { values, vectors } = symmetricEigen(gram(a));
    const expected = new EigenvalueDecomposition(symmetric).realEigenvalues;
    const [v, d] = [asOracle(vectors), Oracle.diag([...values])];
    expectSame(d, Oracle.diag(expected.toSorted((p, q) => q - p)));
    expectSame(v.transpose().mmul(v), Oracle.eye(a.columns));
    expectSame(v.mmul(d).mmul(v.transpose()), symmetric);
  });
});

test.each([1e-200, 1e200])("symmetricEigen copes with entries of %d", (scale) => {
  const data = Float64Array.of(2, 1, 1, 1, 2, 1, 1, 1, 2).map((entry) => entry * scale);
  const { values } = symmetricEigen({ rows: 3, columns: 3, data });
  expectSame(Oracle.diag([...values].map((value) => value / scale)), Oracle.diag([4, 1, 1]));
});

test("symmetricEigen throws on NaN and does not hang", () => {
  const data = Float64Array.of(1, NaN, NaN, 1);
  expect(() => symmetricEigen({ rows: 2, columns: 2, data })).toThrow("must be finite");
});

test("solveShifted matches a separate solve for each shift", () => {
  forSmallMatrices((a) => {
    const shifts = [0.5, 3, 1000];
    const b = filled(a.columns, 1).data.map((value) => value + 1);
    const solutions = asOracle(solveShifted(gram(a), b, shifts));
    for (const [k, shift] of shifts.entries()) {
      const shifted = asOracle(gram(a)).add(Oracle.eye(a.columns).mul(shift));
      expectSame(solutions.getColumnVector(k), solve(shifted, asOracle(asColumn(b))));
    }
  });
});

test("triangularFactor is zero below its diagonal, and RᵀR = AᵀA", () => {
  forSmallMatrices((a) => {
    const r = triangularFactor(a);
    expect(r.rows).toBe(Math.min(a.rows, a.columns));
    expect(r.data.every((entry, at) => entry === 0 || at % r.rows <= at / r.rows)).toBe(true);
    expectSame(asOracle(gram(r)), asOracle(gram(a)));
  });
});

test("the factors of svd multiply back, for tall and wide matrices", () => {
  forSmallMatrices((a) => {
    const { left, values, right } = svd(a);
    expect(values).toHaveLength(Math.min(a.rows, a.columns));
    const scaled = asOracle(left).mmul(Oracle.diag([...values]));
    expectSame(scaled.mmul(asOracle(right).transpose()), asOracle(a));
  });
});

test("matrices with no rows or no columns are allowed", () => {
  expect(gram(zeros(0, 2))).toEqual(zeros(2, 2));
  expect(multiply(zeros(2, 0), zeros(0, 3))).toEqual(zeros(2, 3));
  expect(symmetricEigen(zeros(0, 0)).values).toHaveLength(0);
  expect(svd(zeros(3, 0)).values).toHaveLength(0);
});

test("Cholesky admits as many columns as the rank, and solves a singular system", () => {
  forSmallMatrices((a) => {
    const symmetric = gram(a);
    const factor = Cholesky.of(symmetric, 1e-10);
    expect(factor.members).toHaveLength(svd(a).values.filter((value) => value > 1e-8).length);
    const b = multiplyVector(symmetric, filled(a.columns, 1).data);
    const errors = multiplyVector(symmetric, factor.solve(b)).map((value, i) => value - b[i]);
    expect(maxAbs(errors)).toBeLessThan(1e-9);
  });
});

test("removing a column from a Cholesky factor is like never having added it", () => {
  const symmetric = gram(filled(9, 5));
  const [reduced, fresh] = [Cholesky.of(symmetric, 0), new Cholesky(symmetric, 0)];
  reduced.remove(1);
  for (const column of [0, 2, 3, 4]) fresh.add(column);
  const b = Float64Array.of(1, 2, 3, 4, 5);
  const [actual, expected] = [reduced, fresh].map((factor) =>
    asOracle(fromColumns([factor.solve(b)])),
  );
  expectSame(actual, expected);
  expect(reduced.members).toEqual([0, 2, 3, 4]);
});
